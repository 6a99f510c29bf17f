import type { ValueClass } from "@fixity/core";
import { isTuple, scalarTypes, type TupleClass } from "@fixity/core/emit";
import { describeRefusalParts, Generator, hexOf, reversedRangeReason } from "@fixity/core/internal";
import { operandText } from "../reference/messages.ts";
import { writingCases } from "./byte-cases.ts";
import { badArgument, type Case, type Chain } from "./call.ts";
import { asPassed, type Subject } from "./subject.ts";
import { holding } from "./tuple-cases.ts";

const { int32, int64, uint32 } = scalarTypes;

const stateOf = ({ state }: Generator): string => state.map((word) => word.toString(16).padStart(8, "0")).join("");

const classOf = (subject: Subject): Chain => subject.classNamed(subject.module.random?.name ?? "", "random");

/** For each seed, the generated class and what it must do. */
function seeded(subject: Subject): [dice: Chain, generator: Generator][] {
  return subject.drawMany(int64).map((seed) => [classOf(subject).seeded(seed), Generator.seeded(BigInt(seed))]);
}

/** The outputs of the authors' own code, for the state 1, 2, 3, 4. */
const publishedOutputs = [
  11520, 0, 5927040, 70819200, 2031721883, 1637235492, 1287239034, 3734860849, 3729100597, 4258142804,
];

/** The first two outputs of SplitMix64 for the seed 1234567 are 0x599ed017fb08fc85 and 0x2c73f08458540fa5. */
const publishedState = "fb08fc85599ed01758540fa52c73f084";

export function generatorCases(subject: Subject): Case[] {
  const Class = classOf(subject);
  const known = Class.read(hexOf(uint32, [1n, 2n, 3n, 4n]));
  const drawn = seeded(subject).flatMap(([dice, generator]): Case[] => {
    const [state, { state: words }] = [stateOf(generator), generator];
    const [a, b] = [BigInt(subject.draw(int32)), BigInt(subject.draw(int32))];
    const [from, until] = a < b ? [a, b] : [b, a];
    const json = `{"state":"${state}"}`;
    return [
      [dice.toJSON(), json],
      [Class.fromJSON(json).toString(), state],
      ...writingCases(dice, hexOf(uint32, words)),
      [dice.equals(dice.copy()), true],
      [dice.equals(dice.afterInts(1)), false],
      [dice.nextInt(), Number(generator.nextInt())],
      [dice.afterInts(1).copy().nextBoolean(), generator.nextInt() < 0n],
      [
        dice.afterInts(2).nextInt(Number(from), Number(until)),
        from === until
          ? badArgument(`No whole number is at least ${from} and below ${until}`)
          : Number(generator.nextBetween(int32, from, until - 1n)),
      ],
    ];
  });
  const notJson = {
    failure: "unreadable",
    message: "A generator's JSON has just a state of 32 hex digits, which are not all zeros",
  };
  return [
    ...publishedOutputs.map((output, index): Case => [known.afterInts(index).nextInt(), output | 0]),
    [Class.seeded(1234567n).toString(), publishedState],
    [Class.BYTES(), 16],
    [known.nextInt(5, 5), badArgument("No whole number is at least 5 and below 5")],
    [Class.read("00".repeat(16)), badArgument("No generator has a state of all zeros")],
    ...["{}", '{"state":"12"}', `{"state":"${"0".repeat(32)}"}`].map((json): Case => [Class.fromJSON(json), notJson]),
    ...drawn,
  ];
}

export function drawCases(subject: Subject, owner: ValueClass | TupleClass): Case[] {
  const Class = subject.classOf(owner);
  return seeded(subject).flatMap(([dice, generator], turn): Case[] => {
    if (isTuple(owner)) {
      const outcome = generator.nextDirection(owner);
      if ("failure" in outcome) return [[Class.random(dice), { failure: outcome.failure }]];
      return [
        ...holding(owner, Class.random(dice), outcome.value),
        [Class.afterRandom(dice).toString(), stateOf(generator)],
      ];
    }
    const { type } = owner.storage;
    if (type.category === "float") throw new Error(`${owner.name} has no steps to draw from`);
    const isWholeTurn = owner.category === "angle" && turn % 4 === 0;
    const [low, high] = isWholeTurn ? [type.min, type.max] : [BigInt(subject.draw(owner)), BigInt(subject.draw(owner))];
    const ends = isWholeTurn ? [] : [low, high].map((raw) => subject.instanceOf(owner, raw));
    if (low > high && owner.category !== "angle") {
      const range = ["a random value from ", operandText(owner, low), " to ", operandText(owner, high)];
      return [[Class.random(dice, ...ends), badArgument(describeRefusalParts(range, reversedRangeReason).join(""))]];
    }
    return [
      [Class.random(dice, ...ends).raw(), asPassed(type, generator.nextBetween(type, low, high))],
      [Class.afterRandom(dice, ...ends).toString(), stateOf(generator)],
    ];
  });
}
