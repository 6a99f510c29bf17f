import { itemAt } from "../numeric/lists.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { asJointPlan } from "../plan/joint-plan.ts";
import type { Body } from "../program/program.ts";
import type { Statement, Term } from "../program/terms.ts";
import * as terms from "../program/terms.ts";
import { BigLowering } from "./big.ts";
import type { Lowering } from "./lowering.ts";
import type { Machine } from "./machine.ts";
import { WordLowering } from "./words.ts";

function loweringFor(machine: Machine, inputs: readonly Term[]): Lowering {
  const { integers } = machine;
  return integers.representation === "words"
    ? new WordLowering(machine, integers, inputs)
    : new BigLowering(machine, integers, inputs);
}

function expressionOf(body: Body, machine: Machine): Term {
  const [only, ...others] = statementsOf(body, machine);
  if (only?.statement !== "return" || others.length > 0) throw new Error("A case for one unit must be one expression");
  return only.value;
}

/** A body as statements, with each width chosen for the machine and each conversion written out. */
export function statementsOf(body: Body, machine: Machine): readonly Statement[] {
  switch (body.body) {
    case "statements":
      return body.statements;
    case "plan": {
      const { inputs, prelude = [], refusal } = body;
      const lowering = loweringFor(machine, inputs);
      const guard = refusal ? [terms.throwingIf(lowering.condition(refusal.when), refusal.error)] : [];
      return [...prelude, ...guard, ...lowering.statements(body)];
    }
    case "byUnit": {
      const cases = body.cases.map(([unit, each]) => [unit, expressionOf(each, machine)] as const);
      return [{ statement: "byUnit", unit: body.unit, cases }];
    }
    case "sum": {
      const { owner, plan, failure } = body;
      // An integer total is declared by `addUp`, in the type that it chooses.
      const lowering = loweringFor(machine, [terms.local("total", scalarTypes.float64)]);
      const result = (raws: readonly Term[]): Term => terms.wrap(owner, itemAt(raws, 0));
      const loop = lowering.addUp(owner, plan);
      return [...loop, ...lowering.statements({ plan: asJointPlan(plan), result, failure: () => failure })];
    }
  }
}
