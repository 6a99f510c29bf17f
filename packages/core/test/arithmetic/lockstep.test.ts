// The operations in which a number class stands where a float otherwise would.

import { describe, expect, test } from "vitest";
import { operationsOf } from "../../src/index.ts";
import { integerTypes } from "../reference/formats.ts";
import { moduleOf } from "../support/modules.ts";
import { randomFor, timeout } from "../support/random.ts";
import { cornersAndSampled, faultsIn } from "./check.ts";
import { angleFields, policies, roundings, scalesOf } from "./configs.ts";

const kinds = { Length: "displacement", Speed: "speed", Rate: "frequency", Time: "time" };

/** The two sides of each relation are in different number classes, of which `N` is on `type`. */
function configOf(type, index) {
  const random = randomFor(`lockstep ${type} ${index}`);
  const numbers = Object.entries({ N: type, M: random.pick(integerTypes) }).map(([className, internalType]) => ({
    className,
    internalType,
    oneValue: random.pick(scalesOf(internalType)),
    checkOverflow: policies[index],
    rounding: random.pick(roundings),
  }));
  return {
    lockstep: true,
    autoLink: true,
    ...(index > 0 && { time: "Time" }),
    numbers,
    quantities: Object.entries(kinds).map(([className, kind], at) => ({ className, kind, number: at % 2 ? "M" : "N" })),
    angles: [{ className: "Angle", ...angleFields(random.pick(integerTypes)) }],
  };
}

test("the configs have a number class on each side of a relation", () => {
  const idsIn = (index) =>
    moduleOf(configOf("Int", index))
      .classes.flatMap(operationsOf)
      .map(({ id, result }) => `${id}: ${result.name}`);
  expect(idsIn(0)).toEqual(expect.arrayContaining(["Rate.times(Rate, duration): N", "Rate.div(N, Rate): duration"]));
  expect(idsIn(1)).toEqual(
    expect.arrayContaining(["Rate.times(Rate, Time): N", "Rate.div(N, Rate): Time", "Time.div(M, Time): Rate"]),
  );
});

describe.each(integerTypes)("under lockstep on %s", { timeout }, (type) => {
  const faultsOf = (isWanted) =>
    policies.flatMap((_, index) => faultsIn(configOf(type, index), cornersAndSampled(6), isWanted));

  test("relations, and quotients within one class, give the reference's result", () => {
    const isWanted = ({ relation, owner, result }) =>
      relation !== undefined || (owner.category === "quantity" && result.category === "number");
    expect(faultsOf(isWanted)).toEqual([]);
  });

  test("an angle and a number give the reference's result", () => {
    const hasBoth = ({ operands, result }) => {
      const categories = [...operands.map(({ type }) => type), result].map(({ category }) => category);
      return categories.includes("angle") && categories.includes("number");
    };
    const isInverse = ({ name }) => ["atan2", "asin", "acos"].includes(name);
    expect(faultsOf((operation) => hasBoth(operation) && !isInverse(operation))).toEqual([]);
  });
});
