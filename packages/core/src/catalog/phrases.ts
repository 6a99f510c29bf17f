/** Two words side by side that are units each, but that people do not write for the product of those. */
export interface Phrase {
  /** The spellings of each word. One of three letters or more, in lower case, stands for that word in any case. */
  readonly first: readonly string[];
  readonly second: readonly string[];
  /** Completes "… could mean", where the phrase is refused. */
  readonly meanings: string;
  /** The name of the unit that it is. Without one it is refused, and so is any phrase that a power follows. */
  readonly unit?: string;
  /** Set if a power shows that the product is meant, as in `kPa a^-1`. */
  readonly isProductIfRaised?: boolean;
}

const degree = ["°", "deg", "degree", "degrees"];
const fluid = ["fl", "fL", "Fl", "FL", "fl.", "fluid"];
const ounce = ["oz", "Oz", "OZ", "oz.", "ounce", "ounces"];
const fluidOunces = "the US fluid ounce, US fl oz, or the imperial fluid ounce, imp fl oz";
const orProduct = "or a product, which is written with ·";

function temperature(unit: string, symbol: string, ...second: string[]): Phrase {
  return { first: degree, second, unit, meanings: `the temperature unit ${symbol}, ${orProduct}` };
}

export const phrases: readonly Phrase[] = [
  temperature("degree Celsius", "°C", "C", "c", "celsius", "centigrade"),
  temperature("degree Fahrenheit", "°F", "F", "f", "fahrenheit"),
  temperature("kelvin", "K", "K", "kelvin", "kelvins"),
  temperature("rankine", "°R", "R", "rankine"),
  { first: fluid, second: ounce, meanings: fluidOunces },
  { first: ounce, second: fluid, meanings: fluidOunces },
  { first: fluid, second: ["dr", "dram", "drams"], meanings: "an eighth of a US fl oz, or an eighth of an imp fl oz" },
  {
    first: ["oz", "lb"],
    second: ["t", "tr"],
    meanings: `a troy weight, ozt or lbt, ${orProduct}`,
    isProductIfRaised: true,
  },
  {
    first: degree,
    second: ["N", "S", "W"],
    meanings: `an angle in a compass direction, which is written as its sign, ${orProduct}`,
    isProductIfRaised: true,
  },
  {
    first: ["psi", "bar", "mbar", "Pa", "hPa", "kPa", "MPa", "atm"],
    second: ["g", "a", "G", "A"],
    meanings: `a gauge or absolute pressure, which is written without the letter, ${orProduct}`,
    isProductIfRaised: true,
  },
  { first: ["C", "F"], second: degree, meanings: `a temperature difference, Δ°C or Δ°F, ${orProduct}` },
  { first: degree, second: ["day", "days"], meanings: `a temperature difference times a time, K·d, ${orProduct}` },
  { first: ["V", "kV", "A", "mA"], second: ["ac"], meanings: `alternating current, which is left out, ${orProduct}` },
  { first: ["%"], second: ["RH", "rH"], meanings: `a relative humidity, which is written as %, ${orProduct}` },
  { first: ["K", "M", "G"], second: ["\u03A9", "ohm", "ohms"], meanings: `a prefix, as in kΩ and MΩ, ${orProduct}` },
  {
    first: ["a"],
    second: ["second", "minute", "day", "week", "year", "yr"],
    meanings: `a rate, which is written with per, ${orProduct}`,
  },
];

const isAmong = (spellings: readonly string[], word: string): boolean =>
  spellings.includes(word) || (word.length > 2 && spellings.includes(word.toLowerCase()));

/** A leading `Δ`, which marks a difference, is passed over. */
export function phraseOf([first, second, ...others]: readonly string[]): Phrase | undefined {
  if (first === undefined || second === undefined || others.length > 0) return undefined;
  return phrases.find((phrase) => isAmong(phrase.first, first.replace(/^Δ/, "")) && isAmong(phrase.second, second));
}
