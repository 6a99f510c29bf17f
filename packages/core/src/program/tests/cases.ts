import { type Operation, storageOf, type ValueType } from "../../model/model.ts";
import { isRefused } from "../../model/outcomes.ts";
import { shapeOf } from "../../model/shapes.ts";
import { itemAt } from "../../numeric/lists.ts";
import { type Scalar, type ScalarType, scalarTypes } from "../../numeric/scalar-types.ts";
import { evaluatePlan, type Outcome } from "../../plan/evaluate.ts";
import type { Plan } from "../../plan/plan.ts";
import { cellOf, outcomeCell, rawOfAmount } from "./cells.ts";
import { extremesOf, type Random, randomValue, seededRandom } from "./samples.ts";

export interface TestCase {
  readonly operands: readonly Scalar[];
  readonly outcome: Outcome;
}

/** A case as cells. */
export type Cells = readonly [operands: readonly string[], result: string];

/** The narrowest plain type among an operation's overloads, and whether one of those has a plan of its own. */
export interface Narrowest {
  readonly type: ScalarType;
  readonly hasOwnPlan: boolean;
}

/** What sets a case apart from others, or nothing if a broken operation could well give the same result. */
export function traitOf({ result }: Operation, { operands, outcome }: TestCase): number | undefined {
  if ("failure" in outcome) return undefined;
  const { value } = outcome;
  const { type } = storageOf(result);
  const isDull =
    typeof value === "number" ? !Number.isFinite(value) || value === 0 : value === 0n || value === type.max;
  if (isDull || (type.category === "integer" && value === type.min)) return undefined;
  return (operands.indexOf(value) + 1) * 2 + (value < 0 ? 1 : 0);
}

/** Amounts for the first, the second and the third operand, the likeliest to give a short result first. */
const roundAmounts = [
  [1.5, 2, 0.5],
  [3, 2, 0.5],
  [4, 3, 1],
  [1, 1, 0.5],
  [0.5, 0.25, 0.5],
];

const longestRoundCell = 7;

/** A case that a reader can check by eye, if the types hold one. */
function roundCaseOf(operation: Operation, types: readonly ValueType[]): TestCase | undefined {
  let first: TestCase | undefined;
  for (const amounts of roundAmounts) {
    const operands = types.flatMap((type, index) => {
      const amount = itemAt(amounts, index);
      return rawOfAmount(type, type.category === "angle" ? 45 * Math.ceil(amount - 0.5) : amount) ?? [];
    });
    if (operands.length < types.length) continue;
    if (isRefused(operation, operands)) continue;
    const candidate = { operands, outcome: evaluatePlan(operation.plan, operands) };
    if (traitOf(operation, candidate) === undefined) continue;
    const cell = outcomeCell(operation.result, candidate.outcome);
    if (cell.length <= longestRoundCell && !cell.startsWith("#")) return candidate;
    first ??= candidate;
  }
  return first;
}

/** A plain 32-bit float must be one that a double holds in the same few digits. */
export function randomOperand(type: ValueType, random: Random): Scalar {
  if (type !== scalarTypes.float32) return randomValue(type, random);
  return ((random() < 0.4 ? -1 : 1) * (1 + Math.floor(random() * 2 ** (2 + random() * 9)))) / 8;
}

function findCases(operation: Operation, narrowest: Narrowest | undefined, seed: string): TestCase[] {
  const random = seededRandom(seed);
  const wide = operation.operands.map(({ type }) => type);
  const narrow = wide.map((type) => (narrowest !== undefined && "bits" in type ? narrowest.type : type));
  const run = (drawn: readonly Scalar[]): TestCase => {
    // The one precondition on scalars is that the last two are in order.
    const operands = isRefused(operation, drawn) ? [...drawn.slice(0, -2), ...drawn.slice(-2).toReversed()] : drawn;
    return { operands, outcome: evaluatePlan(operation.plan, operands) };
  };

  const round = roundCaseOf(operation, narrow);
  const cases = round === undefined ? [] : [round];
  const drawUntil = (wanted: number, types: readonly ValueType[]): void => {
    const spares: TestCase[] = [];
    // A class may hold few results that are neither zero nor out of range, so the search goes on while it has none.
    for (let attempt = 0; cases.length < wanted && attempt < (cases.length === 0 ? 32 : 9); attempt++) {
      const candidate = run(types.map((type) => randomOperand(type, random)));
      const trait = traitOf(operation, candidate);
      if (trait === undefined) continue;
      // A third case with the same trait is held back, in the hope of one with another, such as a negative result.
      const alike = cases.filter((each) => traitOf(operation, each) === trait);
      (alike.length < 2 ? cases : spares).push(candidate);
    }
    cases.push(...spares.slice(0, wanted - cases.length));
  };
  if (narrowest !== undefined) drawUntil(narrowest.hasOwnPlan ? 3 : 1, narrow);
  const lacksNarrowCase = cases.length === 0;
  drawUntil(Math.max(3, cases.length + 2), wide);

  const extremes = wide.map(extremesOf);
  if (narrowest?.hasOwnPlan) cases.push(run(narrow.map((type) => extremesOf(type).highest)));
  cases.push(run(extremes.map(({ highest }) => highest)));
  if (lacksNarrowCase || ["div", "rem", "compareTo"].includes(operation.name)) {
    cases.push(run(extremes.map(({ zero }) => zero)));
  }
  if (operation.name === "minus") {
    cases.push(run(extremes.map(({ lowest, highest }, index) => (index === 0 ? lowest : highest))));
  }
  return cases;
}

const known = new WeakMap<Plan, { readonly narrowest: Narrowest | undefined; readonly cells: readonly Cells[] }>();

/**
 * A few cases that show whether an operation works: a round one, random ones, and the ends of the range. They are the
 * same on every run, and for every operation of its shape. At least one suits the `narrowest` overload.
 */
export function casesOf(operation: Operation, narrowest?: Narrowest): readonly Cells[] {
  const cached = known.get(operation.plan);
  const isSame = cached?.narrowest?.type === narrowest?.type && cached?.narrowest?.hasOwnPlan === narrowest?.hasOwnPlan;
  if (cached !== undefined && isSame) return cached.cells;
  const cells = findCases(operation, narrowest, shapeOf(operation).key).map(
    ({ operands, outcome }): Cells => [
      operation.operands.map(({ type }, index) => cellOf(type, itemAt(operands, index))),
      outcomeCell(operation.result, outcome),
    ],
  );
  known.set(operation.plan, { narrowest, cells });
  return cells;
}
