// Each case stands for a sort of fault that fixed-point and unit libraries have had.

import { describe, expect, test } from "vitest";
import { textOf } from "../../src/index.ts";
import { classOf, moduleOf, operationOf, run, unitOf, withNumber } from "../support/modules.ts";

describe("numbers", () => {
  const checked = withNumber("Int", 1e5);
  const binary = withNumber("Int", 65536);

  test("NaN is no number", () => {
    expect(run(checked, "N.from(float64)", Number.NaN)).toBe("fixedPoint");
  });

  test("a factor need not fit the type, nor lie on its steps", () => {
    expect(run(checked, "N.times(N, float64)", 100_000_000n, 0.000004)).toBe(400n);
    expect(run(checked, "N.times(N, float64)", 100n, 1e6)).toBe(100_000_000n);
  });

  test("an integer dividend need not fit the type", () => {
    expect(run(checked, "N.div(int32, N)", 100_000n, 10_000_000n)).toBe(100_000_000n);
  });

  test("a comparison neither throws nor wraps", () => {
    expect(run(checked, "N.compareTo(int32, N)", 100_000n, 100_000n)).toBe(1n);
    expect(run(withNumber("Int", 1e5, { checkOverflow: false }), "N.compareTo(int32, N)", 30_000n, 100_000n)).toBe(1n);
  });

  test("a binary scale rounds toward zero, as a decimal one does", () => {
    expect(run(binary, "N.times(N, N)", -1n, 32768n)).toBe(0n);
  });

  test("every failure of a checked class is its own exception", () => {
    expect(run(withNumber("Short", 100), "N.times(N, N)", 30_000n, 30_000n)).toBe("fixedPoint");
    expect(run(withNumber("Long", 1e9), "N.div(N, N)", 1_000_000_000n, 0n)).toBe("fixedPoint");
  });

  test("a quotient of 2⁶³ is out of range, and one of −2³¹ is not", () => {
    expect(run(withNumber("Long", 2 ** 32), "N.div(N, N)", -(2n ** 31n), -1n)).toBe("fixedPoint");
    expect(run(binary, "N.div(N, N)", 65536n, -2n)).toBe(-2_147_483_648n);
  });

  test("the lowest value has a text", () => {
    expect(textOf(classOf(binary, "N"), -2_147_483_648n)).toBe("-32768");
  });

  test("only a square root has to fit, and not its scaled operand", () => {
    expect(run(binary, "N.sqrt(N)", run(binary, "N.from(int32)", 25_000n))).toBe(10_362_151n);
  });

  test.each([
    ["Int", 100_000n],
    ["Long", 10n ** 17n],
  ])("a power that lies on a step is exact on %s", (type, one) => {
    const power = (raw, exponent) => run(withNumber(type, one), "N.pow(N, int32)", raw, exponent);
    expect([power(-3n * one, 3n), power(one / 2n, -6n), power(5n * one, -2n)]).toEqual([
      -27n * one,
      64n * one,
      one / 25n,
    ]);
    expect(power(90n * one + 1n, 1n)).toBe(90n * one + 1n);
  });

  test("a large integer factor need not fit the type", () => {
    const fine = withNumber("Long", 1e12);
    expect(run(fine, "N.times(N, int32)", run(fine, "N.from(float64)", 0.0000001), 500_000_000n)).toBe(
      50n * 10n ** 12n,
    );
  });

  // The error bound would let an exact tie go either way.
  test.each(["Byte", "Short", "Int", "Long"])("a tie from a float goes away from zero on %s", (type) => {
    const module = withNumber(type, 4, { rounding: "floor" });
    for (const sign of [1, -1]) {
      const results = [
        run(module, "N.from(float64)", sign * 0.625),
        run(module, "N.times(N, float64)", 5n, sign * 0.5),
        run(module, "N.div(N, float64)", 5n, sign * 2),
        run(module, "N.div(float64, N)", sign * 1.25, 8n),
        run(module, "N.plus(N, float64)", BigInt(sign), sign * 0.375),
      ];
      expect(results).toEqual(Array(5).fill(BigInt(sign * 3)));
    }
  });
});

describe("quantities", () => {
  const displacements = [{ className: "D", number: "N", area: "A" }];
  const areas = [{ className: "A", floatType: "Double", displacement: "D" }];
  const space = withNumber("Int", 1e5, {}, { displacements, areas, speed: [{ className: "S", number: "N" }] });

  test("scaling 64 bits by a float keeps those that a Double cannot hold", () => {
    const wide = withNumber("Long", 1e9, {}, { displacements, areas });
    expect(run(wide, "D.times(D, float64)", 123456789012345679n, 1)).toBe(123456789012345679n);
  });

  test("an area need not fit the displacement that divides it", () => {
    expect(run(space, "A.div(A, D)", 1e6, 100_000_000n)).toBe(100_000_000n);
  });

  test("text has a point, the decimals of the step, and no space", () => {
    expect(textOf(classOf(space, "D"), run(space, "D.of(float64, METER)", 1.5))).toBe("1.50000m");
  });

  test("a count of a unit is no multiple of a rounded constant", () => {
    expect(run(space, "S.of(int32, KILOMETERS_PER_HOUR)", 1000n)).toBe(27_777_778n);
  });

  test("zero is not above minus zero", () => {
    expect(run(space, "A.compareTo(A, A)", 0, run(space, "A.unaryMinus(A)", 0))).toBe(0n);
  });

  test("a ratio does not depend on the units of its operands", () => {
    const [kilometer, meters] = [run(space, "D.of(int32, KILOMETER)", 1n), run(space, "D.of(int32, METER)", 500n)];
    expect(run(space, "D.div(D, D)", kilometer, meters)).toBe(2);
  });

  test("text never shows a minus sign before a zero", () => {
    const area = classOf(space, "A");
    expect([-0, -0.004, -0.005].map((raw) => textOf(area, raw))).toEqual(["0.00m^2", "0.00m^2", "-0.01m^2"]);
  });

  test("float-backed text rounds the decimal that the user sees", () => {
    expect(textOf(classOf(space, "A"), 1.005)).toBe("1.01m^2");
  });
});

describe.each([
  ["Double", { floatType: "Double" }, (amount) => amount],
  ["Long", { number: "N" }, (amount) => BigInt(Math.round(amount * 1e9))],
])("kinds and points on %s", (_, storage, raw) => {
  const quantities = Object.entries({
    Warming: "temperature",
    Spin: "spin",
    Frequency: "frequency",
    Torque: "torque",
    Power: "power",
  }).map(([className, kind]) => ({ className, kind, ...storage, units: kind === "spin" ? ["rpm"] : [] }));
  const points = [{ className: "Temperature", difference: "Warming" }];
  const module = withNumber("Long", 1e9, {}, { autoLink: true, quantities, points });
  const on = (scale, amount) =>
    run(module, `Temperature.of(${typeof amount === "bigint" ? "int32" : "float64"}, ${scale})`, amount);
  const rpm = (count) => run(module, "Spin.of(int32, REVOLUTION_PER_MINUTE)", count);

  test("2 °C − 1 °C is a change of 1 K, and no temperature", () => {
    const id = "Temperature.minus(Temperature, Temperature)";
    expect(operationOf(module, id).result.name).toBe("Warming");
    expect(run(module, id, on("CELSIUS", 2n), on("CELSIUS", 1n))).toBe(raw(1));
  });

  test("56.7 °C reads as 134.06 °F", () => {
    const type = classOf(module, "Temperature");
    expect(textOf(type, on("CELSIUS", 56.7), unitOf(type, "FAHRENHEIT"))).toBe("134.06°F");
  });

  test("whole amounts that are one temperature have the same bits", () => {
    expect([32n, 212n, -40n].map((amount) => on("FAHRENHEIT", amount))).toEqual([273.15, 373.15, 233.15].map(raw));
    expect([0n, 100n, -40n].map((amount) => on("CELSIUS", amount))).toEqual([273.15, 373.15, 233.15].map(raw));
  });

  test("60 rpm as a frequency is 1 Hz", () => {
    // No Double is 2π, so a spin that is held in radians per second may come out one place off.
    expect(Number(run(module, "Spin.toFrequency(Spin)", rpm(60n))) / Number(raw(1))).toBeCloseTo(1, 15);
    const inTurns = quantities.map((each) => (each.kind === "spin" ? { ...each, oneUnit: "rpm" } : each));
    const exact = withNumber("Long", 1e9, {}, { autoLink: true, quantities: inTurns });
    expect(run(exact, "Spin.toFrequency(Spin)", raw(60))).toBe(raw(1));
  });

  test("10000 N·m at 250 rpm is 261799.388 W", () => {
    const power = run(module, "Torque.times(Torque, Spin)", raw(10_000), rpm(250n));
    expect(textOf(classOf(module, "Power"), power)).toBe("261799.388W");
  });
});

describe("angles", () => {
  const angle = (intType, fields) => moduleOf({ angles: [{ className: "A", intType, ...fields }] });

  test("270° is exact in a byte", () => {
    const module = angle("UByte");
    const raw = run(module, "A.of(int32, DEGREES)", 270n);
    expect([raw, run(module, "A.toDouble(A, DEGREES)", raw)]).toEqual([192n, 270]);
    expect(textOf(classOf(module, "A"), raw)).toBe("270°");
  });

  test("two half turns are none, and the sine of one is zero", () => {
    const module = angle("Short");
    const halfTurn = run(module, "A.of(int32, DEGREES)", 180n);
    expect(run(module, "A.plus(A, A)", halfTurn, halfTurn)).toBe(0n);
    expect(run(module, "A.sin(A)", halfTurn)).toBe(0);
  });

  test.each(["UByte", "Short", "Int", "ULong"])("the origin has the direction 0 on %s", (intType) => {
    const module = withNumber("Int", 1000, {}, { angles: [{ className: "A", intType }] });
    const directions = [
      ...["N", "int32"].map((side) => run(module, `A.atan2(${side}, ${side})`, 0n, 0n)),
      ...[0, -0].flatMap((y) => [0, -0].map((x) => run(module, "A.atan2(float64, float64)", y, x))),
    ];
    expect(directions).toEqual(Array(6).fill(0n));
  });

  test("text is in the display unit unless another is named, and drops trailing zeros", () => {
    const type = classOf(angle("Short", { displayUnit: "Radians" }), "A");
    expect(textOf(type, 16384n)).toBe("1.6rad");
    expect(textOf(type, 16384n, undefined, 3)).toBe("1.571rad");
    expect(textOf(type, 16384n, unitOf(type, "DEGREES"), 3)).toBe("90°");
  });
});
