import { describe, expect, test } from "vitest";
import { evaluateJoint, partsOf, splitByOperand, tupleOperationsOf } from "../../src/internal.ts";
import { randomValue } from "../arithmetic/samples.ts";
import { complexProduct, complexQuotient } from "../reference/complex.ts";
import { exactly, fromDecimal, pi, ratio, toDecimal, toDouble } from "../reference/exact.ts";
import { roundedWithin, show } from "../reference/expectations.ts";
import { formatsOf } from "../reference/formats.ts";
import { directionOf, wavesOf } from "../reference/trigonometry-rules.ts";
import { errorOf, expectWorst, uniform } from "../support/accuracy.ts";
import { double, moduleOf } from "../support/modules.ts";
import { effort, randomFor, timeout } from "../support/random.ts";
import { isAccepted } from "../tuples/check.ts";

function runnerOf(config) {
  const { operations } = tupleOperationsOf(moduleOf({ autoLink: true, ...config }));
  return (id, ...raws) => {
    const operation = operations.find((each) => each.id === id);
    if (operation === undefined) throw new Error(`There is no operation ${id}`);
    const outcome = evaluateJoint(operation, raws);
    return outcome.failure ?? outcome.value;
  };
}

const electrical = Object.entries({ V: "voltage", I: "current", Z: "resistance" });
const quotient = "ComplexV.div(ComplexV, ComplexI)";

describe("in doubles", () => {
  const run = runnerOf({ quantities: electrical.map(([name, kind]) => double(name, { kind, complex: true })) });

  test.each([
    [quotient, [-5, 10, 1, 2], [3, 4]],
    ["ComplexI.times(ComplexI, ComplexZ)", [1, 2, 3, 4], [-5, 10]],
    ["ComplexZ.magnitude(ComplexZ)", [3, -4], [5]],
    ["ComplexZ.magnitude(ComplexZ)", [3 * 2 ** 1020, 4 * 2 ** 1020], [5 * 2 ** 1020]],
    ["ComplexZ.magnitude(ComplexZ)", [3 * 2 ** -1074, 4 * 2 ** -1074], [5 * 2 ** -1074]],
    ["ComplexZ.phase(ComplexZ)", [0, 0], [0]],
    ["ComplexZ.phase(ComplexZ)", [-1, 0], [Math.PI]],
    ["ComplexZ.phase(ComplexZ)", [0, -1], [-Math.PI / 2]],
    ["ComplexZ.phase(ComplexZ)", [Number.MAX_VALUE, Number.MAX_VALUE], [Math.PI / 4]],
    ["ComplexZ.phase(ComplexZ)", [Number.MIN_VALUE, Number.MIN_VALUE], [Math.PI / 4]],
    ["ComplexZ.ofPolar(Z, float64)", [2, Math.PI / 2], [0, 2]],
    [quotient, [1e308, 1e308, 1e308, 1e308], [1, 0]],
    [quotient, [1e-308, 1e-308, 1e-308, -1e-308], [0, 1]],
    [quotient, [Number.MIN_VALUE, 0, 0, Number.MIN_VALUE], [0, -1]],
    [quotient, [2 ** 1023, 2 ** 1023, 1, 1], [2 ** 1023, 0]],
    [quotient, [1, 1, 1, 2 ** 1023], [2 ** -1023, -(2 ** -1023)]],
    [quotient, [1e308, 0, 0.1, 0], [Infinity, 0]],
    [quotient, [1, 1, Infinity, 0], [0, 0]],
  ])("%s of %j is exactly %j", (id, operands, expected) => {
    expect(run(id, ...operands).map((part) => part + 0)).toEqual(expected);
  });

  test("a quotient errs by at most 3 × 2⁻⁵² of its magnitude, wherever that fits", () => {
    expectWorst("quotient", 300, 3, (random) => {
      const size = random.pick([-307, -101, -99, 0, 99, 101, 307.9, uniform(random, -307, 307)]);
      const other = uniform(random, Math.max(-307, size - 306), Math.min(308, size + 306));
      const pairOf = (decades) => {
        const [length, angle] = [10 ** decades, uniform(random, -4, 4)];
        return [length * Math.cos(angle), length * Math.sin(angle)];
      };
      const [a, b] = random.shuffle([size, other]).map(pairOf);
      const expected = complexQuotient(a.map(exactly), b.map(exactly)).map(toDouble);
      const errors = run(quotient, ...a, ...b).map((part, at) => errorOf(part, expected[at], Math.hypot(...expected)));
      return [Math.max(...errors), a, b];
    });
  });

  test("a phase errs by at most 3 × 2⁻⁵² of itself, however small", () => {
    expectWorst("phase", 3000, 3, (random) => {
      const [x, y] = [0, 1].map(
        () => random.pick([1, -1]) * 10 ** uniform(random, -1, 1) * random.pick([1, 1, 1e-100, 1e100]),
      );
      return [errorOf(run("ComplexZ.phase(ComplexZ)", x, y)[0], Math.atan2(y, x)), x, y];
    });
  });
});

test("in fixed point, a division by zero fails, and a product that fits does not", () => {
  const run = runnerOf({
    numbers: [{ className: "N", internalType: "Long", oneValue: 1000 }],
    quantities: electrical.map(([className, kind]) => ({ className, kind, number: "N", complex: true })),
  });
  expect([run(quotient, 1n, 0n, 0n, 0n), run(quotient, 0n, 0n, 0n, 0n)]).toEqual(["fixedPoint", "fixedPoint"]);
  const large = 2n ** 62n + 1n;
  expect(run("ComplexI.times(ComplexI, ComplexZ)", large, 0n, 0n, 1000n)).toEqual([0n, large]);
});

const sizeOf = (parts) => parts.reduce((sum, part) => sum.add(part.abs()), ratio(0n));

/** By the operation's name: its parts in SI from those of its operands. */
const meanings = {
  plus: (a, b) => a.map((part, index) => part.add(b[index])),
  minus: (a, b) => a.map((part, index) => part.sub(b[index])),
  unaryMinus: (a) => a.map((part) => part.neg()),
  times: complexProduct,
  div: complexQuotient,
  conjugate: ([real, imaginary]) => [real, imaginary.neg()],
  magnitude: ([x, y]) => [fromDecimal(toDecimal(x.mul(x).add(y.mul(y))).sqrt())],
  phase: ([x, y]) => [directionOf(y, x).mul(pi).mul(2n)],
  ofPolar([length], [radians]) {
    const { cos, sin } = wavesOf(radians.div(pi).div(2n));
    return [cos.mul(length), sin.mul(length)];
  },
};

const storages = [{ floatType: "Double" }, { floatType: "Float" }, { number: "Fine" }, { number: "Binary" }];

test.each([...storages.keys()])(
  "every operation gives the reference's result in mix %i of storages",
  { timeout },
  (index) => {
    const units = { force: "POUND_FORCE", displacement: "METER", energy: "KILOJOULE", ratio: "UNITY" };
    const config = {
      autoLink: true,
      numbers: [
        { className: "Fine", internalType: "Long", oneValue: 10 ** 9, rounding: "nearest" },
        { className: "Binary", internalType: "Int", oneValue: 65536, rounding: "nearest" },
      ],
      quantities: Object.entries(units).map(([kind, oneUnit], at) => ({
        className: `Of_${kind}`,
        kind,
        oneUnit,
        complex: true,
        ...storages[(index + at * (index % 3)) % storages.length],
      })),
    };
    const [formats, random] = [formatsOf(config), randomFor(`complex ${index}`)];
    const formatsIn = (type) => partsOf(type).map(({ name }) => formats.get(name));
    const draw = (format) => {
      if (format.isFloat) return Math.fround(uniform(random, -3, 3));
      const raw = randomValue({ ...format, bits: Math.min(format.bits, 40) / 2 + 2 }, random);
      return raw === 0n ? 1n : raw;
    };
    const { operations } = tupleOperationsOf(moduleOf(config));
    expect([...new Set(operations.map(({ name }) => name))].sort()).toEqual(Object.keys(meanings).sort());

    const faults = operations.flatMap((operation) =>
      Array.from({ length: 4 * effort }).flatMap(() => {
        const [given, results] = [
          operation.operands.flatMap(({ type }) => formatsIn(type)),
          formatsIn(operation.result),
        ];
        const raws = given.map(draw);
        const amounts = raws.map((raw, at) => exactly(raw).mul(given[at].step));
        const steps = meanings[operation.name](...splitByOperand(operation, amounts)).map((x) =>
          x.div(results[0].step),
        );
        const expected = steps.map((part, at) => roundedWithin(part, sizeOf(steps).div(1n << 49n), results[at]));
        const outcome = evaluateJoint(operation, raws);
        if (isAccepted(outcome, expected)) return [];
        return `${operation.id} of ${raws.map(show)} gives ${outcome.failure ?? outcome.value.map(show)}, not ${expected.map((each) => each.describe())}`;
      }),
    );
    expect(faults).toEqual([]);
  },
);
