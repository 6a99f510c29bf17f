import {
  atom,
  type Body,
  type Code,
  call,
  describeUncertainCall,
  groupBy,
  guarded,
  isClass,
  itemAt,
  type UncertainOperand,
  type UncertainOperation,
} from "@fixity/core";
import { printPlan } from "../plans/body.ts";
import type { FileScope } from "../scope.ts";
import { method, property, stringLiteral } from "../syntax/code.ts";
import { type Member, statementsOf } from "./member.ts";
import { interpolate, interpolateExactly, printFailure } from "./messages.ts";
import { readValue, wrapResult } from "./operations.ts";

/** A `number` is a double and a `bigint` a 64-bit integer, so the narrower plain types need no overload. */
export function isOffered({ operands }: UncertainOperation): boolean {
  return operands.every(({ type }) => !("bits" in type) || type.bits === 64);
}

/** With an exact operand on the left, an operation is static. */
export const isStatic = ({ operands }: UncertainOperation): boolean => operands[0]?.uncertainName === undefined;

function objectNameOf({ type, uncertainName }: UncertainOperand): string | undefined {
  return uncertainName ?? (type.category === "duration" ? "Duration" : isClass(type) ? type.name : undefined);
}

const primitiveOf = ({ type }: UncertainOperand): string => (type.category === "integer" ? "bigint" : "number");

function printBody(
  file: FileScope,
  { base, operands, inputs, plan, resultName }: UncertainOperation,
  codes: readonly Code[],
): Body | Code {
  const partOf = (index: number, part: "value" | "uncertainty"): Code => {
    const code = itemAt(codes, index);
    return itemAt(operands, index).uncertainName === undefined
      ? code
      : property(code, part === "value" ? "value" : "standardUncertainty");
  };
  const values = operands.map((_, index) => partOf(index, "value"));
  const value =
    base.operands[0]?.type === base.owner
      ? method(itemAt(values, 0), base.name, ...values.slice(1))
      : method(file.value(base.owner.name), base.name, ...values);
  const pair = (uncertainty: readonly Code[]): Code =>
    call(`new ${file.value(resultName).text}`, value, ...uncertainty);
  const given = inputs.map(({ operand, part }) => ({
    code: partOf(operand, part),
    type: itemAt(operands, operand).type,
  }));
  if (plan === undefined) return pair(given.map(({ code }) => code));
  return printPlan(plan, {
    file,
    readOperand: (index, view) => readValue(itemAt(given, index).code, itemAt(given, index).type, view),
    wrap: (raw) => pair([wrapResult(file, base.result, raw)]),
    exception: (suspect) => {
      const texts = operands.map(({ type, uncertainName }, index) =>
        uncertainName === undefined
          ? interpolate(file, itemAt(codes, index), type)
          : interpolateExactly(itemAt(codes, index)),
      );
      return printFailure(file, base.result, atom(`\`${describeUncertainCall(base, texts)}\``), suspect);
    },
  });
}

function declareGroup(file: FileScope, className: string, group: readonly UncertainOperation[]): Member[] {
  const [first] = group;
  if (first === undefined) return [];
  const { name } = first.base;
  const skipped = isStatic(first) ? 0 : 1;
  const names = ["left", "other"].slice(skipped, first.operands.length);
  const codes = [...(isStatic(first) ? [] : ["this"]), ...names].map(atom);
  const typeOf = (operand: UncertainOperand): string => {
    const objectName = objectNameOf(operand);
    return objectName === undefined ? primitiveOf(operand) : file.value(objectName).text;
  };
  const signatureOf = (members: readonly UncertainOperation[]): string => {
    const union = (types: readonly string[]): string => [...new Set(types)].join(" | ");
    const parameters = names.map(
      (parameter, index) =>
        `${parameter}: ${union(members.flatMap(({ operands }) => operands.slice(index + skipped, index + skipped + 1).map(typeOf)))}`,
    );
    return `${isStatic(first) ? "static " : ""}${name}(${parameters.join(", ")}): ${union(members.map(({ resultName }) => resultName))}`;
  };
  const branches = group.flatMap((operation) => {
    const tests = operation.operands
      .slice(skipped)
      .map((operand, index) =>
        objectNameOf(operand) === undefined
          ? `typeof ${names[index]} === "${typeOf(operand)}"`
          : `${names[index]} instanceof ${typeOf(operand)}`,
      );
    const statements = statementsOf(printBody(file, operation, codes));
    return tests.length === 0 ? statements : guarded(atom(tests.join(" && ")), statements);
  });
  const refusal =
    names.length === 0
      ? []
      : [`throw ${file.helper("wrongOperand", stringLiteral(`${className}.${name}`), ...names.map(atom)).text};`];
  const byResult = [...groupBy(group, ({ resultName }) => resultName).values()];
  const overloads =
    byResult.length > 1 ? byResult.map((members) => ({ doc: [], signature: signatureOf(members) })) : [];
  return [{ overloads, doc: [], signature: signatureOf(group), statements: [...branches, ...refusal] }];
}

export function declareUncertainOperations(
  file: FileScope,
  className: string,
  operations: readonly UncertainOperation[],
): Member[] {
  const groups = groupBy(operations.filter(isOffered), (operation) => `${isStatic(operation)} ${operation.base.name}`);
  return [...groups.values()].flatMap((group) => declareGroup(file, className, group));
}
