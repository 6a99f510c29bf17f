import Qty from "js-quantities";
import { unit } from "mathjs";
import { DistanceUnit, FloatLength, Length, Quantity } from "../.work/texts/src/index.js";

// Kilometers as text, to miles with two decimals.

const texts = Array.from({ length: 2000 }, (_, index) => `${(((index + 1) * 7919) % 9_999_991) / 1000} km`);

function over(inputs, operate, answerOf) {
  const results = new Array(inputs.length);
  const pass = () => {
    for (let index = 0; index < inputs.length; index++) results[index] = operate(inputs[index]);
  };
  return { operations: inputs.length, pass, answers: () => results.map(answerOf) };
}

const typed = (Class) => ({
  parse: (text) => Class.parse(text),
  format: (length) => length.format({ unit: DistanceUnit.MILE, decimals: 2 }),
});

const twoDecimals = (amount, symbol) => `${amount.toFixed(2)} ${symbol}`;

const dynamic = {
  parse: (text) => Quantity.parse(text),
  convert: (length) => length.convertTo("mi"),
  format: (length) => length.format({ unit: "mi", decimals: 2 }),
};

/** js-quantities keeps each value's conversions, so that after the first pass it would only look them up. */
function afresh(length) {
  length._conversionCache = {};
  return length;
}

const peers = {
  mathjs: {
    parse: (text) => unit(text),
    convert: (length) => length.to("mi"),
    format: (length) => length.to("mi").format({ notation: "fixed", precision: 2 }),
  },
  "js-quantities": {
    parse: (text) => Qty(text),
    convert: (length) => afresh(length).to("mi"),
    format: (length) => afresh(length).format("mi", twoDecimals),
  },
};

function contendersOf(step, fixity) {
  const workloadOf = (library) => () =>
    over(
      step === "parse" ? texts : texts.map(library.parse),
      library[step],
      step === "format" ? String : library.format,
    );
  return Object.fromEntries(Object.entries({ fixity, ...peers }).map(([name, library]) => [name, workloadOf(library)]));
}

export const textRows = Object.fromEntries([
  ...["parse", "format"].flatMap((step) => [
    [`Typed ${step}; Long`, contendersOf(step, typed(Length))],
    [`Typed ${step}; Double`, contendersOf(step, typed(FloatLength))],
  ]),
  ...["parse", "convert", "format"].map((step) => [`Dynamic ${step}; Double`, contendersOf(step, dynamic)]),
]);
