import type { ValueClass } from "@fixity/core";
import {
  type ArrayType,
  atom,
  type Callee,
  type ClassType,
  type Code,
  type CompositeType,
  call,
  code,
  isTuple,
  isValueClass,
  itemAt,
  type Parameter,
  type Piece,
  row,
  scalarTypes,
  type Term,
  type Type,
  unary,
  unbroken,
  usualSymbols,
} from "@fixity/core/emit";
import { methodNameOf } from "../member-names.ts";
import type { Scope } from "../scope.ts";
import {
  arrayOf,
  binary,
  conditional,
  escapeTemplate,
  literal,
  lowBits,
  lowBitsOfBig,
  method,
  property,
  stringLiteral,
} from "../syntax/expressions.ts";
import { isBig, primitiveName } from "../syntax/types.ts";
import { placementOf } from "../variants.ts";

/** The functions that stand for methods of a class's notation, since a bundler never drops a method. */
const droppableMethods: Readonly<Record<string, string>> = {
  toText: "fixedText",
  amountToText: "floatText",
  toTrimmedText: "trimmedText",
  toExactText: "exactText",
  toJson: "jsonOfValue",
  fromJson: "valueOfJson",
};

export type Case<Name extends Term["term"]> = Term & { readonly term: Name };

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

function asArray(type: Type): ArrayType {
  if (type.category !== "array") throw new Error(`A ${type.category} is no array`);
  return type;
}

/** Gives the name of a private function that does what an operator does, on raw values. */
export interface Kernels {
  nameOf(operator: Callee): string;
}

export interface Surroundings {
  parameterOf(term: Case<"parameter">): Code;
  /** A constructor is private to the class that the code is inside. */
  readonly inside?: ClassType | undefined;
  /** Whether the integer operand of a call is a whole `number`. */
  readonly takesWholeNumber?: boolean;
  /** Set for what runs in users' loops. There a short helper is written out, since engines check each call's target. */
  readonly isHot?: boolean;
  /** Set for the members of an array that call private copies of the operators. */
  readonly kernels?: Kernels | undefined;
}

/** Spells the terms of one declaration. A subclass has the values of one style. */
export abstract class Speller {
  readonly #heldRaws = new Map<number, Code>();
  readonly scope: Scope;
  protected readonly surroundings: Surroundings;

  constructor(scope: Scope, surroundings: Surroundings) {
    this.scope = scope;
    this.surroundings = surroundings;
  }

  abstract rawOf(owner: ValueClass, value: Code): Code;
  abstract wrap(owner: ValueClass, raw: Code): Code;
  /** The test that two instances hold the same bits. */
  abstract areEqual(owner: ValueClass, left: Code, right: Code): Code;
  /** The object that reads and writes the class. */
  abstract notationOf(owner: ValueClass | CompositeType): Code;
  /** The typed array that holds an array's raw values. */
  abstract rawsOf(array: Code, type: ArrayType): Code;
  /** An array of that `size`, with what `init` gives for each element. */
  abstract newArray(type: ArrayType, size: string, init?: Code): Code;

  /** The place of one raw value, to read or to assign. */
  placeOf(element: Term): Code {
    if (element.term !== "element") throw new Error("Only an element has a place");
    return code`${this.#rawsOfTerm(element.array)}[${this.spell(element.index)}]`;
  }

  /** Declares a local for the typed array of each array among the `parameters`. Engines would load it on every turn of a loop. */
  holdRaws(parameters: readonly Parameter[]): Code[] {
    return parameters.flatMap(({ type }, index) => {
      if (type.category !== "array") return [];
      const name = index === 0 ? "raws" : "otherRaws";
      const declaration = code`const ${name} = ${this.#rawsOfTerm({ term: "parameter", type, index })};`;
      this.#heldRaws.set(index, atom(name));
      return [declaration];
    });
  }

  #rawsOfTerm(array: Term): Code {
    const held = array.term === "parameter" ? this.#heldRaws.get(array.index) : undefined;
    return held ?? this.rawsOf(this.spell(array), asArray(array.type));
  }

  construct(owner: ValueClass | CompositeType, fields: readonly Code[]): Code {
    return call(code`new ${this.scope.value(owner.name)}`, ...fields);
  }

  /** A raw value on its way into that `element` of an array. */
  stored(value: Term, _element: Term): Code {
    return this.spell(value);
  }

  /** The index is known to be in range, which the compiler cannot see. */
  protected element(term: Case<"element">): Code {
    return row([this.placeOf(term), ` as ${primitiveName(term.type)}`], 0);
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
        return this.surroundings.parameterOf(term);
      case "local":
        return atom(term.name);
      case "field":
        return property(this.spell(term.of), term.name);
      case "raw":
        return this.rawOf(term.owner, this.spell(term.of));
      case "wrap":
        return this.wrap(term.owner, this.spell(term.raw));
      case "construct":
        return this.construct(term.owner, this.#all(term.fields));
      case "element":
        return this.element(term);
      case "convert":
        return this.#convert(this.spell(term.operand), term.operand.type, term.type);
      case "negate":
        return unary("-", this.spell(term.operand));
      case "not":
        return unary("!", this.spell(term.operand));
      case "binary":
        return binary(this.spell(term.left), symbols[term.operator], this.spell(term.right));
      case "select":
        return conditional(this.spell(term.condition), this.spell(term.whenTrue), this.spell(term.whenFalse));
      case "call":
        return this.call(term.callee, this.#all(term.operands));
      case "helper":
        return this.#helper(term);
      case "routine":
        return call(scope.routine(term.routine), ...this.#all(term.operands));
      case "notation":
        return this.throughNotation(term);
      case "orNull":
        return call(scope.helper("parsedOrNull"), code`() => ${this.spell(term.attempt)}`);
      case "message": {
        const parts = term.parts.flatMap((part): Piece[] =>
          typeof part === "string" ? [escapeTemplate(part)] : ["${", this.inMessage(part), "}"],
        );
        return unbroken(["`", ...parts, "`"]);
      }
    }
  }

  protected inMessage(part: Term): Code {
    return this.spell(part);
  }

  protected throughNotation({ owner, method: name, operands, type, isHelper }: Case<"notation">): Code {
    const parts = operands.flatMap((each) => this.#partsOf(this.spell(each), each.type));
    const helper = isHelper ? name : isValueClass(owner) ? droppableMethods[name] : undefined;
    const result =
      helper === undefined
        ? method(this.notationOf(owner), name, ...parts)
        : call(this.scope.helper(helper), this.notationOf(owner), ...parts);
    return isValueClass(type) ? this.wrap(type, result) : result;
  }

  /** A notation takes raw values, and those of a tuple in a list. */
  #partsOf(value: Code, type: Type): Code[] {
    if (type.category !== "composite") return [isValueClass(type) ? this.rawOf(type, value) : value];
    const parts = type.fields.flatMap((field) => this.#partsOf(property(value, field.name), field.type));
    return isTuple(type) ? [arrayOf(parts)] : parts;
  }

  #all(terms: readonly Term[]): Code[] {
    return terms.map((term) => this.spell(term));
  }

  #convert(value: Code, from: Type, to: Type): Code {
    if (isBig(from) !== isBig(to)) return call(this.scope.global(isBig(to) ? "BigInt" : "Number"), value);
    if (from.category === "integer" && to.category === "integer" && isBig(to)) {
      return lowBitsOfBig(this.scope.global("BigInt"), value, to);
    }
    if (to === scalarTypes.float32) return call(`${this.scope.global("Math")}.fround`, value);
    return to.category === "integer" && !isBig(to) ? lowBits(value, to) : value;
  }

  protected call(callee: Callee, operands: readonly Code[]): Code {
    const { owner, role } = callee;
    const name = methodNameOf(callee, this.surroundings.takesWholeNumber === true, this.scope.options.style);
    const placement = placementOf(callee);
    if (placement === "function") return call(this.scope.value(name, owner.name), ...operands);
    const all = placement === "instance" ? operands : [this.scope.value(owner.name), ...operands];
    const isAccessor = role === "constant" || role === "property";
    return isAccessor ? property(itemAt(all, 0), name) : method(itemAt(all, 0), name, ...all.slice(1));
  }

  #helper({ name, type, operands }: Case<"helper">): Code {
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
      case "clamp":
        return call(scope.helper("clampNumber"), ...given);
      case "badArgument":
        return call("new RangeError", ...given);
      case "sizeOf":
        return property(itemAt(given, 0), "size");
      case "rawCountOf":
        return property(this.#rawsOfTerm(itemAt(operands, 0)), "length");
      case "singleton":
        return this.newArray(asArray(type), "1", code`() => ${itemAt(given, 0)}`);
      case "newBytes":
        return call("new Uint8Array", ...given);
      case "nextDouble":
        return call(itemAt(given, 0));
    }
    if (name === "nearestLowBits" && this.surroundings.isHot && operands[0]?.term === "local") {
      const x = itemAt(given, 0);
      return binary(lowBits(binary(x, "+", x), scalarTypes.int32), "-", lowBits(x, scalarTypes.int32));
    }
    const builtIn = builtIns[name];
    return call(builtIn === undefined ? scope.helper(name) : `${scope.global(builtIn[0])}.${builtIn[1]}`, ...given);
  }
}
