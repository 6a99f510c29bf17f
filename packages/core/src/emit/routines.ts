import type { Condition, Expression, Plan, Routine } from "../plan/plan.ts";
import type { CodeSymbol } from "./code.ts";

/** The routines that a node of a routine calls. Those work on floats alone. */
function calledIn(node: Expression | Condition): Routine[] {
  if (node.op === "call") return [node.routine, ...node.arguments.flatMap(calledIn)];
  if (node.op === "select") return [node.condition, node.whenTrue, node.whenFalse].flatMap(calledIn);
  if ("operand" in node) return calledIn(node.operand);
  return "left" in node ? [...calledIn(node.left), ...calledIn(node.right)] : [];
}

function nodesOf({ steps, result }: Plan): (Expression | Condition)[] {
  const inSteps = steps.flatMap((step): (Expression | Condition)[] => {
    if (step.step === "define") return [step.value];
    return step.step === "return" ? [step.when, step.result.value] : [step.when];
  });
  return [...inSteps, result.value];
}

const known = new WeakMap<Routine, readonly Routine[]>();

/** The routines that the symbols name, and those that they call in turn. */
export function routinesIn(symbols: readonly CodeSymbol[]): Routine[] {
  const routines = new Set(symbols.flatMap(({ routine }) => routine ?? []));
  // The set grows during the loop.
  for (const routine of routines) {
    const called = known.get(routine) ?? nodesOf(routine.plan).flatMap(calledIn);
    known.set(routine, called);
    for (const each of called) routines.add(each);
  }
  return [...routines];
}
