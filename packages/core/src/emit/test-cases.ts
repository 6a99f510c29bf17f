import type { Unit } from "../catalog/unit.ts";
import { type Operation, storageOf, type ValueClass } from "../model/model.ts";
import { evaluateSum } from "../model/sums.ts";
import { textOf } from "../model/text-forms.ts";
import type { Scalar } from "../numeric/scalar-types.ts";
import { evaluatePlan, type Outcome } from "../plan/evaluate.ts";
import { extremesOf, randomValue, seededRandom } from "./samples.ts";

export interface TestCase {
  readonly operands: readonly Scalar[];
  readonly outcome: Outcome;
}

export function evaluate(operation: Operation, operands: readonly Scalar[]): Outcome {
  return evaluatePlan(operation.plan, operands);
}

/** What sets a case apart from others, or nothing if a broken operation could well give the same result. */
function traitOf({ result }: Operation, { operands, outcome }: TestCase): number | undefined {
  if ("failure" in outcome) return undefined;
  const { value } = outcome;
  const { type } = storageOf(result);
  const isDull =
    typeof value === "number" ? !Number.isFinite(value) || value === 0 : value === 0n || value === type.max;
  if (isDull || (type.category === "integer" && value === type.min)) return undefined;
  return (operands.indexOf(value) + 1) * 2 + (value < 0 ? 1 : 0);
}

/**
 * A few cases that show whether an operation works, for generated tests. They are the same on every run, and there is
 * always one. `canPass` tells which operands a target can write, and must hold for zeros.
 */
export function passableCasesOf(operation: Operation, canPass: (operands: readonly Scalar[]) => boolean): TestCase[] {
  const random = seededRandom(operation.id);
  const run = (operands: readonly Scalar[]): TestCase => ({ operands, outcome: evaluate(operation, operands) });
  const isThorough = operation.shortcut === undefined || operation.shortcut.via === "value";
  const [wanted, perTrait] = isThorough ? [3, 2] : [1, 1];

  const cases: TestCase[] = [];
  const traitCounts: number[] = [];
  // A class may hold few results that are neither zero nor out of range, so the search goes on while it has none.
  for (let attempt = 0; cases.length < wanted && attempt < (cases.length === 0 ? 32 : 3 * wanted); attempt++) {
    const candidate = run(operation.operands.map(({ type }) => randomValue(type, random)));
    const trait = traitOf(operation, candidate);
    if (trait === undefined || !canPass(candidate.operands) || (traitCounts[trait] ?? 0) >= perTrait) continue;
    traitCounts[trait] = (traitCounts[trait] ?? 0) + 1;
    cases.push(candidate);
  }
  if (!isThorough && cases.length > 0) return cases;

  const extremes = operation.operands.map(({ type }) => extremesOf(type));
  cases.push(run(extremes.map(({ highest }) => highest)));
  const mayMeetZero = cases.length === 1 || ["div", "rem", "compareTo"].includes(operation.name);
  if (mayMeetZero) cases.push(run(extremes.map(({ zero }) => zero)));
  if (operation.name === "minus")
    cases.push(run(extremes.map(({ lowest, highest }, index) => (index === 0 ? lowest : highest))));
  return cases.filter(({ operands }) => canPass(operands));
}

/** The same for a target that can write any operand. */
export function testCasesOf(operation: Operation): TestCase[] {
  return passableCasesOf(operation, () => true);
}

/** A few raw values of a class, for generated tests of its text and its arrays. */
export function sampleValuesOf(type: ValueClass): Scalar[] {
  const random = seededRandom(type.name);
  const { zero, lowest, highest } = extremesOf(type);
  return [...new Set([highest, randomValue(type, random), randomValue(type, random), lowest, zero])];
}

/** The name of the generated test that an operation's cases belong in. */
export function testTitleOf({ form, name, unit }: Operation): string {
  return unit === undefined ? name : `${form === "fromUnit" ? "from" : "to"} ${unit.plural}`;
}

export interface TextCase {
  readonly raw: Scalar;
  /** Absent for the plain `toString`. */
  readonly unit: Unit | undefined;
  readonly text: string;
}

export function textCasesOf(owner: ValueClass): TextCase[] {
  const units = owner.category === "number" ? [] : owner.kind.units;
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
