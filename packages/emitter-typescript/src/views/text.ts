import {
  atom,
  type Code,
  call,
  describeRange,
  gapOf,
  type MeasureClass,
  type NotationUnit,
  notationOf,
  textDescriptions,
  textPlanOf,
  type UnitSpelling,
  type ValueClass,
  zeroesNaN,
} from "@fixity/core";
import type { FileScope } from "../scope.ts";
import { isBig, rawTypeName, stringLiteral } from "../syntax/code.ts";
import { declare, type Member } from "./member.ts";
import { declareExactText } from "./messages.ts";

/** The table through which a class is read and written. */
export interface NotationView {
  readonly type: string;
  readonly rawType: string;
  readonly range: string;
  readonly codec: string;
  readonly units: readonly string[];
  readonly settings: readonly string[];
}

type Field = string | number | boolean | readonly string[] | undefined;

const printField = (value: Field): string =>
  Array.isArray(value) ? `[${value.map(printField).join(", ")}]` : JSON.stringify(value);

/** The members of an object literal, without those that are absent. */
export function printFields(fields: Readonly<Record<string, Field>>): string[] {
  return Object.entries(fields).flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${printField(value)}`));
}

/** A row of a table of units: how the unit is written, around the `details`. */
export function printRow(
  { unit: { symbol, name, plural }, symbols, names }: UnitSpelling,
  details: Readonly<Record<string, Field>>,
  ...leading: string[]
): string {
  return `{ ${[...leading, ...printFields({ symbol, name, plural, ...details, symbols, names })].join(", ")} }`;
}

function printEntry({ kind }: MeasureClass, entry: NotationUnit): string {
  const { unit, size, zero, decimals } = entry;
  const details = {
    size: `${size}`,
    zero: zero.numerator === 0n ? undefined : `${zero}`,
    decimals,
    gap: gapOf(unit) || undefined,
  };
  return printRow(entry, details, `unit: ${kind.enumName}.${unit.constant}`);
}

function printCodec(file: FileScope, { category, storage }: ValueClass): Code {
  if (storage.kind === "float") return file.helper("floatCodec", atom(`{ isSingle: ${storage.type.bits === 32} }`));
  const { type } = storage;
  const shape = printFields({
    bits: type.bits,
    isSigned: type.signed,
    wraps: category === "angle" || undefined,
    zeroesNaN: zeroesNaN(storage) || undefined,
  });
  return file.helper("fixedCodec", file.global(isBig(type) ? "BigInt" : "Number"), atom(`{ ${shape.join(", ")} }`));
}

export function viewOfNotation(file: FileScope, owner: ValueClass): NotationView {
  file.helperValue("lazily");
  file.helperValue("UnitNotation");
  const common = {
    type: stringLiteral(owner.name).text,
    rawType: rawTypeName(owner.storage.type),
    range: stringLiteral(describeRange(owner)).text,
    codec: printCodec(file, owner).text,
  };
  if (owner.category === "number") return { ...common, units: [`{ size: "${owner.storage.oneValue}" }`], settings: [] };
  const { units, storedUnit, ladder } = notationOf(owner);
  const rungs = ladder.length > 1 ? ladder.map(({ symbol }) => symbol) : undefined;
  const settings = printFields({
    displayed: owner.displayUnit.symbol,
    stored: storedUnit.symbol,
    ladder: rungs,
    roundsToZero: owner.kind.roundsToZero,
  });
  return { ...common, units: units.map((entry) => printEntry(owner, entry)), settings };
}

/** A class as text and JSON see it. */
export interface TextSubject {
  readonly name: string;
  /** The class that has its units. Absent for a plain number. */
  readonly measure: MeasureClass | undefined;
  /** Code for its notation, and for the operands that the notation's writers take. */
  readonly notation: string;
  readonly raws: string;
  /** Code for the string under each key of its JSON, apart from the unit. */
  readonly fields: Readonly<Record<string, string>>;
  /** Turns what the notation's readers give into an instance. */
  readonly wrap: (read: string) => string;
  readonly descriptions: { readonly format: string; readonly parse: string };
}

/** `format` and `toJSON`. */
export function declareWriters(
  file: FileScope,
  { measure, notation, raws, fields, descriptions }: TextSubject,
): Member[] {
  const options =
    measure === undefined
      ? file.helperValue("NumberFormatOptions").text
      : `${file.helperValue("FormatOptions").text}<${file.type(measure.kind.enumName)}>`;
  const entries = Object.entries({
    ...fields,
    ...(measure && { unit: stringLiteral(notationOf(measure).storedUnit.symbol).text }),
  });
  return [
    declare(
      `format(options: ${options} = {}): string`,
      atom(`${notation}.format(${raws}, options)`),
      descriptions.format,
    ),
    declare(
      `toJSON(): { ${entries.map(([key]) => `${key}: string`).join("; ")} }`,
      atom(`{ ${entries.map(([key, code]) => `${key}: ${code}`).join(", ")} }`),
      textDescriptions.toJSON,
    ),
  ];
}

/** `parse`, `parseOrNull` and `fromJSON`. */
export function declareReaders(file: FileScope, { name, notation, wrap, descriptions }: TextSubject): Member[] {
  const parameters = '(text: string, decimalSeparator = ".")';
  return [
    declare(
      `static parse${parameters}: ${name}`,
      atom(wrap(`${notation}.parse(text, decimalSeparator)`)),
      `${descriptions.parse} Anything else throws a \`SyntaxError\`, which names the cause.`,
    ),
    declare(
      `static parseOrNull${parameters}: ${name} | null`,
      file.helper("parsedOrNull", atom(`() => ${name}.parse(text, decimalSeparator)`)),
      textDescriptions.parseOrNull,
    ),
    declare(
      `static fromJSON(json: unknown): ${name}`,
      atom(wrap(`${notation}.fromJson(json)`)),
      `${textDescriptions.fromJSON} It also takes the object's text.`,
    ),
  ];
}

function declareToString(owner: MeasureClass, notation: string): Member {
  const { kind, displayUnit } = owner;
  const { style, decimals } = textPlanOf(owner, displayUnit);
  const digitsParameter = style === "trimmed" ? `, maximumFractionDigits: number = ${decimals}` : "";
  const text = {
    padded: "toText(this.raw, unit)",
    float: "amountToText(this.raw, this.toDouble(unit), unit)",
    trimmed: "toTrimmedText(this.raw, unit, maximumFractionDigits)",
  }[style];
  const signature = `toString(unit: ${kind.enumName} = ${kind.enumName}.${displayUnit.constant}${digitsParameter}): string`;
  return declare(signature, atom(`${notation}.${text}`), textDescriptions.amountToString);
}

export function declareText(file: FileScope, owner: ValueClass): { statics: Member[]; methods: Member[] } {
  const { name, category } = owner;
  const notation = `${name}.notation()`;
  const measure = category === "number" ? undefined : owner;
  const subject: TextSubject = {
    name,
    measure,
    notation,
    raws: "this.raw",
    fields: { value: `${notation}.toStored(this.raw)` },
    wrap: (read) => `new ${name}(${read})`,
    descriptions: textDescriptions[category === "number" || category === "point" ? category : "measure"],
  };
  const toText =
    measure === undefined
      ? [declare("toString(): string", call("this.format"), textDescriptions.numberToString)]
      : [declareToString(measure, notation), declareExactText(`${notation}.toExactText(this.raw)`)];
  return { statics: declareReaders(file, subject), methods: [...toText, ...declareWriters(file, subject)] };
}
