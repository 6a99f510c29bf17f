import { type Scalar, textOf } from "@fixity/core";
import { itemAt, type TupleClass } from "@fixity/core/emit";
import type { Answer } from "../answers.ts";
import { tupleText } from "../reference/messages.ts";
import { referenceOf } from "../reference/notation.ts";
import { pick } from "../sampling.ts";
import { badArgument, type Case, type Chain, unreadable } from "./call.ts";
import { asPassed, type Subject } from "./subject.ts";
import { drawStyle } from "./text-cases.ts";

/** That a tuple has these components. */
export const holding = ({ component }: TupleClass, tuple: Chain, raws: readonly Scalar[]): Case[] =>
  raws.map((raw, axis) => [tuple.part(axis).raw(), asPassed(component.storage.type, raw)]);

export function tupleValueCases(subject: Subject, owner: TupleClass): Case[] {
  return subject.drawTuples(owner).flatMap((raws, turn): Case[] => {
    const tuple = subject.tupleOf(owner, raws);
    const [axis, other] = [turn % raws.length, subject.draw(owner.component)];
    return [
      ...holding(owner, tuple, raws),
      [tuple.equals(subject.tupleOf(owner, raws)), true],
      [tuple.equals(subject.tupleOf(owner, raws.with(axis, other))), Object.is(raws[axis], other)],
      [
        tuple.toString(),
        owner.nature === "complex"
          ? tupleText(owner, raws)
          : `(${raws.map((raw) => textOf(owner.component, raw)).join(", ")})`,
      ],
    ];
  });
}

export function tupleArrayCases(subject: Subject, owner: TupleClass): Case[] {
  const { component, fields, nature } = owner;
  const Class = subject.classOf(owner);
  const all = subject.drawTuples(owner);
  const filled = all.flatMap((raws, turn): Case[] => {
    const others = itemAt(all, (turn + 1) % all.length);
    const [a, b, axis] = [subject.tupleOf(owner, raws), subject.tupleOf(owner, others), turn % raws.length];
    const changed = Class.arrayOf(b, b).setPart(1, axis, a.part(axis));
    return [
      ...holding(owner, Class.arrayOf(b, a, b).get(1), raws),
      ...holding(owner, Class.arrayOf(b, b, a).iterated(2), raws),
      ...holding(owner, Class.arrayOf(b, b).set(1, a).get(0), others),
      ...holding(
        owner,
        Class.newArray(3)
          .fill(a)
          .get(turn % 3),
        raws,
      ),
      ...holding(owner, changed.get(1), others.with(axis, itemAt(raws, axis))),
      [Class.arrayOf(b, a).getPart(1, axis).raw(), asPassed(component.storage.type, itemAt(raws, axis))],
    ];
  });
  const noIndex = (index: number) => ({ failure: "index", message: `An array of size 2 has no index ${index}` });
  const unequal = badArgument("The arrays must have one size, but have 2 and 3");
  return [
    [Class.newArray(3).size(), 3],
    [Class.newArray(3).iterations(), 3],
    [Class.newArray(-1).size(), badArgument("An array cannot have the size -1")],
    ...holding(
      owner,
      Class.newArray(2).get(1),
      fields.map(() => 0n),
    ),
    // In 32 bits 2 × −2³¹ is 0, so a target must check the index before it multiplies by the number of components.
    ...[2, -1, -(2 ** 31)].map((index): Case => [Class.newArray(2).getPart(index, 0).raw(), noIndex(index)]),
    [
      Class.newArray(2)
        .set(2, subject.tupleOf(owner, itemAt(all, 0)))
        .size(),
      noIndex(2),
    ],
    ...(nature === "vector" ? [[Class.newArray(2).add(Class.newArray(3)).size(), unequal] as const] : []),
    ...filled,
  ];
}

/** The error for a component names that, and quotes only its part of the text. */
function refusalsOf({ name, fields }: TupleClass, unit: string): [text: string, error: Answer][] {
  const ones = (count: number): string => Array(count).fill(`1${unit}`).join(", ");
  const size = fields.length;
  const miscounted = (mark: string, count: number): string =>
    `it must have ${size} components with "${mark}" between them, not ${count}`;
  const ofWhole = (text: string, reason: string): [string, Answer] => [text, unreadable(text, name, reason)];
  const ofPart = (axis: number, part: string, reason: string): Answer =>
    unreadable(part, `the ${itemAt(fields, axis).name} of ${name}`, reason);
  const comma = 'its "," could mark decimals or thousands, and the decimal separator is "."';
  const blank = `(${ones(size - 1)}, )`;
  return [
    ofWhole("", miscounted(",", 0)),
    ofWhole(`(${ones(size + 1)})`, miscounted(", ", size + 1)),
    ofWhole(`(${ones(size)}`, 'its "(" is never closed'),
    [`(1,500, ${ones(size - 1)})`, ofPart(0, "1,500", comma)],
    [blank, ofPart(size - 1, "", "it does not start with a number")],
    unit === ""
      ? [`(${ones(size)}) m`, ofPart(0, "1", '"m" follows the number')]
      : ofWhole(`(${ones(size)})${unit}`, "it has a unit both inside its parentheses and after them"),
  ];
}

/** The first of the largest finite components, which chooses the unit of them all. */
export function largestOf(raws: readonly Scalar[]): Scalar {
  const sizeOf = (raw: Scalar): Scalar => (!Number.isFinite(Number(raw)) ? -1 : raw < 0 ? -raw : raw);
  return raws.reduce((leader, raw) => (sizeOf(raw) > sizeOf(leader) ? raw : leader));
}

const keysOf = ({ fields, component }: TupleClass): string[] => [
  ...fields.map((field) => field.name),
  ...(component.category === "number" ? [] : ["unit"]),
];

export function storedFormOf(
  owner: TupleClass,
  raws: readonly Scalar[],
): { json: string; amounts: string[]; unit: string | undefined } {
  const stored: { value: string; unit?: string }[] = raws.map((raw) =>
    JSON.parse(referenceOf(owner.component).json(raw)),
  );
  const [amounts, unit] = [stored.map(({ value }) => value), itemAt(stored, 0).unit];
  return {
    json: JSON.stringify(Object.fromEntries(keysOf(owner).map((key, axis) => [key, amounts[axis] ?? unit]))),
    amounts,
    unit,
  };
}

export function tupleTextCases(subject: Subject, owner: TupleClass): Case[] {
  const { name, component } = owner;
  const [Class, reference] = [subject.classOf(owner), referenceOf(component)];
  const drawn = subject.drawTuples(owner).flatMap((raws): Case[] => {
    const tuple = subject.tupleOf(owner, raws);
    const [style, choices] = drawStyle(subject, reference);
    const formatted = raws
      .map((raw) => reference.format(raw, style, largestOf(raws)))
      .join(style.decimalSeparator === "," ? "; " : ", ");
    const { json, amounts, unit } = storedFormOf(owner, raws);
    const withUnits = amounts.map((amount) => `${amount} ${unit ?? ""}`);
    const text = pick(
      [`(${withUnits.join(", ")})`, withUnits.join(";"), `[${amounts.join(",")}] ${unit ?? ""}`],
      subject.random,
    );
    return [
      [tuple.format(choices), `(${formatted})`],
      [tuple.toJSON(), json],
      ...holding(owner, Class.fromJSON(json), raws),
      ...holding(owner, Class.parse(text), raws),
      ...holding(owner, Class.parse(`(${withUnits.map((each) => each.replace(".", ",")).join("; ")})`, ","), raws),
    ];
  });
  const unit = reference.displayed.unit === undefined ? "" : ` ${reference.displayed.unit.symbol}`;
  return [
    ...drawn,
    ...refusalsOf(owner, unit).flatMap(([text, error]): Case[] => [
      [Class.parse(text), error],
      [Class.parseOrNull(text), null],
    ]),
    [
      Class.fromJSON('{"x":"1"}'),
      unreadable('{"x":"1"}', name, `it must be a JSON object with just the strings ${keysOf(owner).join(", ")}`),
    ],
  ];
}
