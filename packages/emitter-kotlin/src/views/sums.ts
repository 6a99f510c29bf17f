import { atom, type Body, call, describeSum, integers, scalarTypes, sumPlanOf, type ValueClass } from "@fixity/core";
import { printPlan } from "../plans/body.ts";
import type { FileScope } from "../scope.ts";
import { binary, convert, method, type ScalarCode, typed } from "../syntax/code.ts";
import { literal, stringLiteral } from "../syntax/literals.ts";
import { construct, rawOf } from "./calls.ts";
import { type Declaration, declare } from "./declaration.ts";
import { printFailure } from "./messages.ts";

const { int64, uint64, float64 } = scalarTypes;

/** Adds up the `raw` value of each turn of the `loop`. */
function printSum(file: FileScope, owner: ValueClass, loop: string, raw: ScalarCode): Body {
  const { type } = owner.storage;
  const plan = sumPlanOf(owner);
  const totalType = type.category === "float" ? float64 : type === uint64 ? uint64 : int64;
  const total = typed(totalType, atom("total"));
  // The upper halves of 64-bit elements add up without wrapping, and so give an estimate of the total.
  const upperHalves = typed(int64, atom("upperHalves"));
  const needsEstimate = type.category === "integer" && type.bits === 64 && plan.result.fit !== "wrap";
  const counters = [
    { counter: total, term: type.category === "integer" && !type.signed ? convert(raw, totalType) : raw },
    ...(needsEstimate
      ? [{ counter: upperHalves, term: convert(typed(type, binary(raw, "shr", atom("32"))), int64) }]
      : []),
  ];
  const approximation = integers.multiply(integers.operand(1, int64), integers.constant(2n ** 32n));
  const ending = printPlan(plan, {
    file,
    readOperand: (index) => (index === 0 ? { ...total, approximation } : upperHalves),
    wrap: (value) => construct(file, owner, value),
    exception: () => printFailure(file, owner, stringLiteral("the sum")),
  });
  const statements = [
    ...counters.map(({ counter }) => `var ${counter.text} = ${literal(0, counter.type).text}`),
    `for (${loop}) {`,
    ...counters.map(({ counter, term }) => `\t${counter.text} += ${term.text}`),
    "}",
  ];
  return { statements: [...statements, ...ending.statements], value: ending.value };
}

export function declareArraySum(file: FileScope, owner: ValueClass): Declaration {
  const element = typed(owner.storage.type, atom("raw[index]"));
  const body = printSum(file, owner, "index in raw.indices", element);
  return declare(`public fun sum(): ${owner.name}`, body, describeSum(owner));
}

export function declareCollectionSums(file: FileScope, owner: ValueClass): Declaration[] {
  const { name } = owner;
  return [
    declare(
      `public fun Iterable<${name}>.sum(): ${name}`,
      printSum(file, owner, "element in this", rawOf(owner, atom("element"))),
      describeSum(owner),
    ),
    declare(`public fun Array<out ${name}>.sum(): ${name}`, method(call("asList"), "sum")),
  ];
}
