// What holds to the bit, where the reference allows an error.

import { describe, expect, test } from "vitest";
import { repeated } from "../arithmetic/probes.ts";
import { tupleReferenceFor } from "../reference/tuples/reference.ts";
import { randomFor, timeout } from "../support/random.ts";
import { callerOf, drawn, load, outcomeOf, randomForCall } from "./check.ts";
import { floatConfig, signedTypes, tupleConfigs, uniformConfig } from "./configs.ts";
import { atCorners, cancelling, ofAnySize, usual } from "./samples.ts";

const operandNamesOf = ({ operands }) => operands.map(({ type }) => type.name);

describe.each(tupleConfigs)("on %s", { timeout }, (_, config) => {
  const { formats, operations } = load(config);
  const named = (wanted) => operations.filter(({ name }) => name === wanted);
  const casesOf = (operation) => {
    const reference = tupleReferenceFor(operation, formats);
    return drawn(2, [atCorners, ofAnySize, usual, cancelling])(reference, randomForCall(operation.id, reference));
  };

  test("a vector across itself is zero", () => {
    const withItself = named("cross").filter((each) => new Set(operandNamesOf(each)).size === 1);
    expect(withItself.length).toBeGreaterThan(2);
    for (const cross of withItself) {
      for (const [a] of casesOf(cross)) {
        expect(outcomeOf(cross, [a, a]).value?.map(Number), `${cross.id} of ${a}`).toEqual(
          a.length === 2 ? [0] : [0, 0, 0],
        );
      }
    }
  });

  test("the dot product commutes", () => {
    expect(named("dot").length).toBeGreaterThan(10);
    for (const dot of named("dot")) {
      const swapped = named("dot").find((each) => `${operandNamesOf(each).reverse()}` === `${operandNamesOf(dot)}`);
      expect(swapped.result, dot.id).toBe(dot.result);
      for (const [a, b] of casesOf(dot)) {
        expect(outcomeOf(swapped, [b, a]), `${dot.id} of ${a} and ${b}`).toEqual(outcomeOf(dot, [a, b]));
      }
    }
  });

  test("each quarter turn is exact", () => {
    const { bits, signed } = formats.get("Angle");
    const angleOf = (quarters) => BigInt[signed ? "asIntN" : "asUintN"](bits, BigInt(quarters) << BigInt(bits - 2));
    const { min } = formats.get("Length");
    const rotate = callerOf(config, "Length2.rotate(Length2, Angle)");
    const withoutSignedZeros = (raws) => raws.map((raw) => (raw === 0 ? 0 : raw));
    const vectors = casesOf(operations.find(({ id }) => id === "Length2.length(Length2)")).map(([vector]) => vector);
    // The lowest value has no opposite.
    for (const [x, y] of vectors.map((vector) => vector.map((raw) => (raw === min ? raw + 1n : raw)))) {
      const turns = [0, 1, 2, 3].flatMap((quarters) => rotate([x, y], [angleOf(quarters)]));
      expect(withoutSignedZeros(turns)).toEqual(withoutSignedZeros([x, y, -y, x, -x, -y, y, -x]));
    }
  });
});

/** Whole sides with a whole length, from Euclid's formula and from its like in three dimensions. */
function wholeLengthsOf(bits, random) {
  return repeated(20, () => {
    const width = random.pick([bits / 2 - 2, 1 + random.below(bits / 2 - 2)]);
    const [m, n, p, q] = [0, 1, 2, 3].map(() => 1n + random.bits(width));
    const sign = () => random.pick([1n, -1n]);
    return [
      { sides: [m * m - n * n, 2n * m * n * sign()], length: m * m + n * n },
      {
        sides: [m * m + n * n - p * p - q * q, 2n * (m * q + n * p) * sign(), 2n * (n * q - m * p)],
        length: m * m + n * n + p * p + q * q,
      },
    ];
  });
}

describe.each([
  ...signedTypes.map((type, index) => [type, uniformConfig({ internalType: type, oneValue: 10 }), 8 << index, BigInt]),
  // The bits that a float holds of a whole number, and for a double, of its square.
  ["Float", floatConfig("Float"), 24, Number],
  ["Double", floatConfig("Double"), 26, Number],
])("a whole length on %s", (type, config, bits, toRaw) => {
  const cases = wholeLengthsOf(bits, randomFor(`whole lengths ${type}`));
  const call = (name, sides, ...limit) => {
    const vector = `Length${sides.length}`;
    const id = `${vector}.${name}(${[vector, ...limit.map(() => "Length")].join(", ")})`;
    return callerOf(config, id)(sides.map(toRaw), ...limit.map((raw) => [toRaw(raw)]));
  };

  test("is within itself and one step more, but not within one step less", () => {
    for (const { sides, length } of cases) {
      const answers = [-1n, 0n, 1n].flatMap((off) => call("isWithin", sides, length + off));
      expect(answers, `${sides}`).toEqual([0n, 1n, 1n]);
    }
  });

  test("is not within itself after one step across it, however long it is", () => {
    for (const { length } of cases) {
      expect([call("isWithin", [length, 1n], length), call("isWithin", [0n, -1n, -length], length)]).toEqual([
        [0n],
        [0n],
      ]);
    }
  });

  test("is exact, and as a limit leaves its vector as it is", () => {
    for (const { sides, length } of cases) {
      expect(call("length", sides), `${sides}`).toEqual([toRaw(length)]);
      expect(call("clampLength", sides, length), `${sides}`).toEqual(sides.map(toRaw));
    }
  });
});
