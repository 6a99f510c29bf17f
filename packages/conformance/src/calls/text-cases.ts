import { Rational, type Scalar, type ValueClass } from "@fixity/core";
import { isFloatBacked } from "@fixity/core/emit";
import type { Answer } from "../answers.ts";
import { exactOf, fractionOf, minus, toSignificant, writeDigits } from "../reference/digits.ts";
import { type ReferenceNotation, referenceOf, type Scale, type Style } from "../reference/notation.ts";
import { pick } from "../sampling.ts";
import { badArgument, type Case, type FormatChoices, unreadable } from "./call.ts";
import { asPassed, type Subject } from "./subject.ts";

const separators = [".", ".", ",", "·"];

/** Where a text aims between two raw values: at one, at the tie, and to either side of that. */
const offsets = [0n, 49n, 50n, 51n, -50n].map((hundredths) => new Rational(hundredths, 100n));

/** A decimal near a raw value, and what it is read as. Nothing is read where that is out of range. */
export function amountNear(
  { random }: Subject,
  reference: ReferenceNotation,
  raw: Scalar,
  scale: Scale,
  separator?: string,
): { text: string; read: Scalar | undefined } {
  const exact = (exactOf(raw) ?? new Rational(10n).pow(400)).plus(
    typeof raw === "bigint" ? pick(offsets, random) : new Rational(0n),
  );
  const digits = toSignificant(minus(exact, scale.zero).over(scale.size), pick([1, 4, 9, 24], random));
  return { text: writeDigits(digits, separator, true), read: reference.read(fractionOf(digits), scale) };
}

function refusals(owner: ValueClass, { displayed, range }: ReferenceNotation): [text: string, reason: string][] {
  const unit = displayed.unit === undefined ? "" : ` ${displayed.unit.symbol}`;
  const word = displayed.unit === undefined ? "" : ` ${displayed.unit.name.replaceAll(" ", "_")}`;
  return [
    ["", "it does not start with a number"],
    [`--1${unit}`, "it does not start with a number"],
    [`1,5${unit}`, 'its "," could mark decimals or thousands, and the decimal separator is "."'],
    [`1.2.3${unit}`, "it has several decimal separators"],
    ["1 00", '"00" follows the number'],
    [`1${word} ?`, `"?" follows the ${owner.category === "number" ? "number" : "unit"}`],
    [`1e999${unit}`, `it is out of the range, ${range}`],
  ];
}

function readNaN({ name, storage }: ValueClass, text: string): Answer {
  if (isFloatBacked(storage)) return { value: Number.NaN };
  if (storage.nan === "zero") return { value: asPassed(storage.type, 0n) };
  return unreadable(text, name, 'it is NaN (not a number), which gives 0 only with "nan": "zero" in the config');
}

export function parseCases(subject: Subject, owner: ValueClass): Case[] {
  const [Class, reference] = [subject.classOf(owner), referenceOf(owner)];
  const { scales, range, displayed } = reference;
  // A symbol wins over a name that is spelled as it.
  const isSymbol = (name: string): boolean => scales.some(({ symbols }) => symbols.includes(name));
  const spellings = scales.flatMap((scale) =>
    [...scale.symbols, ...scale.names.filter((name) => !isSymbol(name))].map((spelling) => ({ scale, spelling })),
  );
  const further = Array.from({ length: subject.count }, () => pick(spellings, subject.random));
  const read = [...spellings, ...further].map(({ scale, spelling }): Case => {
    const separator = pick(separators, subject.random);
    const { text: number, read } = amountNear(subject, reference, subject.draw(owner), scale, separator);
    const text = `${number} ${spelling}`.trim();
    const refusal = unreadable(text, owner.name, `it is out of the range, ${range}`);
    return [Class.parse(text, separator).raw(), read === undefined ? refusal : asPassed(reference.type, read)];
  });
  const notANumber = `NaN ${displayed.unit?.symbol ?? ""}`.trim();
  return [
    ...read,
    [Class.parse(notANumber).raw(), readNaN(owner, notANumber)],
    ...refusals(owner, reference).flatMap(([text, reason]): Case[] => [
      [Class.parse(text), unreadable(text, owner.name, reason)],
      [Class.parseOrNull(text), null],
    ]),
  ];
}

/**
 * Random choices for `format`, as the reference takes them and as a call passes them. An uncertain value gets no
 * notation, grouping or `maxSignificantDigits`: its reference lacks them, and worked cases cover them.
 */
export function drawStyle(
  subject: Subject,
  { owner, scales }: ReferenceNotation,
  isUncertain = false,
): [Style, FormatChoices] {
  const { random } = subject;
  const count = Math.floor(random() * 12);
  const most = isUncertain ? [] : [{ maxSignificantDigits: 1 + count }];
  const digits = pick([{}, { decimals: count }, { significantDigits: 1 + count }, ...most], random);
  const scale = random() < 0.5 ? pick(scales, random) : undefined;
  const useName = scales.some(({ unit }) => unit !== undefined) && random() < 0.3 ? true : undefined;
  const looks =
    isUncertain || random() < 0.6
      ? {}
      : {
          groupSeparator: random() < 0.3 ? undefined : pick([" ", "_", "'"], random),
          notation: random() < 0.3 ? undefined : pick(["plain", "scientific", "engineering"] as const, random),
          typographic: random() < 0.5,
        };
  const shared = { ...digits, ...looks, useName, decimalSeparator: random() < 0.2 ? "," : undefined };
  return [
    { ...shared, scale },
    { ...shared, unit: subject.entryOf(owner, scale?.unit) },
  ];
}

export function formatCases(subject: Subject, owner: ValueClass): Case[] {
  const reference = referenceOf(owner);
  const value = subject.instanceOf(owner, subject.draw(owner));
  return [
    ...subject.drawMany(owner).map((raw): Case => {
      const [style, choices] = drawStyle(subject, reference);
      return [subject.instanceOf(owner, raw).format(choices), reference.format(raw, style)];
    }),
    [value.format({ decimals: 51 }), badArgument("decimals must be from 0 to 50, not 51")],
    [
      value.format({ decimals: 1, significantDigits: 1 }),
      badArgument("Give only one of decimals, significantDigits and maxSignificantDigits"),
    ],
  ];
}

export function jsonCases(subject: Subject, owner: ValueClass): Case[] {
  const [Class, reference] = [subject.classOf(owner), referenceOf(owner)];
  const keys = owner.category === "number" ? "value" : "value, unit";
  const valid = reference.json(subject.draw(owner));
  const malformed = ["{}", `${valid}x`, valid.replace("{", '{"other":"1",'), valid.replace("{", '{"value":"1",')];
  return [
    ...subject.drawMany(owner).flatMap((raw): Case[] => [
      [subject.instanceOf(owner, raw).toJSON(), reference.json(raw)],
      [Class.fromJSON(reference.json(raw)).raw(), asPassed(reference.type, raw)],
    ]),
    ...malformed.map(
      (json): Case => [
        Class.fromJSON(json),
        unreadable(json, owner.name, `it must be a JSON object with just the strings ${keys}`),
      ],
    ),
  ];
}
