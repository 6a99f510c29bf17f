// Emitters rely on these promises, and the evaluator would not notice a broken one.

import { expect, test } from "vitest";
import { operationsOf } from "../../src/index.ts";
import { hasSum, liftsOf, standardNormal, sumPlanOf, tupleOperationsOf } from "../../src/internal.ts";
import { measurementConfigs } from "../measurement/configs.ts";
import { integerTypes } from "../reference/formats.ts";
import { moduleOf } from "../support/modules.ts";
import { timeout } from "../support/random.ts";
import { tupleConfigs } from "../tuples/configs.ts";
import { angleFields, conversionConfigs, numbersOf, quantityConfigs, shapeConfigs } from "./configs.ts";

const configs = [
  ...integerTypes.flatMap(numbersOf).map((number) => ({ numbers: [number] })),
  ...integerTypes.map((intType) => ({ angles: [{ className: "A", ...angleFields(intType) }] })),
  ...conversionConfigs,
  ...quantityConfigs,
  ...shapeConfigs,
  ...measurementConfigs.map((config, index) => ({
    ...config,
    autoLink: true,
    quantities: config.quantities.map((each) => ({
      ...each,
      complex: each.number !== "Unsigned",
      uncertainty: index % 2 === 0 || "correlated",
    })),
  })),
  ...tupleConfigs.filter((_, index) => index % 3 === 1).map(([, config]) => config),
];

/** Every expression and condition under `part`, but none inside the routines that it calls. */
function nodesIn(part, found = new Set()) {
  if (typeof part !== "object" || found.has(part)) return found;
  if ("op" in part) found.add(part);
  for (const key in part) if (key !== "routine" && key !== "bounds") nodesIn(part[key], found);
  return found;
}

const isNarrow = ({ bounds }) => bounds.min > -(2n ** 64n) && bounds.max < 2n ** 64n;

/** A product that is narrow enough counts as one factor. */
const factorsIn = (node) =>
  node.op === "multiply" && !isNarrow(node) ? [node.left, node.right].flatMap(factorsIn) : [node];

/** A dot or a cross product adds up wide products before it divides. */
const termsIn = (node) =>
  ["add", "subtract"].includes(node.op) && !isNarrow(node) ? [node.left, node.right].flatMap(termsIn) : [node];

function divisionFaults({ op, left, right }, allowsSums) {
  const factors = factorsIn(left);
  const parts = allowsSums ? factors.flatMap(termsIn).flatMap(factorsIn) : factors;
  return [
    factors.length > 3 ? `a ${op} has ${factors.length} factors` : [],
    parts.every(isNarrow) ? [] : `a ${op} has a wide factor`,
    isNarrow(right) ? [] : `a ${op} has a wide divisor`,
  ].flat();
}

function planFaults(plan, parameters, routines) {
  const nodes = [...nodesIn([plan.steps, plan.results ?? plan.result])];
  const locals = [...parameters, ...plan.steps.filter(({ step }) => step === "define").map(({ name }) => name)];
  const called = new Set(nodes.filter(({ op }) => op === "call").map(({ routine }) => routine));
  for (const routine of called) routines.add(routine);
  return [
    ...nodes
      .filter(({ type, op }) => type === "integer" && ["divide", "remainder"].includes(op))
      .flatMap((node) => divisionFaults(node, "results" in plan)),
    ...[...called].filter(({ name }) => locals.includes(name)).map(({ name }) => `a local hides the routine ${name}`),
  ];
}

test("no plan needs big integers to divide, or hides a routine that it calls", { timeout }, () => {
  const [faults, routines] = [[], new Set([standardNormal])];
  const check = (title, plan, parameters) =>
    faults.push(...planFaults(plan, parameters, routines).map((fault) => `${title}: ${fault}`));

  for (const [index, config] of configs.entries()) {
    const module = moduleOf(config);
    for (const { base, plan, slopes } of liftsOf(module)) {
      if (slopes !== undefined) check(`config ${index}, the slopes of ${base.id}`, slopes, []);
      if (plan !== undefined) check(`config ${index}, the uncertainty of ${base.id}`, plan, []);
    }
    for (const { id, work, operands } of tupleOperationsOf(module).operations) {
      const names = operands.map(({ name }) => name);
      if (typeof work === "function") check(`config ${index}, ${id}`, work(), names);
    }
    for (const owner of module.classes) {
      if (hasSum(owner)) check(`config ${index}, the sum of ${owner.name}`, sumPlanOf(owner), []);
      for (const { id, plan, operands } of operationsOf(owner)) {
        const names = operands.map(({ name }) => name);
        check(`config ${index}, ${id}`, plan, names);
      }
    }
  }
  // The loop also visits the routines that it adds.
  for (const { name, plan, parameters } of routines) check(name, plan, parameters);

  expect(routines.size).toBeGreaterThan(1);
  expect(faults).toEqual([]);
});
