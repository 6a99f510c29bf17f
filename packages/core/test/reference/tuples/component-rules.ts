// Operations that treat each component as a scalar, and so follow the rules for scalars.

import { ruleFor } from "../reference.ts";
import { operandOf, rule } from "../rule.ts";
import { nearSum } from "./bounds.ts";

/** What the scalar operation `name` must give for raw values in these formats. */
export function scalarExpectation(name, result, ...operands) {
  const formats = operands.map(({ format }) => format);
  const call = { name, owner: formats[0], result, operands: formats };
  const id = `${name}(${formats.map((format) => format.name).join(", ")})`;
  return ruleFor(call, id).expect(call, ...operands.map(({ raw, format }) => operandOf(raw, format)));
}

export const along = ({ raws, format }, axis) => ({ raw: raws[raws.length === 1 ? 0 : axis], format });

const byComponent = ({ name, result }, ...operands) =>
  operands[0].raws.map((_, axis) => scalarExpectation(name, result, ...operands.map((each) => along(each, axis))));

/** A number class times a quantity that is stored in another way has no scalar operator. */
function product(call, vector, scalar) {
  const [a, b] = [vector.format, scalar.format];
  if (a.role !== "number" || b.role !== "quantity" || b.number === a.name) return byComponent(call, vector, scalar);
  return vector.amounts.map((each) => nearSum([each.mul(scalar.amounts[0])], call.result));
}

const scalar = "number|quantity|integer|float|duration";

export const componentRules = [
  rule("plus|minus|min|max(vector, vector)", byComponent),
  rule("unaryMinus|abs(vector)", byComponent),
  rule("lerp(vector, vector, number|float)", byComponent),
  rule(`div(vector, ${scalar})`, byComponent),
  rule(`times(vector, ${scalar})`, product),
  rule(`times(${scalar}, vector)`, (call, left, right) => product(call, right, left)),
];
