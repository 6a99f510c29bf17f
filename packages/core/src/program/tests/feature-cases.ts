import type { Unit } from "../../catalog/unit.ts";
import { constantsOf } from "../../model/constants.ts";
import { crossesOver, dynamicUnitsOf } from "../../model/dynamic-units.ts";
import { isInstant } from "../../model/instants.ts";
import type { MeasureClass, Module, ValueClass, ValueType } from "../../model/model.ts";
import { operationsOf } from "../../model/operations.ts";
import { evaluate, evaluateUncertain, type UncertainOperands } from "../../model/outcomes.ts";
import { evaluateSum } from "../../model/sums.ts";
import { textOf } from "../../model/text-forms.ts";
import type { Lift } from "../../model/uncertain-operations.ts";
import { itemAt } from "../../numeric/lists.ts";
import type { Scalar } from "../../numeric/scalar-types.ts";
import { isFloatBacked } from "../../plan/storage.ts";
import type { TestCase } from "./cases.ts";
import { extremesOf, randomValue, seededRandom, valuesAcross } from "./samples.ts";

// Cases for the generated tests of text, sums, uncertainty and the dynamic class.

/** A few raw values of a class, for generated tests of its text and its arrays. */
export function sampleValuesOf(type: ValueType): Scalar[] {
  const random = seededRandom(type.name);
  const { zero, lowest, highest } = extremesOf(type);
  return [...new Set([highest, randomValue(type, random), randomValue(type, random), lowest, zero])];
}

export interface TextCase {
  readonly raw: Scalar;
  /** Absent for the plain `toString`. */
  readonly unit: Unit | undefined;
  readonly text: string;
}

export function textCasesOf(owner: ValueClass): TextCase[] {
  const units = owner.category === "number" || isInstant(owner) ? [] : owner.kind.units;
  return sampleValuesOf(owner).flatMap((raw, index) =>
    [undefined, ...(index < 2 ? units : [])].map((unit) => ({ raw, unit, text: textOf(owner, raw, unit) })),
  );
}

/** Lists to add up: a short one, and one whose running total leaves the range. */
export function sumCasesOf(owner: ValueClass): TestCase[] {
  const { zero, lowest, highest } = extremesOf(owner);
  const [, first = zero, second = zero] = sampleValuesOf(owner);
  return [
    [first, second],
    [highest, highest, lowest, lowest],
  ].map((operands) => ({ operands, outcome: evaluateSum(owner, operands) }));
}

export interface ParseCase {
  readonly text: string;
  /** Absent if the text must be refused. */
  readonly raw: Scalar | undefined;
}

/** One of each unit that has a constant, by symbol and by name in turn, and a few texts that are no value. */
export function parseCasesOf(owner: ValueClass): ParseCase[] {
  const constants = new Map(constantsOf(owner).map(({ name, raw }) => [name, raw]));
  const zero = isFloatBacked(owner.storage) ? 0 : 0n;
  const symbol = owner.category === "number" ? "" : ` ${owner.kind.baseUnit.symbol}`;
  const ones =
    owner.category === "number"
      ? [{ text: "1", raw: owner.storage.oneValue }]
      : owner.kind.units.flatMap((unit, index) => {
          // A constant of a 32-bit float is rounded twice, and text only once.
          const raw = owner.storage.type.name === "float32" ? undefined : constants.get(unit.constant);
          return raw === undefined ? [] : [{ text: `1 ${index % 2 === 0 ? unit.symbol : unit.name}`, raw }];
        });
  const refused = ["", `1,5${symbol}`, `1e999${symbol}`, `1${symbol} ?`];
  return [{ text: `0${symbol}`, raw: zero }, ...ones, ...refused.map((text) => ({ text, raw: undefined }))];
}

const sizeOf = (raw: Scalar): Scalar => (raw < 0 ? -raw : raw);

export interface UncertainCase {
  readonly operands: UncertainOperands;
  readonly result: readonly [value: Scalar, uncertainty: Scalar];
}

/** Operands to try, likeliest first: random ones, and then every mix of a few that span each range. */
function* candidatesFor({ base, operands }: Lift): Iterable<Scalar[][]> {
  const random = seededRandom(`${base.id} ${operands.map(({ uncertainName }) => uncertainName)}`);
  for (let attempt = 0; attempt < 64; attempt++) {
    yield operands.map(({ type, uncertainName }) => [
      randomValue(type, random),
      ...(uncertainName === undefined ? [] : [sizeOf(randomValue(type, random))]),
    ]);
  }
  const choices = operands.map(({ type, uncertainName }) =>
    valuesAcross(type).flatMap((raw) =>
      uncertainName === undefined ? [[raw]] : valuesAcross(type).map((uncertainty) => [raw, uncertainty]),
    ),
  );
  yield* choices.reduce<Scalar[][][]>(
    (rows, each) => rows.flatMap((row) => each.map((parts) => [...row, parts])),
    [[]],
  );
}

/** A case that gives a result, with an uncertainty that is not zero if the classes can hold one. There is always one. */
export function uncertainCasesOf(operation: Lift): UncertainCase[] {
  let dull: UncertainCase | undefined;
  for (const operands of candidatesFor(operation)) {
    const outcome = evaluateUncertain(operation, operands);
    if ("failure" in outcome || !Number.isFinite(Number(outcome.value[1]))) continue;
    if (outcome.value[1] > 0) return [{ operands, result: outcome.value }];
    dull ??= { operands, result: outcome.value };
  }
  if (dull === undefined) throw new Error(`No operands give ${operation.base.id} a result with an uncertainty`);
  return [dull];
}

/** A few pairs of a raw value and a raw uncertainty. */
export function uncertainSamplesOf(owner: ValueType): [Scalar, Scalar][] {
  const random = seededRandom(`uncertain ${owner.name}`);
  return sampleValuesOf(owner).map((raw) => [raw, sizeOf(randomValue(owner, random))]);
}

export interface DynamicCases {
  /** Pairs of texts that mean one quantity. */
  readonly equal: readonly (readonly [string, string])[];
  /** Two texts, and that of their sum. */
  readonly sums?: readonly (readonly [string, string, string])[];
  /** Pairs of texts that cannot be added. */
  readonly mixed: readonly (readonly [string, string])[];
  /** A raw value of a class, and the text of the quantity that it crosses over as. */
  readonly crossings: readonly { readonly owner: MeasureClass; readonly raw: Scalar; readonly text: string }[];
}

export function dynamicCasesOf(module: Module, isPrecise = false): Required<DynamicCases> {
  const units = dynamicUnitsOf(module);
  const crossings = module.classes.flatMap((owner) => {
    if (isPrecise || !crossesOver(owner)) return [];
    const { unit, spelling } = units.crossingOf(owner);
    const raw = itemAt(sampleValuesOf(owner), 1);
    const toUnit = operationsOf(owner).find((operation) => operation.form === "toUnit" && operation.unit === unit);
    const amount = toUnit && evaluate(toUnit, [raw]);
    if (amount === undefined || "failure" in amount) throw new Error(`${owner.name} has no amount in ${unit.plural}`);
    return [{ owner, raw, text: `${amount.value} ${spelling}` }];
  });
  // By their names, which a config's own symbols cannot hide.
  const equal = [
    ["0.1 kilometer", "100 meters"],
    ["36 kilometers per hour", "10 meters/second"],
    ["1 kilowatt·hour", "3.6 megajoules"],
  ] as const;
  return {
    equal,
    sums: isPrecise
      ? [
          ["0.1 meters", "0.2 meters", "0.3 meters"],
          ["1/3 meters", "2/3 meters", "100 centimeters"],
        ]
      : [["1.5 kilometers", "500 meters", "2 kilometers"]],
    mixed: [
      ["1 meter", "1 second"],
      ["20 °C", "20 °C"],
    ],
    crossings,
  };
}
