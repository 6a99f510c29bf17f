import {
  atom,
  type Callee,
  type ClassType,
  type Code,
  call,
  code,
  isValueClass,
  itemAt,
  type Piece,
  prefix,
  scalarTypes,
  type Term,
  type Type,
  unbroken,
  usualSymbols,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import {
  binary,
  conditional,
  escapeTemplate,
  literal,
  lowBits,
  method,
  property,
  stringLiteral,
} from "../syntax/expressions.ts";
import { isBig } from "../syntax/types.ts";
import { placementOf } from "../variants.ts";

type Case<Name extends Term["term"]> = Term & { readonly term: Name };

const symbols = { ...usualSymbols, equal: "===", notEqual: "!==", xor: "!==", shiftRight: ">>" } as const;

/** The helpers that JavaScript has built in, each with the object that holds it. */
const builtIns: Readonly<Record<string, readonly [holder: string, name: string]>> = {
  ...Object.fromEntries(["abs", "sqrt", "floor", "ceil", "min", "max"].map((name) => [name, ["Math", name]])),
  truncate: ["Math", "trunc"],
  multiplyLow: ["Math", "imul"],
  isNaN: ["Number", "isNaN"],
  isFinite: ["Number", "isFinite"],
  wrapSigned: ["BigInt", "asIntN"],
  wrapUnsigned: ["BigInt", "asUintN"],
};

/** Spells the terms of one declaration. */
export class Speller {
  readonly scope: Scope;
  readonly #parameterOf: (term: Case<"parameter">) => Code;
  readonly #inside: ClassType | undefined;

  /** A constructor is private to the class that it is `inside`. */
  constructor(scope: Scope, parameterOf: (term: Case<"parameter">) => Code, inside?: ClassType) {
    this.scope = scope;
    this.#parameterOf = parameterOf;
    this.#inside = inside;
  }

  spell(term: Term): Code {
    const { scope } = this;
    switch (term.term) {
      case "number":
        return literal(isBig(term.type) ? BigInt(term.value) : Number(term.value));
      case "literal":
        return typeof term.value === "string" ? stringLiteral(term.value) : atom(`${term.value}`);
      case "unit":
        return property(scope.value(term.kind.enumName), term.unit.constant);
      case "parameter":
        return this.#parameterOf(term);
      case "local":
        return atom(term.name);
      case "field":
        return property(this.spell(term.of), term.name);
      case "raw":
        return property(this.spell(term.of), "raw");
      case "wrap":
        return this.wrap(term.owner, this.spell(term.raw));
      case "construct":
        return call(code`new ${scope.value(term.owner.name)}`, ...this.#all(term.fields));
      case "convert":
        return this.#convert(this.spell(term.operand), term.operand.type, term.type);
      case "negate":
        return prefix("-", this.spell(term.operand));
      case "not":
        return prefix("!", this.spell(term.operand));
      case "binary":
        return binary(this.spell(term.left), symbols[term.operator], this.spell(term.right));
      case "select":
        return conditional(this.spell(term.condition), this.spell(term.whenTrue), this.spell(term.whenFalse));
      case "call":
        return this.#call(term.callee, this.#all(term.operands));
      case "helper":
        return this.#helper(term);
      case "routine":
        return call(scope.routine(term.routine), ...this.#all(term.operands));
      case "notation": {
        const operands = term.operands.flatMap((operand) => rawsOf(this.spell(operand), operand.type));
        const result = call(`${term.owner.name}.notation().${term.method}`, ...operands);
        return isValueClass(term.type) ? this.wrap(term.type, result) : result;
      }
      case "orNull":
        return call(scope.helper("parsedOrNull"), code`() => ${this.spell(term.attempt)}`);
      case "message": {
        const parts = term.parts.flatMap((part): Piece[] =>
          typeof part === "string" ? [escapeTemplate(part)] : ["${", this.spell(part), "}"],
        );
        return unbroken(["`", ...parts, "`"]);
      }
    }
  }

  wrap(owner: ClassType, raw: Code): Code {
    return owner === this.#inside
      ? call(`new ${owner.name}`, raw)
      : method(this.scope.value(owner.name), "ofValidRaw", raw);
  }

  #all(terms: readonly Term[]): Code[] {
    return terms.map((term) => this.spell(term));
  }

  #convert(value: Code, from: Type, to: Type): Code {
    if (isBig(from) !== isBig(to)) return call(this.scope.global(isBig(to) ? "BigInt" : "Number"), value);
    if (to === scalarTypes.float32) return call(`${this.scope.global("Math")}.fround`, value);
    return to.category === "integer" && !isBig(to) ? lowBits(value, to) : value;
  }

  #call(callee: Callee, operands: readonly Code[]): Code {
    const { owner, role, name } = callee;
    const placement = placementOf(callee);
    if (placement === "function") return call(this.scope.value(name, owner.name), ...operands);
    const all = placement === "instance" ? operands : [this.scope.value(owner.name), ...operands];
    const isAccessor = role === "constant" || role === "property";
    return isAccessor ? property(itemAt(all, 0), name) : method(itemAt(all, 0), name, ...all.slice(1));
  }

  #helper({ name, operands }: Case<"helper">): Code {
    const { scope } = this;
    if (operands === undefined) return scope.helper(name);
    const given = this.#all(operands);
    switch (name) {
      case "reversedOrder":
        // A minus sign would give -0.
        return binary(atom("0"), "-", itemAt(given, 0));
      case "wholeNanosecondsOf":
        return property(itemAt(given, 0), "inWholeNanoseconds");
      case "nanosecondsOf":
        return property(itemAt(given, 0), "inNanoseconds");
      case "durationOf":
        return call(scope.value("nanoseconds", "Duration"), ...given);
      case "nextDouble":
        return call(itemAt(given, 0));
    }
    const builtIn = builtIns[name];
    return call(builtIn === undefined ? scope.helper(name) : `${scope.global(builtIn[0])}.${builtIn[1]}`, ...given);
  }
}

/** A notation takes raw values. */
function rawsOf(value: Code, type: Type): Code[] {
  if (type.category === "composite")
    return type.fields.flatMap((field) => rawsOf(property(value, field.name), field.type));
  return [isValueClass(type) ? property(value, "raw") : value];
}
