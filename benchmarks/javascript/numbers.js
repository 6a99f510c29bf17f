import { FixedPoint } from "@hastom/fixed-point";
import * as dnum from "dnum";
import { FlooredNanos, Nanos } from "../.work/units/src/index.js";
import { count, pairs } from "./inputs.js";

function onPairs(inputs, wrap, operate, unwrap) {
  const [left, right] = [0, 1].map((side) => inputs.map((pair) => wrap(pair[side])));
  const results = new Array(count);
  const pass = () => {
    for (let index = 0; index < count; index++) results[index] = operate(left[index], right[index]);
  };
  return { operations: count, pass, answers: () => results.map(unwrap) };
}

const rawOf = ({ raw }) => raw;

/** Each peer meets a class that rounds as it does: toward zero for one, and down for the other. */
function longRows(name, operands, resultOf, operations) {
  const inputs = () => pairs(operands, 64, resultOf);
  // Its operators change their receiver, so each works on a copy.
  const onCopy = (a, b) => operations.hastom(new FixedPoint(a.getBase(), 9n), b);
  const towardZero = {
    fixity: () => onPairs(inputs(), Nanos.raw, operations.fixity, rawOf),
    "@hastom/fixed-point": () =>
      onPairs(
        inputs(),
        (raw) => new FixedPoint(raw, 9n),
        onCopy,
        (x) => x.getBase(),
      ),
  };
  const down = {
    fixity: () => onPairs(inputs(), FlooredNanos.raw, operations.fixity, rawOf),
    dnum: () =>
      onPairs(
        inputs(),
        (raw) => [raw, 9],
        operations.dnum,
        ([raw]) => raw,
      ),
  };
  return [
    [`64-bit ${name}; ${operands}`, towardZero],
    [`64-bit ${name}, floored; ${operands}`, down],
  ];
}

const one = 1_000_000_000n;
const roundDown = { rounding: "ROUND_DOWN" };

export const numberRows = Object.fromEntries(
  ["small", "whole range"].flatMap((operands) => [
    ...longRows("multiply", operands, (a, b) => (a * b) / one, {
      fixity: (a, b) => a.times(b),
      hastom: (a, b) => a.mul(b),
      dnum: (a, b) => dnum.multiply(a, b, roundDown),
    }),
    ...longRows("divide", operands, (a, b) => (a * one) / b, {
      fixity: (a, b) => a.div(b),
      hastom: (a, b) => a.div(b),
      dnum: (a, b) => dnum.divide(a, b, roundDown),
    }),
  ]),
);
