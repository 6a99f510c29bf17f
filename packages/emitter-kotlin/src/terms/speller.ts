import {
  atom,
  type Callee,
  type ClassType,
  type Code,
  call,
  code,
  hasValue,
  isTuple,
  isValueClass,
  itemAt,
  type Piece,
  scalarTypes,
  symbolOfOperator,
  type Term,
  unary,
  unbroken,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { binary, conditional, lambda, method, property, self } from "../syntax/expressions.ts";
import { bareLiteral, escapeText, limitOf, literal, stringLiteral } from "../syntax/literals.ts";
import { scalarName } from "../syntax/types.ts";
import { spellHelper } from "./helpers.ts";
import { scalarTypeOf, spellBinary, withoutWidening } from "./operators.ts";

const { int32, float32, float64 } = scalarTypes;

type Case<Name extends Term["term"]> = Term & { readonly term: Name };

/** Spells the terms of one declaration. */
export class Speller {
  readonly scope: Scope;
  readonly #parameterOf: (term: Case<"parameter">) => Code;
  readonly #inside: ClassType | undefined;

  /** Within the class that it is `inside`, that one's factories need no qualifier. */
  constructor(scope: Scope, parameterOf: (term: Case<"parameter">) => Code, inside?: ClassType) {
    this.scope = scope;
    this.#parameterOf = parameterOf;
    this.#inside = inside;
  }

  spell(term: Term): Code {
    switch (term.term) {
      case "number":
        if (term.limitOf !== undefined) return limitOf(term.limitOf, term.value);
        return term.type.category === "plain" ? atom(`${term.value}`) : literal(term.value, scalarTypeOf(term));
      case "literal":
        if (typeof term.value !== "string") return atom(`${term.value}`);
        return term.type.category === "plain" && term.type.name === "character"
          ? atom(`'${term.value}'`)
          : stringLiteral(term.value);
      case "unit":
        return atom(`${term.kind.enumName}.${term.unit.constant}`);
      case "parameter":
        return this.#parameterOf(term);
      case "local":
        return atom(term.name);
      case "field":
        return property(this.spell(term.of), term.name);
      case "raw": {
        const { owner } = term;
        // Scalars read the field, and what is made of them reads the property.
        const isPlain = !hasValue(owner) || (this.#inside !== undefined && !isValueClass(this.#inside));
        return property(this.spell(term.of), isPlain ? "raw" : owner.number ? "value.raw" : "value");
      }
      case "element":
        return code`${property(this.spell(term.array), "raw")}[${this.spell(term.index)}]`;
      case "wrap": {
        const { owner } = term;
        const raw = this.argument(term.raw);
        return call(owner.name, hasValue(owner) && owner.number ? call(owner.number.name, raw) : raw);
      }
      case "construct":
        return call(term.owner.name, ...term.fields.map((field) => this.spell(field)));
      case "convert":
        return this.#convert(term);
      case "negate":
        return unary("-", this.spell(term.type === int32 ? withoutWidening(term.operand) : term.operand));
      case "not":
        return unary("!", this.spell(term.operand));
      case "binary":
        return spellBinary(this, term);
      case "select":
        return conditional(this.spell(term.condition), this.spell(term.whenTrue), this.spell(term.whenFalse));
      case "call":
        return this.#call(
          term.callee,
          term.operands.map((operand) => this.spell(operand)),
        );
      case "helper":
        return spellHelper(this, term);
      case "routine":
        return call(this.scope.routine(term.routine), ...term.operands.map((operand) => this.spell(operand)));
      case "notation":
        return this.#throughNotation(term);
      case "orNull":
        return code`${this.scope.helper("parsedOrNull")} ${lambda(this.spell(term.attempt))}`;
      case "message":
        return unbroken(['"', ...term.parts.flatMap((part) => this.#interpolated(part)), '"']);
    }
  }

  /** For a place that expects the term's type. */
  argument(term: Term): Code {
    if (term.term !== "number" || term.limitOf !== undefined || term.type.category === "plain") return this.spell(term);
    const { value } = term;
    const isWhole = Number.isInteger(value) && Math.abs(Number(value)) < 2 ** 20;
    if (term.type !== float32 || !this.scope.platform.isCommon || isWhole)
      return bareLiteral(value, scalarTypeOf(term));
    return call(this.scope.helper("narrowed"), bareLiteral(value, float64));
  }

  /** On JavaScript a Float has a Double's bits, so one that comes from outside or is stored has to be cut down. */
  #convert({ operand, type }: Case<"convert">): Code {
    const spelled = this.spell(operand);
    if (this.scope.platform.isCommon) {
      if (type === float32) return call(this.scope.helper("narrowed"), spelled);
      if (this.isForeignFloat(operand)) return call(this.scope.helper("widened"), spelled);
    }
    return method(spelled, `to${scalarName(scalarTypeOf({ type }))}`);
  }

  isForeignFloat({ term, type }: Term): boolean {
    return term === "parameter" && type === float32 && this.scope.platform.isCommon;
  }

  #call({ owner, role, name }: Callee, operands: readonly Code[]): Code {
    switch (role) {
      case "constant":
        return atom(`${owner.name}.${name}`);
      case "factory":
        return call(owner === this.#inside ? name : `${owner.name}.${name}`, ...operands);
      case "function":
        return call(name, ...operands);
      case "extension":
      case "property":
        return property(itemAt(operands, 0), name);
      case "operator":
        if (name === "unaryMinus") return unary("-", itemAt(operands, 0));
        if (name !== "compareTo") return binary(itemAt(operands, 0), symbolOfOperator(name), itemAt(operands, 1));
        return method(itemAt(operands, 0), name, itemAt(operands, 1));
      case "method":
      case "sum":
        if (owner.category === "array" && name === "get") return code`${itemAt(operands, 0)}[${itemAt(operands, 1)}]`;
        return method(itemAt(operands, 0), name, ...operands.slice(1));
    }
  }

  #throughNotation({ owner, method: name, operands, isHelper }: Case<"notation">): Code {
    const notation = owner === this.#inside ? "Notation" : `${owner.name}.Notation`;
    const passed = operands.flatMap((operand) => this.#passed(operand));
    return isHelper ? call(this.scope.helper(name), notation, ...passed) : call(`${notation}.${name}`, ...passed);
  }

  /** A notation takes a composite value as its fields, those of a tuple in a list, and the options for digits as one style. */
  #passed(term: Term): Piece[] {
    const { type } = term;
    if (type.category === "options") {
      const names = type.choices.map(({ name }) => name);
      const ofUnits = names.filter((name) => ["unit", "useName", "units"].includes(name));
      return [call(this.scope.helper("NumberStyle"), ...names.filter((name) => !ofUnits.includes(name))), ...ofUnits];
    }
    const spelled = this.spell(term);
    if (type.category !== "composite") return [spelled];
    const fields = type.fields.map(({ name }) => property(spelled, name));
    return isTuple(type) ? [call("listOf", ...fields)] : fields;
  }

  #interpolated(part: string | Term): Piece[] {
    if (typeof part === "string") return [escapeText(part)];
    const isName = part.term === "parameter" || (part.term === "field" && this.spell(part.of) === self);
    return isName ? ["$", this.spell(part)] : ["${", this.spell(part), "}"];
  }
}
