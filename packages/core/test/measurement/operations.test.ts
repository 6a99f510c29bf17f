import { describe, expect, test } from "vitest";
import { operationsOf } from "../../src/index.ts";
import { faultsIn, sampled } from "../arithmetic/check.ts";
import { uniform } from "../support/accuracy.ts";
import { moduleOf } from "../support/modules.ts";
import { effort, timeout } from "../support/random.ts";
import { rawOf } from "../tuples/samples.ts";
import { measurementConfigs } from "./configs.ts";

const isInDecibels = ({ kind }) => kind?.isLogarithmic === true;

/** Those that take decibels to another sort of amount or back, and `combine`. */
const isOfLevels = ({ name, variant, operands, result }) =>
  name === "combine" ||
  name.endsWith("Ratio") ||
  (variant !== undefined &&
    [result, ...operands.map(({ type }) => type)].some(isInDecibels) &&
    /^(from|to[PF]|times|div)/.test(name));

/** A raw value within ±`reach` in SI, or at the end of the range that is nearest. */
const rawWithin = (reach, format, random) => rawOf(uniform(random, -reach, reach), format);

/** Sampled operands and everyday ones. As in any conversion, an intermediate at the ends of a double's range may be lost. */
const everydayAndSampled = (count, reach) => (reference, random, operation) => {
  const isWithinDoubles = (raw, index) => {
    const { role, step } = reference.operands[index];
    const size = Math.abs(Number(raw));
    if (size === 0 || !Number.isFinite(size)) return true;
    return role === "gain" || role === "level" ? size * step.valueOf() < 2000 : size > 1e-100 && size < 1e100;
  };
  return [
    ...sampled(count)(reference, random, operation).filter((raws) => raws.every(isWithinDoubles)),
    ...Array.from({ length: count * effort }, () => reference.operands.map((each) => rawWithin(reach, each, random))),
  ];
};

test("the configs have every operation of levels", () => {
  const operations = moduleOf(measurementConfigs[0]).classes.flatMap(operationsOf).filter(isOfLevels);
  const ofKind = (kind) => [
    `${kind}.times(${kind}, Gain)`,
    `${kind}.times(Gain, ${kind})`,
    `${kind}.div(${kind}, Gain)`,
    `${kind}Level.from(${kind})`,
    `${kind}Level.to${kind}(${kind}Level)`,
    `${kind}Level.combine(${kind}Level, ${kind}Level)`,
  ];
  const ofRatio = (name) => [`Gain.to${name}Ratio(Gain)`, `Gain.from${name}Ratio(float64)`];
  expect(operations.map(({ id }) => id).sort()).toEqual(
    [...["Power", "Force"].flatMap(ofKind), ...["Power", "Amplitude"].flatMap(ofRatio)].sort(),
  );
});

describe.each(measurementConfigs.map((config, index) => [index, config]))(
  "mix %i of storages",
  { timeout },
  (_, config) => {
    test("gains and levels give the reference's result", () => {
      expect(faultsIn(config, everydayAndSampled(7, 60), isOfLevels)).toEqual([]);
    });

    test("angles that do not wrap give the reference's result", () => {
      const isWave = ({ name }) => ["sin", "cos", "tan"].includes(name);
      expect(faultsIn(config, everydayAndSampled(12, 7), isWave)).toEqual([]);
    });

    test("instants give the reference's result", () => {
      expect(faultsIn(config, sampled(40), ({ name }) => name.endsWith("EpochMilliseconds"))).toEqual([]);
    });
  },
);
