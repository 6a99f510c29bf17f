import type { ValueClass } from "@fixity/core";
import { isFloatBacked, itemAt } from "@fixity/core/emit";
import type { Case } from "./call.ts";
import { asPassed, type Subject } from "./subject.ts";

export function equalityCases(subject: Subject, owner: ValueClass): Case[] {
  const specials = isFloatBacked(owner.storage) ? [0, -0, Number.NaN] : [];
  const raws = [...subject.drawMany(owner), ...specials];
  return raws.flatMap((raw, index) =>
    [raw, itemAt(raws, (index + 1) % raws.length)].map(
      (other): Case => [subject.instanceOf(owner, raw).equals(subject.instanceOf(owner, other)), Object.is(raw, other)],
    ),
  );
}

export function arrayCases(subject: Subject, owner: ValueClass): Case[] {
  const Class = subject.classOf(owner);
  const raws = subject.drawMany(owner).map((raw) => asPassed(owner.storage.type, raw));
  const filled = raws.flatMap((raw, index): Case[] => {
    const other = itemAt(raws, (index + 1) % raws.length);
    const [a, b] = [Class.raw(raw), Class.raw(other)];
    return [
      [Class.arrayOf(b, a, b).get(1).raw(), raw],
      [Class.arrayOf(b, b, a).iterated(2).raw(), raw],
      [Class.arrayOf(b, b).set(1, a).get(1).raw(), raw],
      [Class.arrayOf(b, b).set(1, a).get(0).raw(), other],
      [
        Class.newArray(3)
          .fill(a)
          .get(index % 3)
          .raw(),
        raw,
      ],
    ];
  });
  const [element, noIndex] = [Class.raw(itemAt(raws, 0)), { failure: "index" }];
  return [
    [Class.newArray(0).size(), 0],
    [Class.arrayOf(element, element).size(), 2],
    [Class.newArray(0).iterations(), 0],
    [Class.newArray(3).iterations(), 3],
    [Class.newArray(2).get(1).raw(), asPassed(owner.storage.type, 0n)],
    [Class.newArray(2).get(2).raw(), noIndex],
    [Class.newArray(2).get(-1).raw(), noIndex],
    [Class.newArray(2).set(2, element).size(), noIndex],
    ...filled,
  ];
}
