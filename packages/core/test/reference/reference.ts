// What each operation must give, in plain rational arithmetic. Nothing in this folder imports from `src`, since two
// targets can agree on one mistake of the planner's.
//
// For a new operation, add a `rule` to one of the lists below. For a new kind or unit, add to a table in units.ts or
// listed-kinds.ts. Vectors and rotations are in tuples/.

import { comparisonRules } from "./comparison-rules.ts";
import { floatRules } from "./float-rules.ts";
import { resultFormatOf } from "./formats.ts";
import { functionRules } from "./function-rules.ts";
import { instantRules } from "./instant-rules.ts";
import { integerRules } from "./integer-rules.ts";
import { interpolationRules } from "./interpolation-rules.ts";
import { levelRules } from "./level-rules.ts";
import { multipleRules } from "./multiple-rules.ts";
import { nearestRules } from "./nearest-rules.ts";
import { operandOf } from "./rule.ts";
import { scaleRules } from "./scale-rules.ts";
import { trigonometryRules } from "./trigonometry-rules.ts";

const rules = [
  ...integerRules,
  ...nearestRules,
  ...floatRules,
  ...scaleRules,
  ...comparisonRules,
  ...multipleRules,
  ...interpolationRules,
  ...functionRules,
  ...trigonometryRules,
  ...levelRules,
  ...instantRules,
];

/** The one rule of the list that covers a call. Throws if there is none. */
export function ruleFor(call, id, candidates = rules) {
  const [found, rival] = candidates.filter(({ matches }) => matches(call, call.operands));
  if (found === undefined) throw new Error(`The reference does not know the meaning of ${id}`);
  if (rival !== undefined) throw new Error(`The reference has several rules for ${id}`);
  return found;
}

/** An operation's formats, and `expect`, which turns raw operands into an expectation. Throws if it is unknown. */
export function referenceFor(operation, formats) {
  const known = (value, what) => {
    if (value === undefined) throw new Error(`The reference does not know ${what} of ${operation.id}`);
    return value;
  };
  const formatOf = ({ name }) => known(formats.get(name), `the type ${name}`);
  const [owner, result] = [formatOf(operation.owner), resultFormatOf(formatOf(operation.result))];
  const operands = operation.operands.map(({ type }) => formatOf(type));
  const unit = operation.unit && known(owner.kind.units[operation.unit.constant], "the unit");
  const call = { name: operation.name, owner, result, unit, operands };

  const { expect } = ruleFor(call, operation.id);
  return {
    owner,
    result,
    operands,
    expect: (raws) => expect(call, ...raws.map((raw, index) => operandOf(raw, operands[index]))),
  };
}
