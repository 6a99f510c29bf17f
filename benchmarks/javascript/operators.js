import * as Angle from "../.work/primitives/src/Angle.js";
import * as Binary from "../.work/primitives/src/Binary.js";
import * as CheckedBinary from "../.work/primitives/src/CheckedBinary.js";
import * as CheckedDecimal from "../.work/primitives/src/CheckedDecimal.js";
import * as CheckedNanos from "../.work/primitives/src/CheckedNanos.js";
import * as Decimal from "../.work/primitives/src/Decimal.js";
import * as Nanos from "../.work/primitives/src/Nanos.js";
import { count, pairs } from "./inputs.js";

// The same loop twice, since an engine inlines only a call that always has the same target.
const loops = [
  (operate, left, right, results) => () => {
    for (let index = 0; index < count; index++) results[index] = operate(left[index], right[index]);
  },
  (operate, left, right, results) => () => {
    for (let index = 0; index < count; index++) results[index] = operate(left[index], right[index]);
  },
];

function rowOf(labels, contenders, { bits, resultOf, Results, tolerance }) {
  const Raws = bits === 64 ? BigInt64Array : Int32Array;
  const workloadOf = (operate, side) => {
    const inputs = pairs(labels[1], bits, resultOf);
    const [left, right] = [0, 1].map((at) => Raws.from(inputs, (pair) => (bits === 64 ? pair[at] : Number(pair[at]))));
    const results = new (Results ?? Raws)(count);
    return { operations: count, pass: loops[side](operate, left, right, results), answers: () => [...results] };
  };
  return { labels, tolerance, workloads: () => contenders.map(workloadOf) };
}

const productAt = (one) => (a, b) => (a * b) / one;
const quotientAt = (one) => (a, b) => (a * one) / b;

function quotient(a, b, one) {
  if (b === 0) throw new RangeError("Division by zero");
  return ((a * one) / b) | 0;
}

function checked(exact) {
  if (!(exact > -2147483649 && exact < 2147483648)) throw new RangeError("Overflow");
  return exact | 0;
}

/** In 32-bit integers alone. */
function productByHalves(a, b) {
  const low = Math.imul(a & 0xffff, b & 0xffff);
  const floored = Math.imul(a >> 16, b) + Math.imul(a & 0xffff, b >> 16) + (low >>> 16);
  return (floored + (((a ^ b) >>> 31) & (((low & 0xffff) + 0xffff) >>> 16))) | 0;
}

function productBySplitting(a, b) {
  return (Math.imul(a, (b / 1e5) | 0) + (((a * ((b % 1e5) | 0)) / 1e5) | 0)) | 0;
}

const intRows = [
  ["multiply at 65536, unchecked", (a, b) => Binary.times(a, b), (a, b) => productByHalves(a, b)],
  ["multiply at 1e5, unchecked", (a, b) => Decimal.times(a, b), (a, b) => productBySplitting(a, b)],
  ["divide at 65536, unchecked", (a, b) => Binary.div(a, b), (a, b) => quotient(a, b, 65536)],
  ["divide at 1e5, unchecked", (a, b) => Decimal.div(a, b), (a, b) => quotient(a, b, 1e5)],
  [
    "multiply at 65536, checked",
    (a, b) => CheckedBinary.times(a, b),
    (a, b) => checked((a * b) / 65536),
    productAt(65536n),
  ],
  [
    "multiply at 1e5, checked",
    (a, b) => CheckedDecimal.times(a, b),
    (a, b) => checked((a * b) / 1e5),
    productAt(100_000n),
  ],
  [
    "divide at 65536, checked",
    (a, b) => CheckedBinary.div(a, b),
    (a, b) => checked((a * 65536) / b),
    quotientAt(65536n),
  ],
  [
    "divide at 1e5, checked",
    (a, b) => CheckedDecimal.div(a, b),
    (a, b) => checked((a * 1e5) / b),
    quotientAt(100_000n),
  ],
].map(([work, ours, theirs, resultOf]) =>
  rowOf([`32-bit ${work}`, "whole range", "by hand"], [ours, theirs], { bits: 32, resultOf }),
);

const bareProduct = (a, b) => (a * b) / 1_000_000_000n;
const bareQuotient = (a, b) => (a * 1_000_000_000n) / b;

const longRows = ["small", "whole range"].flatMap((operands) =>
  [
    ["multiply, unchecked", (a, b) => Nanos.times(a, b), bareProduct, productAt],
    ["divide, unchecked", (a, b) => Nanos.div(a, b), bareQuotient, quotientAt],
    ["multiply, checked", (a, b) => CheckedNanos.times(a, b), bareProduct, productAt],
    ["divide, checked", (a, b) => CheckedNanos.div(a, b), bareQuotient, quotientAt],
  ].map(([work, ours, bare, resultAt]) =>
    rowOf([`64-bit ${work}`, operands, "bare"], [ours, bare], { bits: 64, resultOf: resultAt(1_000_000_000n) }),
  ),
);

const sineRows = ["small", "whole range"].map((operands) =>
  rowOf(
    ["sin of an Int angle", operands, "Math.sin"],
    [(a) => Angle.sin(a), (a) => Math.sin(a * (Math.PI / 2 ** 31))],
    { bits: 32, Results: Float64Array, tolerance: 1e-15 },
  ),
);

export const operatorRows = [...intRows, ...longRows, ...sineRows];
