import type { MeasureClass, ValueClass } from "../model/model.ts";
import { textDescriptions } from "../model/text-descriptions.ts";
import { textPlanOf } from "../model/text-forms.ts";
import { exactTextOf, giving } from "./bodies.ts";
import { methodOf } from "./callees.ts";
import type { Body, Callee, Member } from "./program.ts";
import type { Term } from "./terms.ts";
import * as terms from "./terms.ts";
import { type ClassType, type CompositeType, optional, type Parameter, plainTypes, unitTypeOf } from "./types.ts";
import { toUnitOf } from "./unit-members.ts";

const { text, character, flag, count, storedJson } = plainTypes;

type Written = ValueClass | CompositeType;

type TextMember = "format" | "toJSON" | "parse" | "parseOrNull" | "fromJSON";

const absent = (name: string, type: Parameter["type"]): Parameter => {
  const either = optional(type);
  return { name, type: either, fallback: { term: "literal", type: either, value: null } };
};

const separator: Parameter = {
  name: "decimalSeparator",
  type: character,
  fallback: { term: "literal", type: character, value: "." },
};
const digits = [absent("decimals", count), absent("significantDigits", count)];
const unset = (name: string): Parameter => ({
  name,
  type: flag,
  fallback: { term: "literal", type: flag, value: false },
});
const grouping = absent("groupSeparator", character);
/** A caller may give any parameter by its place, so these follow the released ones. */
const styles = [
  grouping,
  absent("notation", plainTypes.notation),
  absent("maxSignificantDigits", count),
  unset("typographic"),
];

/** A member that hands its parameters to a method of the class's notation. */
function throughNotation(owner: Written, callee: Callee, method: string, doc?: string): Member {
  const operands = terms.parametersOf(callee.parameters);
  return { ...callee, doc, body: () => giving({ term: "notation", type: callee.result, owner, method, operands }) };
}

export function exactTextMember(owner: Written): Member {
  return throughNotation(owner, exactTextOf(owner), "toExactText");
}

/** The members for text and JSON, which the dynamic class has too. A plain number has no `measure`. */
export function textCalleesOf(
  owner: ClassType,
  measure: MeasureClass | undefined,
  keys: readonly string[],
): Record<TextMember, Callee> {
  const unit = measure && unitTypeOf(measure.kind);
  // Only a single amount can be split over several units, as in `5 ft 11 in`.
  const hasParts = unit !== undefined && !keys.includes("uncertainty") && !keys.includes("imaginary");
  const choices = [
    ...(unit ? [absent("unit", unit), ...digits, unset("useName")] : digits),
    ...[separator, ...styles],
    ...(hasParts ? [absent("units", { category: "list", item: unit })] : []),
  ];
  const options: Parameter = { name: "options", type: { category: "options", choices } };
  const reader = (name: string, result: Callee["result"], ...parameters: Parameter[]): Callee => {
    return { owner, role: "factory", name, parameters, result };
  };
  return {
    format: methodOf(owner, "format", text, options),
    toJSON: methodOf(owner, "toJSON", { category: "json", keys: measure ? [...keys, "unit"] : keys }),
    parse: reader("parse", owner, { name: "text", type: text }, separator, grouping),
    parseOrNull: reader("parseOrNull", optional(owner), { name: "text", type: text }, separator, grouping),
    fromJSON: reader("fromJSON", owner, { name: "json", type: storedJson }),
  };
}

/** `format`, `parse` and JSON, which `"text": false` leaves out. */
export function textMembersOf(
  owner: Written,
  measure: MeasureClass | undefined,
  keys: readonly string[],
  docs: { readonly format: string; readonly parse: string },
): Member[] {
  const { format, toJSON, parse, parseOrNull, fromJSON } = textCalleesOf(owner, measure, keys);
  const attempt = terms.call(parse, ...terms.parametersOf(parse.parameters));
  return [
    throughNotation(owner, format, "format", docs.format),
    throughNotation(owner, toJSON, "toJson", textDescriptions.toJSON),
    { ...throughNotation(owner, parse, "parse", docs.parse), refusesText: true },
    {
      ...parseOrNull,
      doc: textDescriptions.parseOrNull,
      body: () => giving({ term: "orNull", type: parseOrNull.result, attempt }),
    },
    throughNotation(owner, fromJSON, "fromJson", textDescriptions.fromJSON),
  ];
}

/** `toString` with a unit, which is the display unit where a caller names none. */
function toStringsInUnit(owner: Written, { kind, displayUnit }: MeasureClass, ...rest: Parameter[]): [Callee, Member] {
  const implied = terms.entry(kind, displayUnit);
  const inUnit = methodOf(owner, "toString", text, { name: "unit", type: unitTypeOf(kind), implied }, ...rest);
  const body = (): Body => giving(terms.call(inUnit, terms.parameter(0, owner), implied));
  return [inUnit, { ...methodOf(owner, "toString", text), body }];
}

/** What `toString` gives for a value and a unit. */
export function amountTextOf(owner: MeasureClass, given: readonly Term[]): Term {
  const { style } = textPlanOf(owner, owner.displayUnit);
  const method = { padded: "toText", trimmed: "toTrimmedText", float: "amountToText" }[style];
  const operands = style === "float" ? [...given, terms.call(toUnitOf(owner), ...given)] : given;
  return { term: "notation", type: text, owner, method, operands };
}

export function toStringMembersOf(owner: ValueClass): Member[] {
  if (owner.category === "number") {
    return [throughNotation(owner, methodOf(owner, "toString", text), "toExactText", textDescriptions.numberToString)];
  }
  const { style, decimals } = textPlanOf(owner, owner.displayUnit);
  const limit = { name: "maximumFractionDigits", type: count, fallback: terms.number(decimals, count) };
  const [inUnit, plain] = toStringsInUnit(owner, owner, ...(style === "trimmed" ? [limit] : []));
  const body = (): Body => giving(amountTextOf(owner, terms.parametersOf(inUnit.parameters)));
  return [{ ...inUnit, doc: textDescriptions.amountToString, body }, plain];
}

export function uncertainToStringMembersOf(owner: CompositeType, measure: MeasureClass | undefined): Member[] {
  const [callee, ...plain] = measure ? toStringsInUnit(owner, measure) : [methodOf(owner, "toString", text)];
  return [throughNotation(owner, callee, "toText", textDescriptions.uncertainToString), ...plain];
}
