import type { Operation } from "../model/model.ts";
import { evaluate } from "../model/outcomes.ts";
import type { Scalar } from "../numeric/scalar-types.ts";
import { type TestCase, traitOf } from "../program/tests/cases.ts";
import { extremesOf, randomValue, seededRandom } from "../program/tests/samples.ts";

/** A few cases that show whether an operation works. They are the same on every run, and there is always one. */
export function testCasesOf(operation: Operation): TestCase[] {
  const random = seededRandom(operation.id);
  const run = (operands: readonly Scalar[]): TestCase => ({ operands, outcome: evaluate(operation, operands) });
  const isThorough = operation.shortcut === undefined || operation.shortcut.via === "value";
  const [wanted, perTrait] = isThorough ? [3, 2] : [1, 1];

  const cases: TestCase[] = [];
  const traitCounts: number[] = [];
  for (let attempt = 0; cases.length < wanted && attempt < (cases.length === 0 ? 32 : 3 * wanted); attempt++) {
    const candidate = run(operation.operands.map(({ type }) => randomValue(type, random)));
    const trait = traitOf(operation, candidate);
    if (trait === undefined || (traitCounts[trait] ?? 0) >= perTrait) continue;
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
  return cases;
}

/** The name of the generated test that an operation's cases belong in. */
export function testTitleOf({ form, name, unit }: Operation): string {
  return unit === undefined ? name : `${form === "fromUnit" ? "from" : "to"} ${unit.plural}`;
}
