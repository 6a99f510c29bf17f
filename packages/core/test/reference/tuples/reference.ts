// What each operation on vectors and rotations must give: one expectation for each raw value of its result.
//
// A rule here takes `{ name, result }`, where `result` is the format of one such value, and then each operand as
// `{ raws, amounts, format }`.

import { fails, is } from "../expectations.ts";
import { partFormatsOf } from "../formats.ts";
import { ruleFor } from "../reference.ts";
import { operandOf } from "../rule.ts";
import { componentRules, scalarExpectation } from "./component-rules.ts";
import { rotationRules } from "./rotation-rules.ts";
import { vectorRules } from "./vector-rules.ts";

const rules = [...componentRules, ...vectorRules, ...rotationRules];

function formatOf({ name }, formats) {
  if (!formats.has(name)) throw new Error(`The reference does not know the type ${name}`);
  return formats.get(name);
}

/** An operation's formats, and `expect`, which takes the raw values of each operand. Throws if it is unknown. */
export function tupleReferenceFor({ id, name, operands: given, result: type }, formats) {
  const operands = given.map((operand) => formatOf(operand.type, formats));
  const [result] = partFormatsOf(formatOf(type, formats));
  const call = { name, result, operands };
  const { expect } = ruleFor(call, id, rules);
  const operandAt = (raws, index) => {
    const [format] = partFormatsOf(operands[index]);
    return { raws, format, amounts: raws.map((raw) => operandOf(raw, format).amount) };
  };
  return { operands, result, expect: (values) => expect(call, ...values.map(operandAt)) };
}

/** For each step of an array: what it does to an element, and whether it first multiplies by its factor. */
const steps = {
  add: { sum: "plus" },
  addToEach: { sum: "plus" },
  addAt: { sum: "plus" },
  subtractAt: { sum: "minus" },
  addScaled: { sum: "plus", isScaled: true },
  addScaledAt: { sum: "plus", isScaled: true },
  scale: { isScaled: true },
};

/**
 * A step is its operators, one after the other. A product may have several right values, so `expect` takes a function
 * that gives the outcome of the vector's own `times`, which has a rule above.
 */
export function stepReferenceFor({ id, name, owner, source, factor }, formats) {
  if (!Object.hasOwn(steps, name)) throw new Error(`The reference does not know the meaning of ${id}`);
  const { sum, isScaled } = steps[name];
  const operands = [owner, ...(sum ? [source] : []), ...(isScaled ? [factor] : [])].map((type) =>
    formatOf(type, formats),
  );
  const format = operands[0].component;
  function expect(values, times) {
    const change = isScaled ? times(values.slice(-2)) : { value: values[1] };
    if ("failure" in change) return [fails(change.failure, change.isForNaN)];
    if (sum === undefined) return change.value.map(is);
    return values[0].map((raw, axis) =>
      scalarExpectation(sum, format, { raw, format }, { raw: change.value[axis], format }),
    );
  }
  return { operands, result: format, expect };
}
