import type { Scalar, ValueClass } from "@fixity/core";
import {
  type CompositeType,
  isFixedPoint,
  isTuple,
  isValueClass,
  itemAt,
  type ScalarType,
  scalarTypes,
} from "@fixity/core/emit";
import { hexOf } from "@fixity/core/internal";
import type { Answer } from "../answers.ts";
import type { Case, Chain } from "./call.ts";
import { asPassed, type Subject } from "./subject.ts";

/** `written` starts from bytes that are all this, so that it shows what a call leaves alone. */
const untouched = "ee";

const noRoom = (length: number, needed: number, offset: number): Answer => ({
  failure: "index",
  message: `An array of ${length} bytes has no room for ${needed} at the offset ${offset}`,
});

/** That `value` writes these bytes, and only where they all have room. */
export function writingCases(value: Chain, hex: string): Case[] {
  const size = hex.length / 2;
  return [
    [value.written(size), `${hex} ${size}`],
    [value.written(size + 4, 3), `${untouched.repeat(3)}${hex}${untouched} ${size + 3}`],
    [value.written(size, 1), noRoom(size, size, 1)],
    [value.written(size + 1, -1), noRoom(size + 1, size, -1)],
  ];
}

interface Coding {
  readonly type: ScalarType;
  draw(): Scalar[];
  instanceOf(raws: readonly Scalar[]): Chain;
  rawOf(instance: Chain, index: number): Chain;
}

function codingOf(subject: Subject, owner: ValueClass | CompositeType): Coding {
  if (isValueClass(owner)) {
    return {
      type: owner.storage.type,
      draw: () => [subject.draw(owner)],
      instanceOf: (raws) => subject.instanceOf(owner, itemAt(raws, 0)),
      rawOf: (value) => value.raw(),
    };
  }
  if (isTuple(owner)) {
    const { component, fields } = owner;
    return {
      type: component.storage.type,
      draw: () => fields.map(() => subject.draw(component)),
      instanceOf: (raws) => subject.tupleOf(owner, raws),
      rawOf: (tuple, axis) => tuple.part(axis).raw(),
    };
  }
  const field = itemAt(owner.fields, 0).type;
  const part = isValueClass(field) ? field : scalarTypes.float64;
  return {
    type: isValueClass(part) ? part.storage.type : part,
    // An uncertainty is never negative.
    draw: () => [subject.draw(part), isValueClass(part) && isFixedPoint(part.storage) ? 3n : 0.5],
    instanceOf: (raws) => subject.uncertainOf(owner.name, part, raws),
    rawOf(pair, index) {
      const value = index === 0 ? pair.value() : pair.standardUncertainty();
      return isValueClass(part) ? value.raw() : value;
    },
  };
}

export function byteCases(subject: Subject, owner: ValueClass | CompositeType): Case[] {
  const { type, draw, instanceOf, rawOf } = codingOf(subject, owner);
  const Class = subject.classOf(owner);
  const holding = (instance: Chain, raws: readonly Scalar[]): Case[] =>
    raws.map((raw, index) => [rawOf(instance, index), asPassed(type, raw)]);
  const size = (draw().length * type.bits) / 8;
  const hasArray = isValueClass(owner) || isTuple(owner);
  const drawn = Array.from({ length: Math.ceil(subject.count / 2) }, (): Case[] => {
    const [first, second] = [draw(), draw()];
    const [hex, both] = [hexOf(type, first), hexOf(type, [...first, ...second])];
    const own = [...writingCases(instanceOf(first), hex), ...holding(Class.read(untouched + hex, 1), first)];
    if (!hasArray) return own;
    const array = Class.arrayOf(instanceOf(first), instanceOf(second));
    return [
      ...own,
      ...writingCases(array, both),
      ...holding(
        Class.newArray(2)
          .read(untouched + both, 1)
          .get(1),
        second,
      ),
    ];
  });
  const short = "00".repeat(size - 1);
  return [
    [Class.BYTES(), size],
    [Class.read(short), noRoom(size - 1, size, 0)],
    ...(hasArray ? [[Class.newArray(2).read(`${short}00`).size(), noRoom(size, 2 * size, 0)] as const] : []),
    ...drawn.flat(),
  ];
}
