import type { ValueClass } from "@fixity/core";
import {
  atom,
  type Code,
  call,
  code,
  guarded,
  isClassType,
  isValueClass,
  itemAt,
  type Lines,
  type Type,
  unary,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { binary, literal, lowBits, lowBitsOfBig, stringLiteral } from "../syntax/expressions.ts";
import { isBig, primitiveName } from "../syntax/types.ts";
import { throwing } from "../terms/statements.ts";
import { type Form, ownParametersOf, primitiveOf, type Variant } from "../variants.ts";

// Callers in JavaScript have no compiler, and overloads have to be told apart at run time.

export const objectNameOf = (type: Type): string | undefined =>
  type.category === "duration" ? "Duration" : isClassType(type) ? type.name : undefined;

const constructorOf = (scope: Scope, type: Type, name: string): Code =>
  type.category === "array" ? code`${scope.value(type.element.name)}.Array` : scope.value(name);

export function testsOfType(scope: Scope, value: Code, type: Type, variant: Form, wanted: boolean): Code[] {
  const [name, primitive, equality] = [objectNameOf(type), primitiveOf(type, variant), wanted ? "===" : "!=="];
  const rawType = scope.asPrimitive(type)?.storage.type;
  if (rawType !== undefined) return [binary(code`typeof ${value}`, equality, stringLiteral(primitiveName(rawType)))];
  if (name !== undefined) {
    // Engines fold this into a check that they make anyway. Only a class that can have subclasses needs more.
    if (type.category !== "composite")
      return [binary(code`${value}?.constructor`, equality, constructorOf(scope, type, name))];
    const isInstance = binary(value, "instanceof", scope.value(name));
    return [wanted ? isInstance : unary("!", isInstance)];
  }
  if (primitive === undefined) return [];
  const isPrimitive = binary(code`typeof ${value}`, equality, stringLiteral(primitive));
  // An unsigned overload takes only what the signed one cannot.
  if (type.category !== "integer" || type.signed) return [isPrimitive];
  return [isPrimitive, binary(value, wanted ? ">" : "<=", literal(type.max / 2n))];
}

/** The test that the values are of the variant's types, or if that is not `wanted`, that one is not. */
export function typeTest(scope: Scope, variant: Variant, values: readonly Code[], wanted: boolean): Code | undefined {
  const tests = ownParametersOf(variant.member).flatMap(({ type, fallback }, index) =>
    fallback === undefined || isValueClass(type)
      ? testsOfType(scope, itemAt(values, index), type, variant, wanted)
      : [],
  );
  return tests.length === 0 ? undefined : tests.reduce((all, test) => binary(all, wanted ? "&&" : "||", test));
}

/** Checks what an integer's TypeScript type cannot promise. */
export function rangeChecks(scope: Scope, { member, takesWholeNumber }: Variant, operands: readonly Code[]): Code[] {
  return member.parameters.flatMap(({ type }, index) => {
    if (type.category !== "integer") return [];
    const operand = itemAt(operands, index);
    const check = (name: string, ...given: Code[]): Code => code`${call(scope.helper(name), ...given)};`;
    if (type.bits === 32)
      return check("require32Bits", takesWholeNumber ? operand : call(scope.global("Number"), operand));
    if (takesWholeNumber)
      return check(scope.program.module.lockstep ? "requireWholeOperand" : "requireSafeInteger", operand);
    return check("require64Bits", operand, ...(type.signed ? [] : [atom("false")]));
  });
}

/** No type says which numbers are raw values, so `raw` has to check its parameter. It then holds the `valid` value. */
export function checkOfRaw(scope: Scope, { name, storage: { type } }: ValueClass): { guard: Lines; valid: Code } {
  const raw = atom("raw");
  let isWrong = binary(atom("typeof raw"), "!==", stringLiteral(primitiveName(type)));
  let [valid, expected] = [type.bits === 32 ? call(`${scope.global("Math")}.fround`, raw) : raw, "a number"];
  if (type.category === "integer") {
    const wrapped = isBig(type) ? lowBitsOfBig(scope.global("BigInt"), raw, type) : lowBits(raw, type);
    isWrong = binary(isWrong, "||", binary(wrapped, "!==", raw));
    // Turns -0 into 0.
    valid = isBig(type) ? raw : wrapped;
    expected = `a ${isBig(type) ? "bigint" : "whole number"} from ${type.min} to ${type.max}`;
  }
  const refusal = call(scope.helper("notRaw"), stringLiteral(name), raw, stringLiteral(expected));
  return { guard: guarded(isWrong, [throwing(refusal)]), valid };
}
