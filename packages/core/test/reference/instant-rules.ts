// Between an instant and milliseconds since 1970. A format's `epoch` is such a count.

import { half, larger, ratio } from "./exact.ts";
import { nearestResult, nonFiniteResult, resultWithin, roundedWithin } from "./expectations.ts";
import { rule } from "./rule.ts";

function fromMilliseconds({ result }, { raw, amount }) {
  if (amount === undefined) return nonFiniteResult(raw, result);
  const [steps, offset] = [amount.sub(result.epoch), ratio(result.epoch)].map((x) => x.div(1000n).div(result.step));
  const isExact = !result.isFloat && typeof raw === "bigint" && amount.abs().lt(2n ** 52n);
  if (isExact) return nearestResult(steps, result, { exact: true });
  return roundedWithin(steps, larger(steps.abs(), offset.abs()).div(1n << 50n), result);
}

function toMilliseconds({ result }, { raw, amount, format }) {
  const checked = { ...result, policy: "checked" };
  if (amount === undefined) return nearestResult(raw, checked);
  const sinceEpoch = amount.mul(1000n);
  const error = format.isFloat ? larger(sinceEpoch.abs(), ratio(format.epoch).abs()).div(1n << 50n) : 0n;
  const steps = sinceEpoch.add(format.epoch);
  return { ...resultWithin(steps, half.add(error), checked), steps };
}

export const instantRules = [
  rule("fromEpochMilliseconds(integer|float)", fromMilliseconds),
  rule("toEpochMilliseconds(point)", toMilliseconds),
];
