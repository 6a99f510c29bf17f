import { Rational, textOf } from "@fixity/core";
import { calendarScaleOf, type InstantClass } from "@fixity/core/internal";
import { referenceOf } from "../reference/notation.ts";
import { type Case, unreadable } from "./call.ts";
import { asPassed, type Subject } from "./subject.ts";

/** The platform's own calendar writes the texts to read: times near the epoch, and over some 20,000 years. */
export function instantCases(subject: Subject, owner: InstantClass): Case[] {
  const [Class, reference] = [subject.classOf(owner), referenceOf(owner)];
  const scale = { ...reference.displayed, ...calendarScaleOf(owner) };
  return Array.from({ length: subject.count }).flatMap((): Case[] => {
    const span = (subject.random() - 0.5) * 10 ** (15 * subject.random());
    const milliseconds = Math.round(owner.epoch.toNumber() * 1000 + span);
    const [text, raw] = [
      new Date(milliseconds).toISOString(),
      reference.read(new Rational(BigInt(milliseconds), 1000n), scale),
    ];
    if (raw === undefined)
      return [[Class.parse(text), unreadable(text, owner.name, `it is out of the range, ${reference.range}`)]];
    const ahead = new Date(milliseconds + 330 * 60_000).toISOString().replace("Z", "+05:30");
    const expected = asPassed(reference.type, raw);
    return [text, ahead, textOf(owner, raw)].map((each) => [Class.parse(each).raw(), expected]);
  });
}
