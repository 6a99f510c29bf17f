import { describeCallParts, describeRefusalParts, failureWordsOf } from "../model/messages.ts";
import type { Operation, Precondition, ValueClass, ValueType } from "../model/model.ts";
import { itemAt } from "../numeric/lists.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { asJointPlan } from "../plan/joint-plan.ts";
import type { Routine } from "../plan/plan.ts";
import type { Body, Callee, Member, PlanBody } from "./program.ts";
import type { Statement, Term } from "./terms.ts";
import * as terms from "./terms.ts";
import { type CompositeType, isValueClass, plainTypes } from "./types.ts";

const { float64 } = scalarTypes;
const { text, exception, flag } = plainTypes;

export const doing = (...statements: readonly Statement[]): Body => ({ body: "statements", statements });

/** The body that returns one term. */
export const giving = (value: Term): Body => doing(terms.returning(value));

export function exactTextOf(owner: ValueClass | CompositeType): Callee {
  const parameters = [{ name: "self", type: owner }];
  return { owner, role: "method", name: "toMessageText", parameters, result: text, isInternal: true };
}

/** An operand as a message shows it: with all its digits, and the same in every target. */
export function shown(operand: Term): Term {
  const { type } = operand;
  if (type.category === "float") return terms.helper("floatToText", text, terms.convert(operand, float64));
  const isRounded = type.category === "composite" || (isValueClass(type) && type.category !== "number");
  return isRounded ? terms.call(exactTextOf(type), operand) : operand;
}

function outOfRangeOf(owner: ValueClass): Callee {
  const parameters = [
    { name: "operation", type: text },
    { name: "suspect", type: float64, fallback: terms.double(0) },
  ];
  return { owner, role: "factory", name: "outOfRange", parameters, result: exception, isInternal: true };
}

function reasonFor(result: ValueType, suspect: Term): Term {
  const { outOfRange, notANumber } = failureWordsOf(result);
  return terms.select(terms.helper("isNaN", flag, suspect), terms.text(notANumber), terms.text(outOfRange));
}

/** Builds a class's exception out of line, which keeps the operators small enough to inline. */
export function outOfRangeMember(owner: ValueClass): Member {
  const callee = outOfRangeOf(owner);
  return {
    ...callee,
    body() {
      const [{ type }, reason] = [failureWordsOf(owner), reasonFor(owner, terms.parameter(1, float64))];
      return giving(terms.helper("cannotHold", exception, terms.text(type), terms.parameter(0, text), reason));
    },
  };
}

/** The exception for a `result` that cannot hold what was `computed`. */
export function failureOf(result: ValueType, computed: Term, suspect?: Term): Term {
  if (isValueClass(result)) return terms.call(outOfRangeOf(result), ...(suspect ? [computed, suspect] : [computed]));
  const { type, outOfRange, notANumber } = failureWordsOf(result);
  // A duration fails only for a NaN.
  const reason =
    suspect === undefined || result.category === "duration"
      ? terms.text(suspect ? notANumber : outOfRange)
      : reasonFor(result, suspect);
  return terms.helper("cannotHold", exception, terms.text(type), computed, reason);
}

/** The language's own exception for a bad argument, which says what could not be computed. */
export function badArgument(computed: readonly (string | Term)[], reason: string): Term {
  return terms.helper("badArgument", exception, terms.message(describeRefusalParts(computed, reason)));
}

export function refusalOf(
  precondition: Precondition | undefined,
  computed: readonly (string | Term)[],
): PlanBody["refusal"] {
  return precondition && { when: precondition.isBroken, error: badArgument(computed, precondition.reason) };
}

export function bodyOfOperation(operation: Operation): Body {
  const { plan, operands, result, precondition } = operation;
  const inputs = terms.parametersOf(operands);
  const computed = (): (string | Term)[] => describeCallParts(operation, inputs.map(shown));
  return {
    body: "plan",
    plan: asJointPlan(plan),
    inputs,
    refusal: precondition && refusalOf(precondition, computed()),
    result: (raws) => terms.wrap(result, itemAt(raws, 0)),
    failure: (suspect) => failureOf(result, terms.message(computed()), suspect),
  };
}

export function bodyOfRoutine({ name, parameters, plan }: Routine): Body {
  return {
    body: "plan",
    plan: asJointPlan(plan),
    inputs: parameters.map((_, index) => terms.parameter(index, float64)),
    result: (raws) => itemAt(raws, 0),
    failure() {
      throw new Error(`The routine ${name} must not fail`);
    },
  };
}
