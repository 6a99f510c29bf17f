import { pascalCase } from "../catalog/names.ts";
import { Factor } from "../numeric/factor.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { planAmplification, planCombination, planFromDecibels, planToDecibels } from "../plan/levels.ts";
import { roundedToNearest } from "./descriptions.ts";
import { type Level, type PointClass, type QuantityClass, storageOf } from "./model.ts";
import type { OperationSpec } from "./operation-list.ts";

const { float64 } = scalarTypes;

const ratios = [
  { name: "PowerRatio", perDecade: 10, meaning: "a ratio of powers, for which a factor of 10 is 10 dB" },
  {
    name: "AmplitudeRatio",
    perDecade: 20,
    meaning: "a ratio of root-power quantities, for which a factor of 10 is 20 dB",
  },
];

function* gainOperations(self: QuantityClass): Iterable<OperationSpec> {
  for (const { name, perDecade, meaning } of ratios) {
    const scale = { storage: storageOf(float64), reference: Factor.one, perDecade };
    yield {
      form: "method",
      name: `to${name}`,
      operands: [self],
      result: float64,
      description: `This as ${meaning}.`,
      plan: () => planFromDecibels(self.storage, scale),
    };
    yield {
      form: "factory",
      name: `from${name}`,
      operands: [float64],
      operandNames: ["ratio"],
      description: `The gain of ${meaning}. Zero gives -∞ dB, and a negative one NaN.`,
      plan: () => planToDecibels(scale, self.storage),
    };
  }
}

function* amplifications(self: QuantityClass, perDecade: number): Iterable<OperationSpec> {
  const { storage } = self;
  for (const gain of self.surroundings.gains ?? []) {
    const common = { form: "operator", variant: `${perDecade} dB` } as const;
    const described = (verb: string): string =>
      `This ${verb} by the gain, of which ${perDecade} dB are a factor of 10${roundedToNearest(storage)}`;
    const planned = (operation: "multiply" | "divide", index: number) => () =>
      planAmplification(storage, gain.storage, perDecade, operation, index);
    const times = { ...common, name: "times", commutes: true, description: described("amplified") };
    yield { ...times, operands: [self, gain], plan: planned("multiply", 0) };
    yield { ...times, operands: [gain, self], plan: planned("multiply", 1) };
    yield {
      ...common,
      name: "div",
      operands: [self, gain],
      description: described("attenuated"),
      plan: planned("divide", 0),
    };
  }
}

/** Those of a gain, or of a class that a gain scales. */
export function* decibelOperations(self: QuantityClass): Iterable<OperationSpec> {
  if (self.kind.isLogarithmic) yield* gainOperations(self);
  if (self.decibelsPerDecade !== undefined) yield* amplifications(self, self.decibelsPerDecade);
}

export function* levelOperations(self: PointClass, { of, reference, perDecade }: Level): Iterable<OperationSpec> {
  const scale = { storage: of.storage, reference, perDecade };
  const [variant, noun] = [`${perDecade} dB from ${reference}`, of.kind.name];
  yield {
    form: "factory",
    name: "from",
    operands: [of],
    variant,
    description: `The level of that ${noun}${roundedToNearest(self.storage)} Zero gives -∞, and a negative one NaN.`,
    plan: () => planToDecibels(scale, self.storage),
  };
  yield {
    form: "method",
    name: `to${pascalCase(noun)}`,
    operands: [self],
    result: of,
    variant,
    description: `The ${noun} at this level${roundedToNearest(of.storage)}`,
    plan: () => planFromDecibels(self.storage, scale),
  };
  yield {
    form: "method",
    name: "combine",
    operands: [self, self],
    description: `The level of two unrelated sources together, whose powers add up${roundedToNearest(self.storage)}`,
    plan: () => planCombination(self.storage),
  };
}
