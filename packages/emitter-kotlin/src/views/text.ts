import {
  atom,
  type Code,
  call,
  describeRange,
  gapOf,
  type MeasureClass,
  type NotationUnit,
  notationOf,
  scalarTypes,
  textDescriptions,
  textPlanOf,
  type UnitSpelling,
  type ValueClass,
  zeroesNaN,
} from "@fixity/core";
import type { FileScope } from "../scope.ts";
import { convert, named, typed } from "../syntax/code.ts";
import { stringLiteral } from "../syntax/literals.ts";
import { construct, entryOf, rawOf } from "./calls.ts";
import { type Declaration, declare } from "./declaration.ts";

const { int64, float64 } = scalarTypes;

/** The object through which a class is read and written. */
export interface NotationView {
  readonly type: string;
  readonly typeText: string;
  readonly range: string;
  readonly codec: string;
  readonly units: readonly string[];
  readonly settings: readonly string[];
}

export const listOfStrings = (texts: readonly string[]): Code =>
  texts.length === 0 ? call("emptyList") : call("listOf", ...texts.map(stringLiteral));

/** The arguments that every kind of table row starts and ends with. */
export function printRow(type: string, { unit, symbols, names }: UnitSpelling, details: readonly Code[]): string {
  return call(
    type,
    ...[unit.symbol, unit.name, unit.plural].map(stringLiteral),
    ...details,
    ...(symbols === undefined ? [] : [named("symbols", listOfStrings(symbols))]),
    ...(names === undefined ? [] : [named("names", listOfStrings(names))]),
  ).text;
}

function printEntry(entry: NotationUnit): string {
  return printRow("UnitEntry", entry, [
    named("size", stringLiteral(`${entry.size}`)),
    ...(entry.zero.numerator === 0n ? [] : [named("zero", stringLiteral(`${entry.zero}`))]),
    named("decimals", atom(`${entry.decimals}`)),
    ...(gapOf(entry.unit) === "" ? [] : [named("gap", stringLiteral(gapOf(entry.unit)))]),
  ]);
}

function printCodec(file: FileScope, owner: ValueClass): Code {
  const { type } = owner.storage;
  const carrier = type.category === "float" ? float64 : int64;
  const conversions = [
    named("rawOf", atom(`{ ${convert(rawOf(owner, atom("it")), carrier).text} }`)),
    named("wrap", atom(`{ ${construct(file, owner, convert(typed(carrier, atom("it")), type)).text} }`)),
  ];
  if (type.category === "float")
    return file.helper("FloatCodec", named("isSingle", atom(`${type.bits === 32}`)), ...conversions);
  const wraps = owner.category === "angle" ? [named("wraps", atom("true"))] : [];
  return file.helper(
    "FixedCodec",
    named("bits", atom(`${type.bits}`)),
    named("isSigned", atom(`${type.signed}`)),
    ...wraps,
    ...(zeroesNaN(owner.storage) ? [named("zeroesNaN", atom("true"))] : []),
    ...conversions,
  );
}

export function viewOfNotation(file: FileScope, owner: ValueClass): NotationView {
  file.module.helpers.add("UnitNotation");
  const common = {
    type: owner.name,
    typeText: stringLiteral(owner.name).text,
    range: stringLiteral(describeRange(owner)).text,
    codec: printCodec(file, owner).text,
  };
  if (owner.category === "number")
    return { ...common, units: [`UnitEntry(size = "${owner.storage.oneValue}")`], settings: [] };
  const { units, storedUnit, ladder } = notationOf(owner);
  const settings = [
    named("displayed", stringLiteral(owner.displayUnit.symbol)),
    named("stored", stringLiteral(storedUnit.symbol)),
    ...(ladder.length > 1 ? [named("ladder", listOfStrings(ladder.map(({ symbol }) => symbol)))] : []),
    ...(owner.kind.roundsToZero ? [named("roundsToZero", atom("true"))] : []),
  ];
  return { ...common, units: units.map(printEntry), settings: settings.map(({ text }) => text) };
}

/** `format` and `toJSON`, for a class whose `Notation` takes `subject`. A number has no `enumName`. */
export function declareWriters(
  file: FileScope,
  subject: string,
  enumName: string | undefined,
  formatDescription: string,
): Declaration[] {
  const hasUnits = enumName !== undefined;
  const parameters = [
    ...(hasUnits ? [`unit: ${enumName}? = null`] : []),
    "decimals: Int? = null",
    "significantDigits: Int? = null",
    ...(hasUnits ? ["useName: Boolean = false"] : []),
    "decimalSeparator: Char = '.'",
  ];
  const style = "NumberStyle(decimals, significantDigits, decimalSeparator)";
  const formatted = `Notation.format(${subject}, ${hasUnits ? `unit?.ordinal, ${style}, useName` : `null, ${style}`})`;
  return [
    declare("public fun format", atom(formatted), formatDescription, { parameters, result: "String" }),
    declare(
      "public fun toJSON(): String",
      file.helper("writeJson", atom(`Notation.toFields(${subject})`)),
      textDescriptions.toJSON,
    ),
  ];
}

/** `parse`, `parseOrNull` and `fromJSON`. */
export function declareReaders(file: FileScope, name: string, parseDescription: string): Declaration[] {
  const parameters = "(text: String, decimalSeparator: Char = '.')";
  file.module.helpers.add("parsedOrNull");
  return [
    declare(
      `public fun parse${parameters}: ${name}`,
      atom("Notation.parse(text, decimalSeparator)"),
      `${parseDescription} Anything else throws \`NumberFormatException\`, which names the cause.`,
    ),
    declare(
      `public fun parseOrNull${parameters}: ${name}?`,
      atom("parsedOrNull { parse(text, decimalSeparator) }"),
      textDescriptions.parseOrNull,
    ),
    declare(`public fun fromJSON(json: String): ${name}`, atom("Notation.fromJson(json)"), textDescriptions.fromJSON),
  ];
}

function declareToString(owner: MeasureClass): Declaration[] {
  const { style, decimals } = textPlanOf(owner, owner.displayUnit);
  const digitsParameter = style === "trimmed" ? `, maximumFractionDigits: Int = ${decimals}` : "";
  const text = {
    padded: "Notation.toText(this, unit.ordinal)",
    float: "Notation.amountToText(this, toDouble(unit), unit.ordinal)",
    trimmed: "Notation.toTrimmedText(this, unit.ordinal, maximumFractionDigits)",
  }[style];
  return [
    declare(
      `public fun toString(unit: ${owner.kind.enumName}${digitsParameter}): String`,
      atom(text),
      textDescriptions.amountToString,
    ),
    declare("override fun toString(): String", call("toString", entryOf(owner, owner.displayUnit))),
  ];
}

export function declareText(file: FileScope, owner: ValueClass): { members: Declaration[]; companion: Declaration[] } {
  const isNumber = owner.category === "number";
  const { format, parse } = textDescriptions[isNumber ? "number" : owner.category === "point" ? "point" : "measure"];
  const toText = isNumber
    ? [declare("override fun toString(): String", call("format"), textDescriptions.numberToString)]
    : declareToString(owner);
  return {
    members: [...toText, ...declareWriters(file, "this", isNumber ? undefined : owner.kind.enumName, format)],
    companion: declareReaders(file, owner.name, parse),
  };
}
