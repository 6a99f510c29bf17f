import { isClass } from "@fixity/core";
import { uncertainMeasuresOf } from "@fixity/core/internal";
import { describe, expect, test } from "vitest";
import { durationOf } from "./commands.ts";
import { sharedOperationsOf } from "./kotlin-calls.ts";
import { drawnModules, workshop } from "./modules.ts";
import { randomFor, repeat } from "./random.ts";
import { deviationOf, meanOf } from "./statistics.ts";

const product = (a, b) => a * b;
const quotient = (a, b) => a / b;

/** In coherent SI units. */
const formulas = {
  plus: (a, b) => a + b,
  minus: (a, b) => a - b,
  unaryMinus: (a) => -a,
  abs: Math.abs,
  sqrt: Math.sqrt,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  pow: Math.pow,
  times: product,
  torque: product,
  toSpeed: product,
  div: quotient,
  force: quotient,
  toSpin: (a, radius) => (radius === undefined ? 2 * Math.PI * a : a / radius),
  toFrequency: (a) => a / (2 * Math.PI),
};

function operandOf(api, { type, uncertainName }, { value, uncertainty }) {
  if (type.category === "duration") return durationOf(value);
  if (!isClass(type) && !uncertainName) return type.name === "int64" ? BigInt(value) : value;
  const symbol = type.kind?.baseUnit.symbol ?? "";
  return uncertainName
    ? api[uncertainName].parse(`${value} ± ${uncertainty} ${symbol}`)
    : api[type.name].parse(`${value} ${symbol}`);
}

export function describeUncertainty({ ask, check }) {
  describe("uncertainty", () => {
    test("every operation agrees with a Monte Carlo run", async () => {
      const random = randomFor("Monte Carlo");
      const cases = drawnModules.flatMap(({ module, api }) =>
        sharedOperationsOf(module).flatMap(({ base, owner, operands }) => {
          // Large enough that the coarsest class, with steps of 1/256, resolves the uncertainty of a quotient.
          const estimates = operands.map(({ uncertainName }, position) => {
            // These are far from straight over a wider range.
            if (["sin", "cos", "tan", "pow"].includes(base.name))
              return { value: 0.5 + position + random.uniform() / 2, uncertainty: uncertainName ? 1 / 128 : 0 };
            const value = position === 0 ? 2000 + random.below(2000) : 50 + random.below(50);
            return { value, uncertainty: uncertainName ? Math.ceil(value * (1 + random.uniform())) / 128 : 0 };
          });
          const formula = formulas[base.name];
          const runs = repeat(20_000, () =>
            formula(...estimates.map(({ value, uncertainty }) => value + uncertainty * random.normal())),
          );
          const [mean, deviation] = [meanOf(runs), deviationOf(runs)];
          const given = operands.map((operand, position) => operandOf(api, operand, estimates[position]));
          const result = api[owner?.uncertain.name ?? "UncertainDouble"].operate(base.name, ...given);
          const inSi = (part) => (isClass(base.result) ? part.toQuantity().inBaseUnits().amount() : part);
          // Of 20,000 runs, the mean is good to 0.7% of the deviation, and the deviation to 0.5%.
          return [
            [inSi(result.value()), (value) => Math.abs(value - mean) < 0.06 * deviation],
            [inSi(result.standardUncertainty()), (uncertainty) => Math.abs(uncertainty / deviation - 1) < 0.03],
          ];
        }),
      );
      expect(cases.length).toBeGreaterThan(300);
      await check(cases);
    });

    test("samples have the same bits in both targets, and a normal distribution", async () => {
      const random = randomFor("samples");
      // A Double, a Float, and fixed point in an Int, a UInt and a Long.
      const classes = [
        ["UncertainLength", "m", 1],
        ["UncertainEnergy", "J", 1],
        ["UncertainSpeed", "m/s", 1e3],
        ["UncertainForce", "N", 256],
        ["UncertainArea", "m^2", 1e9],
      ];
      const count = 2000;
      const raws = await ask(
        classes.flatMap(([name, symbol]) =>
          repeat(count, () =>
            workshop[name].parse(`500 ± 10 ${symbol}`).sample(random.uniform(), random.uniform()).raw(),
          ),
        ),
      );
      for (const [index, [name, , oneValue]] of classes.entries()) {
        const deviates = raws
          .slice(index * count, (index + 1) * count)
          .map((raw) => (Number(raw) / oneValue - 500) / 10);
        const shareBelow = (limit) => deviates.filter((each) => each < limit).length / count;
        expect(Math.abs(meanOf(deviates)), name).toBeLessThan(0.08);
        expect(Math.abs(deviationOf(deviates) - 1), name).toBeLessThan(0.06);
        expect(Math.abs(shareBelow(1) - 0.8413), name).toBeLessThan(0.03);
        expect(Math.abs(shareBelow(-2) - 0.0228), name).toBeLessThan(0.012);
      }
    });

    test("JSON reads back with the same bits, and text within a sixth of the uncertainty", () => {
      const random = randomFor("uncertain text");
      return check(
        drawnModules.flatMap(({ module, api }) =>
          uncertainMeasuresOf(module).flatMap(({ uncertain, kind }) =>
            repeat(30, () => {
              const Class = api[uncertain.name];
              const [value, uncertainty] = [1e4 * random.uniform(), 10 ** (3 * random.uniform())];
              const measured = Class.parse(`${value} ± ${uncertainty} ${kind.baseUnit.symbol}`);
              const isNear = (expected) => (amount) => Math.abs(amount - expected) < uncertainty / 6 + 0.004;
              return [
                [Class.fromJSON(measured.toJSON()).equals(measured), true],
                ...[measured.toString(), measured.format({ useName: true })].flatMap((text) => [
                  [Class.parse(text).value().toQuantity().inBaseUnits().amount(), isNear(value)],
                  [Class.parse(text).standardUncertainty().toQuantity().inBaseUnits().amount(), isNear(uncertainty)],
                ]),
              ];
            }).flat(),
          ),
        ),
      );
    });
  });
}
