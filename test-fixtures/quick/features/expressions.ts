import { describeDimension } from "@fixity/core";
import { expect, test } from "vitest";
import { readInConfig } from "../../harness/config-expressions.ts";
import { catalogSpellings, readBackCases } from "./catalog.ts";
import { expectNone } from "./checks.ts";
import { isFailure } from "./commands.ts";
import { corners } from "./modules.ts";
import { randomFor, repeat } from "./random.ts";

// The differential fuzzer of the three readers of unit expressions: the config's, Kotlin's and TypeScript's.

const { Quantity } = corners;

const words = [
  ..."m km s h min kg g J kJ W K °C °F mol N ° deg C F fl oz t hp M bar a % degC ΔK Δ° m^2 cm^2 l ft lb".split(" "),
  ..."newton meter watt hour joules gram second degrees Celsius kelvin square pound foot US".split(" "),
];
const amounts = ["1", "2", "2.5", ".5", "3e2", "3/4", "2 1/2", "1 / 8", "1.5/4", "2.5 1/2", "7 1/100"];
const joints = [" ", " ", " ", "·", "·", "*", "/", "/", " / ", " per ", " × ", ""];

function expressionFrom(random, depth) {
  const factors = repeat(1 + random.below(depth === 0 ? 4 : 2), () => {
    const word = random.pick(random.below(5) === 0 ? catalogSpellings : words);
    const inner = depth < 2 && random.below(8) === 0 ? `(${expressionFrom(random, depth + 1)})` : word;
    const count = random.below(20) === 0 ? random.pick(["100 ", "1/", "2.5"]) : "";
    return count + inner + (random.below(6) === 0 ? random.pick(["^2", "²", "^-1", "⁻²", "^(3)"]) : "");
  });
  return factors.reduce((text, factor) => text + random.pick(joints) + factor);
}

/** Units whose parentheses may have been left out, which chance would seldom give. */
function dataSheetUnitFrom(random) {
  const divisors = repeat(2, () => random.pick(["kg", "g", "K", "°C", "mol", "m", "m^2", "s", "h"]));
  return `${random.pick(["J", "kJ", "cal", "W", "kg", "km", "N·m"])}/${divisors.join(random.pick(["·", "*"]))}`;
}

// What docs/unit-expressions.md says that only one side refuses.
const onlyAtRunTime = /is out of place|needs parentheses to take a power|is a scale only by itself|its fraction could/;
const onlyInConfig = /must be from 1e-75 to 1e75/;

function disagreementOf(text, [dimension, size, isPoint]) {
  const inConfig = readInConfig(text);
  if (isFailure(dimension)) {
    return "problem" in inConfig || onlyAtRunTime.test(dimension) ? [] : `${text}: a config reads it, but ${dimension}`;
  }
  if ("problem" in inConfig) return onlyInConfig.test(inConfig.problem) ? [] : `${text}: only ${inConfig.problem}`;
  // In a config, a lone scale counts by its size.
  const isSame =
    describeDimension(inConfig.dimension) === dimension &&
    (isPoint || Math.abs(inConfig.size.toNumber() / size - 1) < 1e-15);
  return isSame
    ? []
    : `${text}: ${size} of ${dimension}, but in a config ${inConfig.size} of ${describeDimension(inConfig.dimension)}`;
}

export function describeExpressions({ ask, check }) {
  test("a config and both targets read a random unit expression alike, and it prints back as itself", async () => {
    const random = randomFor("expressions");
    const texts = repeat(6000, (turn) => {
      const unit = turn % 8 === 0 ? dataSheetUnitFrom(random) : expressionFrom(random, 0);
      return `${random.pick(amounts)} ${unit}`;
    });
    const answers = await ask(
      texts
        .map((text) => Quantity.parse(text))
        .flatMap((each) => [each.dimension(), each.inBaseUnits().amount(), each.isPoint()]),
    );
    expectNone(texts.flatMap((text, index) => disagreementOf(text, answers.slice(3 * index, 3 * index + 3))));

    const accepted = texts.filter((_, index) => !isFailure(answers[3 * index]));
    expect(Math.min(accepted.length, texts.length - accepted.length)).toBeGreaterThan(texts.length / 5);
    await check(accepted.flatMap((text) => readBackCases(Quantity, Quantity.parse(text))));
  });

  test("a unit that was stored in any form prints back as the same quantity", async () => {
    const random = randomFor("stored expressions");
    const stored = repeat(2000, (turn) => {
      const unit = turn % 8 === 0 ? dataSheetUnitFrom(random) : expressionFrom(random, 0);
      return Quantity.fromJSON(JSON.stringify({ value: "2", unit }));
    });
    const answers = await ask(stored);
    await check(
      stored.filter((_, index) => !isFailure(answers[index])).flatMap((each) => readBackCases(Quantity, each)),
    );
  });
}
