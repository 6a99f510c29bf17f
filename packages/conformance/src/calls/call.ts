import type { Scalar } from "@fixity/core";
import type { Answer } from "../answers.ts";
import type { Feature } from "../features.ts";

const membersByFeature = {
  arithmetic: ["raw"],
  toString: ["toString"],
  equals: ["equals"],
  arrays: ["newArray", "arrayOf", "size", "get", "set", "fill", "iterated", "iterations"],
  parse: ["parse", "parseOrNull"],
  format: ["format", "formatPolar"],
  json: ["toJSON", "fromJSON"],
  uncertainty: [
    "new",
    "operate",
    "value",
    "standardUncertainty",
    "relativeUncertainty",
    "expandedUncertainty",
    "sample",
    "constantOf",
  ],
  correlation: ["kept", "named", "correlateWith", "correlationWith", "covarianceWith", "contribution"],
  tuples: ["ofParts", "part", "getPart", "setPart", "add"],
  binary: ["BYTES", "written", "read"],
  random: ["seeded", "nextInt", "nextBoolean", "copy", "afterInts", "random", "afterRandom"],
  dynamic: [
    ...["of", "from", "toQuantity", "amount", "unit", "dimension", "isPoint", "toDouble", "convertTo", "inBaseUnits"],
    ...["plus", "minus", "unaryMinus", "times", "div", "pow", "inverse", "sqrt", "simplify", "compareTo"],
    ...["abs", "floor", "ceil", "truncate", "round"],
    ...["inCgs", "isScalar", "isScalarSI", "constant", "withUncertainty", "withPrecision", "precision"],
  ],
} as const;

/** What a call may ask of its receiver. docs/conformance.md lists them with their operands. */
export type Member = (typeof membersByFeature)[keyof typeof membersByFeature][number];

export interface Call {
  readonly term: "call";
  readonly receiver: Term;
  readonly member: Member;
  readonly operands: readonly Term[];
}

/** A 64-bit integer is a `bigint`, and every other number a `number`. `undefined` is an argument that is left out. */
export type Term =
  | Scalar
  | string
  | boolean
  | undefined
  | Call
  | { readonly term: "class"; readonly packageName: string; readonly name: string; readonly feature?: Feature }
  | { readonly term: "unit"; readonly packageName: string; readonly enumName: string; readonly constant: string }
  | { readonly term: "duration"; readonly nanoseconds: bigint };

export interface FormatChoices {
  readonly unit?: Term;
  readonly decimals?: number | undefined;
  readonly significantDigits?: number | undefined;
  readonly useName?: boolean | undefined;
  readonly decimalSeparator?: string | undefined;
  readonly groupSeparator?: string | undefined;
  readonly notation?: "plain" | "scientific" | "engineering" | undefined;
  readonly maxSignificantDigits?: number | undefined;
  readonly typographic?: boolean | undefined;
  readonly units?: readonly Term[] | undefined;
}

const built = Symbol("term");

/** Writes calls as code does: `Mass.parse("1 kg").toJSON()`. Each member, a property too, is a method. */
export type Chain = Readonly<
  Record<Exclude<Member, "format" | "formatPolar">, (...operands: (Term | Chain)[]) => Chain>
> & {
  format(choices?: FormatChoices): Chain;
  formatPolar(choices?: FormatChoices): Chain;
  readonly [built]: Term;
};

export function termOf(operand: Term | Chain): Term {
  return typeof operand === "object" && built in operand ? operand[built] : operand;
}

/** Any `units` are the last operands. */
function inOrder(choices: FormatChoices = {}): Term[] {
  const { unit, decimals, significantDigits, useName, decimalSeparator, units = [] } = choices;
  const { groupSeparator, notation, maxSignificantDigits, typographic } = choices;
  const styles = [groupSeparator, notation, maxSignificantDigits, typographic, ...units];
  return [
    unit,
    decimals,
    significantDigits,
    useName,
    decimalSeparator,
    ...(styles.some((each) => each !== undefined) ? styles : []),
  ];
}

const featureOfMember = new Map(
  Object.entries(membersByFeature).flatMap(([feature, members]) =>
    members.map((member): [Member, Feature] => [member, feature as Feature]),
  ),
);

const methods = Object.fromEntries(
  Array.from(featureOfMember.keys(), (member) => [
    member,
    function (this: Chain, ...given: never[]): Chain {
      const operands = member.startsWith("format") ? inOrder(given[0]) : given.map(termOf);
      return chainFrom({ term: "call", receiver: this[built], member, operands });
    },
  ]),
);

export function chainFrom(term: Term): Chain {
  return Object.assign(Object.create(methods), { [built]: term });
}

/** The features that a target needs to run a term. `raw` is the way in and out, so every target has it. */
function featuresOf(term: Term): Feature[] {
  if (typeof term !== "object" || term.term === "unit" || term.term === "duration") return [];
  if (term.term === "class") return term.feature === undefined ? [] : [term.feature];
  const own = term.member === "raw" ? undefined : featureOfMember.get(term.member);
  return [...new Set([...[term.receiver, ...term.operands].flatMap(featuresOf), ...(own ? [own] : [])])];
}

/** Any other member that is answered with a text gives an object, whose text is its `toString`. */
const textMembers: readonly Member[] = [
  "toString",
  "format",
  "formatPolar",
  "toJSON",
  "written",
  "amount",
  "unit",
  "contribution",
];

/** The features that a target needs to pass a case. `[Mass.parse("2 kg"), "2.000kg"]` needs `parse` and `toString`. */
export function featuresOfCase([chain, expected]: Case): Feature[] {
  const call = termOf(chain);
  const givesText = typeof call === "object" && call.term === "call" && textMembers.includes(call.member);
  return featuresOf(typeof expected === "string" && !givesText ? termOf(chain.toString()) : call);
}

export function describeTerm(term: Term): string {
  if (typeof term === "string") return JSON.stringify(term);
  if (typeof term !== "object") return Object.is(term, -0) ? "-0" : `${term ?? "_"}`;
  if (term.term === "class") return term.name;
  if (term.term === "unit") return `${term.enumName}.${term.constant}`;
  if (term.term === "duration") return `${term.nanoseconds} ns`;
  return `${describeTerm(term.receiver)}.${term.member}(${term.operands.map(describeTerm).join(", ")})`;
}

/** A call, and what it must give. A truth value and `null` are answered as their text, as is any object. */
export type Case = readonly [call: Chain, expected: Scalar | string | boolean | null | Answer];

export const unreadable = (text: string, type: string, reason: string): Answer => {
  const quoted = text.length > 100 ? `${text.slice(0, 100).replace(/[\uD800-\uDBFF]$/, "")}…` : text;
  return { failure: "unreadable", message: `Cannot read "${quoted}" as ${type}: ${reason}` };
};

export const badArgument = (message: string): Answer => ({ failure: "argument", message });

export const badDimension = (message: string): Answer => ({ failure: "dimension", message });
