import type { Scalar } from "@fixity/core";
import { itemAt, type TupleClass } from "@fixity/core/emit";
import { complexText, formatComplex } from "../reference/complex-notation.ts";
import { referenceOf } from "../reference/notation.ts";
import { pick } from "../sampling.ts";
import { type Case, unreadable } from "./call.ts";
import type { Subject } from "./subject.ts";
import { drawStyle } from "./text-cases.ts";
import { holding, largestOf, storedFormOf } from "./tuple-cases.ts";

/** A text does not show the sign of a zero. */
const withoutNegativeZero = (raw: Scalar): Scalar => (raw === 0 ? 0 : raw);

export function complexTextCases(subject: Subject, owner: TupleClass): Case[] {
  const [Class, reference] = [subject.classOf(owner), referenceOf(owner.component)];
  const drawn = subject.drawTuples(owner).flatMap((raws): Case[] => {
    const value = subject.tupleOf(owner, raws);
    const [style, choices] = drawStyle(subject, reference);
    const { json, amounts, unit } = storedFormOf(owner, raws);
    const [real, imaginary] = [itemAt(amounts, 0), itemAt(amounts, 1)];
    const [sign, size] = imaginary.startsWith("-") ? ["-", imaginary.slice(1)] : ["+", imaginary];
    const leading = /^\d/.test(size) ? [`${real}${sign}j${size} ${unit}`] : [];
    const text = pick(
      [`(${real} ${sign} ${size}j) ${unit}`, `${real}${sign}${size}i ${unit}`, ...leading],
      subject.random,
    );
    return [
      [value.format(choices), formatComplex(reference, raws, style, largestOf(raws))],
      [value.toJSON(), json],
      ...holding(owner, Class.fromJSON(json), raws),
      ...holding(owner, Class.parse(text), raws),
      ...holding(owner, Class.parse(complexText(reference, raws)), raws.map(withoutNegativeZero)),
    ];
  });
  const symbol = reference.displayed.unit?.symbol;
  const refusals: [text: string, reason: string][] = [
    [`(1 + 2) ${symbol}`, "one of its parts must be real, and the other have a j"],
    [`(1 + 2j ${symbol}) ${symbol}`, "it has more than one unit"],
    [`1 ${symbol} ∠ 30`, "its angle could be in degrees or in radians: write ° or rad"],
    [`-1 ${symbol} ∠ 30°`, "a magnitude cannot be negative"],
  ];
  return [
    ...drawn,
    ...refusals.map(([text, reason]): Case => [Class.parse(text), unreadable(text, owner.name, reason)]),
  ];
}
