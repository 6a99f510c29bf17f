import { describe, expect, test } from "vitest";
import { expectNone } from "./checks.ts";
import { isFailure } from "./commands.ts";
import { float64, fraction, plus, times } from "./fractions.ts";
import { game } from "./modules.ts";
import { randomFor, repeat } from "./random.ts";

// Whatever a reader accepts, it has used every character of, and it prints back as the same value.

const { Mass, Quantity, UncertainMass } = game;

/** Without a zero, which would make the digits of an exponent count for nothing. */
const digitsFrom = (random) => repeat(1 + random.below(2), () => 1 + random.below(9)).join("");

function numberFrom(random) {
  const [decimals, exponent] = [`.${digitsFrom(random)}`, `e${random.pick(["", "-"])}${1 + random.below(8)}`];
  return digitsFrom(random) + random.pick(["", decimals]) + random.pick(["", "", exponent]);
}

const massFrom = (random) => random.pick(["kg", "g", "t"]);

/** Mostly well-formed, with a piece added, dropped or moved now and then. */
function shuffled(pieces, random) {
  const [at, other] = [random.below(pieces.length), random.pick([...pieces, "(", ")", ".5", "e2", "/4", "2"])];
  const changed = random.pick([
    pieces,
    pieces.toSpliced(at, 1),
    pieces.toSpliced(at, 0, other),
    pieces.with(at, other),
  ]);
  return changed.reduce((text, piece) => text + random.pick(["", " "]) + piece);
}

function uncertainFrom(random) {
  const [value, uncertainty, unit] = [numberFrom(random), numberFrom(random), massFrom(random)];
  const forms = [
    [value, "±", uncertainty, unit],
    [value, massFrom(random), "+/-", uncertainty, unit],
    ["(", value, "±", uncertainty, ")", unit],
    ["(", value, "±", uncertainty, `)e${1 + random.below(8)}`, unit],
  ];
  return shuffled(random.pick(forms), random);
}

function quantityFrom(random) {
  const amounts = [[numberFrom(random)], [digitsFrom(random), "/", digitsFrom(random)], [digitsFrom(random), " 3/7"]];
  const units = [
    ["kg"],
    ["m", "^2"],
    ["J", "/", "kg", "·", "K"],
    ["l", "/", "25", "km"],
    ["(", "m", "/", "s", ")", "^3"],
  ];
  return shuffled([...random.pick(amounts), ...random.pick(units)], random);
}

const readers = [
  ["a typed class", Mass, (random) => shuffled([numberFrom(random), massFrom(random)], random)],
  ["an uncertain class", UncertainMass, uncertainFrom],
  ["the dynamic class", Quantity, quantityFrom],
];

const inKilograms = { kg: "1", g: "0.001", t: "1000" };
const number = String.raw`((?:\d+ )?\d+ ?/ ?\d+|(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?)`;
const pair = String.raw`${number} ?(kg|g|t)? ?(?:±|\+/-) ?${number} ?(kg|g|t)?`;
const uncertainForms = [`${pair}()()`, String.raw`\( ?${pair} ?\)(e\d+)? ?(kg|g|t)?`].map(
  (form) => new RegExp(`^${form}$`),
);

/** What an uncertain text means by the grammar in the docs, or nothing if it has none of its forms. */
function meaningOf(text) {
  const [, value, valueUnit, uncertainty, unit, power, sharedUnit] =
    uncertainForms.map((form) => form.exec(text)).find(Boolean) ?? [];
  const amountOf = (digits) =>
    digits
      .replace(/ ?\/ ?/, "/")
      .split(" ")
      .map((part) => fraction(part.replace(/^\./, "0.").replace(/\.(?!\d)/, "")))
      .reduce(plus);
  const sizeOf = (digits, own) =>
    float64.nearest([amountOf(digits), fraction(`1${power ?? ""}`), fraction(inKilograms[own])].reduce(times));
  return value && [sizeOf(value, valueUnit || unit || sharedUnit), sizeOf(uncertainty, unit || sharedUnit)];
}

export function describeWholeTexts({ ask, check }) {
  async function acceptedOf(Class, textFrom, count) {
    const random = randomFor(`whole texts ${count}`);
    const texts = [...new Set(repeat(count, () => textFrom(random)))];
    const answers = await ask(texts.map((text) => Class.parse(text).toJSON()));
    // Digits count for nothing in an exponent that leaves nothing of a number, or in the power of units that cancel.
    const accepted = texts.filter(
      (text, index) => !isFailure(answers[index]) && !/e-?\d\d|(\w) ?\/ ?\1 ?\)/.test(text),
    );
    expect(Math.min(accepted.length, texts.length - accepted.length)).toBeGreaterThan(texts.length / 10);
    return accepted;
  }

  describe.each(readers)("whatever %s accepts", (_, Class, textFrom) => {
    test("changes with each of its digits, and is refused with a stray character anywhere", async () => {
      const texts = await acceptedOf(Class, textFrom, 500);
      const altered = texts.flatMap((text) =>
        Array.from(text.matchAll(/\d/g), ({ 0: digit, index }) => [
          text,
          text.slice(0, index) + (digit === "3" ? "4" : "3") + text.slice(index + 1),
        ]),
      );
      const meaning = (text) => (Class === Quantity ? Class.parse(text).inBaseUnits() : Class.parse(text)).toJSON();
      const answers = await ask(altered.flat().map(meaning));
      expectNone(
        altered.flatMap(([text, other], index) =>
          answers[2 * index] === answers[2 * index + 1] ? `${text} reads as ${other} does` : [],
        ),
      );

      const strays = texts.flatMap((text) =>
        repeat(text.length + 1, (at) => text.slice(0, at) + "?)(="[(at + text.length) % 4] + text.slice(at)),
      );
      await check(strays.map((text) => [Class.parseOrNull(text), null]));
    });

    test("prints back as the same value", async () => {
      const values = (await acceptedOf(Class, textFrom, 1000)).map((text) => Class.parse(text));
      // An uncertain class rounds its text unless it is asked for more digits than a double has.
      const digits = Class === UncertainMass ? { significantDigits: 50 } : {};
      const copies = values.flatMap((value) => [
        Class.parse(value.format(digits)).equals(value),
        Class.fromJSON(value.toJSON()).equals(value),
      ]);
      await check(copies.map((isSame) => [isSame, true]));
    });
  });

  test("an uncertain text is read only as the grammar says", async () => {
    const texts = await acceptedOf(UncertainMass, uncertainFrom, 4000);
    // Parentheses around the value alone add nothing.
    const meanings = texts.map((text) => meaningOf(text.replace(/^\( ?([^±+()]*?) ?\) ?/, "$1 ")));
    expect(texts.filter((_, index) => meanings[index] === undefined)).toEqual([]);
    await check(
      texts.flatMap((text, index) => [
        [UncertainMass.parse(text).value().raw(), meanings[index][0]],
        [UncertainMass.parse(text).standardUncertainty().raw(), meanings[index][1]],
      ]),
    );
  });
}
