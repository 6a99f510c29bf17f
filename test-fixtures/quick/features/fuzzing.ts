import { describe, expect, test } from "vitest";
import { catalogSpellings, readBackCases } from "./catalog.ts";
import { expectNone } from "./checks.ts";
import { isFailure, labelOf } from "./commands.ts";
import { drawnModules, workshop } from "./modules.ts";
import { randomFor, repeat } from "./random.ts";

const { Measure } = workshop;
const debris = [
  ..."0159.,'eE+-−± \t\n\u00A0\u2009\u0000\u007F\u0085\u2028\uFEFF\uD83D*·/^()²⁻Δ°℃µμİıΣß٣５_\"\\{}[]:$%fdx😀",
  ...["NaN", "Infinity", "∞", "+/-", "e999999999", "e-400", " per ", "\\u00", "\\u0031", "\\n", "null", "__proto__"],
];

function mangle(text, random) {
  const [at, count] = [random.below(text.length + 1), random.below(3)];
  const inserted = random.pick(["", random.pick(debris), random.pick(debris), text.slice(random.below(at), at)]);
  const mangled = text.slice(0, at) + inserted + text.slice(at + count);
  return random.below(3) === 0 ? mangle(mangled, random) : mangled;
}

function numberFrom(random) {
  const decimals = random.pick(["", `.${random.digits(random.below(25))}`]);
  const exponent = random.pick(["", "", "", `e${random.below(20) - 10}`, `E${random.below(700) - 350}`]);
  return random.pick(["", "", "-", "+"]) + random.digits(1 + random.below(4)) + decimals + exponent;
}

const commonSpellings = "m km ft s h kg lb N W K °C °F Δ°C ΔK barg JD mpg mph rad ° % l Hz kWh degree".split(" ");

function expressionFrom(random, depth = 2) {
  const part = () => expressionFrom(random, depth - 1);
  const unit = () => random.pick(random.pick([catalogSpellings, commonSpellings]));
  if (depth === 0) return unit();
  return random.pick([
    unit,
    unit,
    () => part() + random.pick(["*", "·", " ", "/", " / ", " per "]) + part(),
    () => part() + random.pick(["*", " ", "/"]) + part(),
    () => part() + random.pick(["^2", "²", "^-1", "⁻³", "^(3)", "^0"]),
    () => `(${part()})`,
    () => `${unit()}/${random.pick(["100", "2.5"])} ${unit()}`,
  ])();
}

/** Each class, with the fields of a value that it can read. */
const readers = drawnModules.flatMap(({ module, api }) =>
  module.classes.flatMap(({ name, kind, uncertain }) => {
    const spellings = kind?.units.flatMap((unit) => [unit.symbol, unit.name, unit.plural.toUpperCase()]);
    const plain = (random) => ({ value: numberFrom(random), unit: spellings && random.pick(spellings) });
    const doubtful = (random) => ({ ...plain(random), uncertainty: numberFrom(random) });
    return [[api[name], plain], ...(uncertain ? [[api[uncertain.name], doubtful]] : [])];
  }),
);
readers.push(...repeat(12, () => [Measure, (random) => ({ value: numberFrom(random), unit: expressionFrom(random) })]));

function inputsFrom(random, count, write) {
  return repeat(count, () => {
    const [Class, fieldsFrom] = random.pick(readers);
    const text = write(fieldsFrom(random));
    return [Class, random.below(3) === 0 ? text : mangle(text, random)];
  });
}

export function textCommands(count) {
  const random = randomFor("texts");
  const write = ({ value, uncertainty, unit = "" }) => `${value}${uncertainty ? ` ± ${uncertainty}` : ""} ${unit}`;
  return inputsFrom(random, count, write).flatMap(([Class, text]) => {
    const read = Class.parse(text, random.below(8) === 0 ? random.pick([",", "·", "'"]) : undefined);
    const digits = random.pick([{}, { decimals: random.below(8) }, { significantDigits: 1 + random.below(20) }]);
    return [read.toJSON(), random.pick([read.toString(), read.format({ ...digits, useName: random.below(2) === 0 })])];
  });
}

function calculationFrom(random) {
  const quantity = (unit) => Measure.parse(`${numberFrom(random)} ${unit}`);
  const [unit, other] = [expressionFrom(random), expressionFrom(random, 1)];
  const temperature = () => random.pick(["K", "°C", "°F", "Δ°F", "ΔK", "mK", "(100 K)", "K·m/ft", "celsius"]);
  const operator = random.pick(["plus", "minus", "times", "div"]);
  const unary = random.pick(["inverse", "sqrt", "abs", "floor", "ceil", "round", "truncate", "inBaseUnits"]);
  return random.pick([
    quantity(unit),
    quantity(unit)[unary](),
    quantity(unit).pow(random.below(7) - 3),
    quantity(unit).times(quantity(other)),
    quantity(unit).div(quantity(other)),
    quantity(other).div(quantity(`(${other})/(${unit})`)),
    quantity(unit).inBaseUnits()[operator](quantity(unit)),
    quantity(temperature())[operator](quantity(temperature())).convertTo(temperature()),
  ]);
}

export function describeFuzzing({ ask, check }) {
  /** `ask` holds the targets to the same answers. */
  async function expectOnly(documented, commands) {
    const answers = await ask(commands);
    const failures = answers.filter(isFailure);
    expectNone(
      answers.flatMap((answer, index) =>
        isFailure(answer) && !documented.test(answer) ? `${labelOf(commands[index])}: ${answer}` : [],
      ),
    );
    // Inputs that all pass, or all fail, would show little.
    expect(Math.min(failures.length, answers.length - failures.length)).toBeGreaterThan(answers.length / 20);
    return answers;
  }
  const unreadable = /^!unreadable: Cannot read ".*" as \w+: \S/s;

  describe("both targets give the same answer, and only documented exceptions,", () => {
    test("for random and mangled texts", () => expectOnly(unreadable, textCommands(10_000)));

    test("for random and mangled JSON", () => {
      const inputs = inputsFrom(randomFor("JSON"), 10_000, JSON.stringify);
      return expectOnly(
        unreadable,
        inputs.map(([Class, json]) => Class.fromJSON(json).toJSON()),
      );
    });

    test("for random calculations, whose results read back as they are printed", async () => {
      const random = randomFor("calculations");
      const calculations = repeat(4000, () => calculationFrom(random));
      const answers = await expectOnly(
        /^!(unreadable|dimension): Cannot /,
        calculations.map((each) => each.toJSON()),
      );
      const results = calculations.filter((_, index) => !isFailure(answers[index]));
      await check(results.flatMap((each) => readBackCases(Measure, each)));
    });
  });
}
