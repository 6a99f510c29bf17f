import { decimalToRational, parseDecimal, wholeDigitCount } from "../numeric/decimal.ts";
import { Factor, isSameFactor } from "../numeric/factor.ts";
import { bitLength } from "../numeric/integers.ts";
import { Rational } from "../numeric/rational.ts";
import { kinds } from "./catalog.ts";
import { type Dimension, isSameDimension, multiplyDimensions } from "./dimension.ts";
import { isGroupedUnit } from "./grouped-units.ts";
import { symbolKey } from "./names.ts";
import { phraseOf } from "./phrases.ts";
import { findAmong } from "./unit.ts";
import type { Measure } from "./unit-index.ts";

// docs/unit-expressions.md has the grammar, which each target's dynamic class reads too.

export const expressionLimits = { length: 1000, nesting: 32, exponent: 99, bits: 4096, wordsInName: 8 } as const;

/** Why a text is no unit expression. The message completes "…, because". */
export class ExpressionProblem extends Error {
  /** The part that names no unit, if that is the reason. */
  readonly unknownUnit: string | undefined;

  constructor(message: string, unknownUnit?: string) {
    super(message);
    this.unknownUnit = unknownUnit;
  }
}

export type UnitLookup = (spelling: string) => Measure | undefined;

// `2.5e3` or `pi`.
const numeral = String.raw`(?:(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|(?:pi|π)(?![^ ·/^()]))`;
// What follows `^`: `-2` or `(-2)`.
const integerPower = String.raw`(?:[+-]?\d+(?![\d.])|\([+-]?\d+\))`;
const raised = String.raw`${numeral}(?: ?\^ ?${integerPower})?`;
// The `-2·10^3/7` of `-2·10^3/7 m`.
const leadingAmount = new RegExp(String.raw`^([+-]?) ?(${raised}(?: ?[·/] ?${raised})*)(?![\d.]|[eE][+-]?\d| ?\^)`);
// The `2 1/2` of `2 1/2 lb`.
const mixedNumber = /^([+-]?)(\d+) ([1-9]\d?) ?\/ ?(\d+)(?![\d.]|[eE][+-]?\d| ?[·/^] ?[\d.])/;
export const tokenPattern: RegExp = new RegExp(String.raw`[·/()]|\^ ?${integerPower}?|${numeral}|[^ ·/^()]+`, "g");
const wholeNumeral = new RegExp(`^${numeral}$`);

const plain = (size: Factor): Measure => ({ size, dimension: {} });

// Multiplying would turn `1 500 m` into 500 m, and `5 ft 3 in` into an area.
const strayNumber = (): ExpressionProblem => new ExpressionProblem("a number in it has no `*` or `/` before it");

function numberFrom(text: string): Factor {
  const decimal = parseDecimal(text);
  if (decimal === undefined) return new Factor(new Rational(1n), 1);
  if (Math.abs(wholeDigitCount(decimal)) > 300) throw new ExpressionProblem("a number in it is far out of range");
  return new Factor(decimalToRational(decimal));
}

/** `left × right^power`. */
function combine(left: Measure, right: Measure, power: number): Measure {
  const { rational, piPower } = right.size;
  if (rational.numerator === 0n && power <= 0) throw new ExpressionProblem("it divides by zero");
  const bitsOf = ({ numerator, denominator }: Rational): number => bitLength(numerator) + bitLength(denominator);
  const dimension = multiplyDimensions(left.dimension, right.dimension, power);
  const exponents = [...Object.values(dimension), left.size.piPower + piPower * power];
  if (
    bitsOf(left.size.rational) + bitsOf(rational) * Math.abs(power) > expressionLimits.bits ||
    exponents.some((exponent = 0) => Math.abs(exponent) > expressionLimits.exponent)
  ) {
    throw new ExpressionProblem("its powers are too large");
  }
  return { size: left.size.times(new Factor(rational.pow(power), piPower * power)), dimension };
}

const isWord = (token: string): boolean => !/^[·/^()]/.test(token);

const endsRun = (token: string | undefined): boolean => token === undefined || ["·", "/", "per", ")"].includes(token);

/** Within an expression, a scale such as `degC` counts by its size. */
export function findScale(spelling: string): Measure | undefined {
  for (const { scales, dimension } of kinds) {
    const scale = findAmong(scales, spelling);
    if (scale !== undefined) return { size: scale.size, dimension };
  }
  return undefined;
}

/** A space binds tighter than `·` and `/`, which go from left to right: `J/kg K` is `J/(kg·K)`. */
class Parser {
  readonly #tokens: readonly string[];
  readonly #lookUp: UnitLookup;
  /** Whether the grammar alone counts, without the exceptions for how people write. */
  readonly #isLiteral: boolean;
  #position = 0;

  constructor(text: string, lookUp: UnitLookup, isLiteral = false) {
    this.#isLiteral = isLiteral;
    this.#tokens = text.replaceAll(" × ", "·").match(tokenPattern) ?? [];
    const find: UnitLookup = (spelling) => lookUp(spelling) ?? findScale(spelling);
    this.#lookUp = (spelling) => find(spelling) ?? (/^Δ./.test(spelling) ? find(spelling.slice(1)) : undefined);
  }

  get #next(): string | undefined {
    return this.#tokens[this.#position];
  }

  whole(): Measure {
    const measure = this.#quotient(0);
    if (this.#next !== undefined) throw new ExpressionProblem("a `)` in it closes nothing");
    return measure;
  }

  #quotient(depth: number): Measure {
    const divides = (): boolean => this.#next === "/" || this.#next === "per";
    let measure = divides() ? plain(Factor.one) : this.#run(depth);
    while (divides() || this.#next === "·") {
      const isDivision = divides();
      const factors: Measure[] = [];
      do {
        this.#position++;
        factors.push(this.#run(depth));
      } while (this.#next === "·");
      const isGrouped = !this.#isLiteral && isDivision && factors.length > 1 && isGroupedUnit([measure, ...factors]);
      for (const [index, factor] of factors.entries()) {
        measure = combine(measure, factor, isGrouped || (isDivision && index === 0) ? -1 : 1);
      }
    }
    return measure;
  }

  #run(depth: number): Measure {
    let measure = combine(plain(Factor.one), this.#term(depth), this.#exponent());
    while (!endsRun(this.#next)) {
      const start = this.#position;
      if (/^[\d.]/.test(this.#next ?? "")) throw strayNumber();
      const factor = this.#term(depth);
      if (!this.#isLiteral && this.#isRemark(start, factor)) {
        throw new ExpressionProblem(
          "its parentheses could hold a remark or a factor: drop them, or put `·` before them",
        );
      }
      measure = combine(measure, factor, this.#exponent());
    }
    return measure;
  }

  /** Whether the factor just read is a remark, as in `hp (M)`, `kg (11 lb)` and `m/s (km/h)`, but not `kg (m/s)`. */
  #isRemark(start: number, { dimension }: Measure): boolean {
    const [before = "", first] = this.#tokens.slice(start - 1);
    if (first !== "(" || before === ")" || wholeNumeral.test(before) || this.#next?.startsWith("^")) return false;
    const inside = this.#tokens.slice(start + 1, this.#position - 1);
    const startsWithAmount = /^(?!1 (?:\/|per))[\d.]/.test(inside.join(" "));
    if (startsWithAmount || !inside.some((token) => /^[·/^]|^per$/.test(token))) return true;
    if (this.#next !== undefined) return false;
    const head = new Parser(this.#tokens.slice(0, start).join(" "), this.#lookUp, true).whole();
    return isSameDimension(head.dimension, dimension);
  }

  #exponent(): number {
    const token = this.#next;
    if (token === undefined || !token.startsWith("^")) return 1;
    if (!/\d/.test(token)) throw new ExpressionProblem("a whole number must follow `^`");
    this.#position++;
    return Number(token.replace(/[\^ ()]/g, ""));
  }

  #term(depth: number): Measure {
    const token = this.#next;
    if (token === undefined || /^[·/^)]/.test(token)) {
      throw new ExpressionProblem(`a unit is missing ${token === undefined ? "at its end" : `before \`${token}\``}`);
    }
    if (token !== "(") return this.#unit(token);
    if (depth >= expressionLimits.nesting) throw new ExpressionProblem(`it nests deeper than ${depth}`);
    this.#position++;
    const measure = this.#quotient(depth + 1);
    if (this.#tokens[this.#position++] !== ")") throw new ExpressionProblem("a `(` in it is never closed");
    return measure;
  }

  /** Takes as many words as make one name. */
  #unit(first: string): Measure {
    const ahead = this.#tokens.slice(this.#position, this.#position + expressionLimits.wordsInName);
    const end = ahead.findIndex((token) => !isWord(token));
    const words = ahead.slice(0, end < 0 ? undefined : end);
    for (let count = words.length; count > 0; count--) {
      const [name, following] = [words.slice(0, count), this.#tokens[this.#position + count]];
      const isRaised = following?.startsWith("^") ?? false;
      // An exponent belongs to the last unit alone: `meters per second^2`.
      if (isRaised && this.#isCompound(name)) continue;
      const measure = this.#lookUp(name.join(" ")) ?? this.#phrase(name, isRaised);
      if (measure === undefined) continue;
      if (!this.#isLiteral && name.includes("per") && !endsRun(following)) {
        throw new ExpressionProblem(`what follows \`${name.join(" ")}\` could multiply or divide it: add parentheses`);
      }
      this.#position += count;
      return measure;
    }
    if (/^[+-]/.test(first)) throw new ExpressionProblem("it cannot add or subtract, and a sign goes at its start");
    if (!wholeNumeral.test(first)) throw new ExpressionProblem("it names an unknown unit", first);
    this.#position++;
    return plain(numberFrom(first));
  }

  /** Whether the last word is a factor of the name: so it is in `newton meter`, but not in `degree Celsius`. */
  #isCompound(words: readonly string[]): boolean {
    if (words.includes("per")) return true;
    const whole = words.length > 1 ? this.#lookUp(words.join(" ")) : undefined;
    const first = whole && this.#lookUp(words.slice(0, -1).join(" "));
    const last = first && this.#lookUp(words.slice(-1).join(" "));
    if (whole === undefined || first === undefined || last === undefined) return false;
    const { size, dimension } = combine(first, last, 1);
    return isSameFactor(size, whole.size) && isSameDimension(dimension, whole.dimension);
  }

  #phrase(words: readonly string[], isRaised: boolean): Measure | undefined {
    const phrase = phraseOf(words);
    if (phrase === undefined || this.#isLiteral || (isRaised && phrase.isProductIfRaised)) return undefined;
    if (phrase.unit !== undefined && !isRaised) return this.#lookUp(phrase.unit);
    throw new ExpressionProblem(`\`${words.join(" ")}\` could mean ${phrase.meanings}`);
  }
}

/** A whole number and a proper fraction, as in `2 1/2 lb`. */
function splitMixedNumber(key: string): { amount: Factor; rest: string } | undefined {
  const [written, sign, ...parts] = mixedNumber.exec(key) ?? [];
  const [whole = 0n, top = 0n, bottom = 0n] = parts.map(BigInt);
  if (written === undefined || top >= bottom) return undefined;
  const amount = Factor.ratio((sign === "-" ? -1n : 1n) * (whole * bottom + top), bottom);
  return { amount, rest: key.slice(written.length).trim() };
}

function splitProduct(key: string): { amount: Factor; rest: string } {
  const [written = "", sign, digits = "1"] = leadingAmount.exec(key) ?? [];
  const { size } = new Parser(digits, () => undefined).whole();
  return { amount: size.times(Factor.ratio(sign === "-" ? -1n : 1n)), rest: key.slice(written.length).trim() };
}

/** Parts `0.5 m` or `1/3 m` into its exact amount, which is 1 if it has none, and the rest. */
export function splitAmount(text: string): { amount: Factor; rest: string } {
  if (text.length > expressionLimits.length) {
    throw new ExpressionProblem(`it is longer than ${expressionLimits.length} characters`);
  }
  const key = symbolKey(text);
  if (/\d,\d/.test(key)) throw new ExpressionProblem("a comma is ambiguous: write a decimal point, and no grouping");
  const { amount, rest } = splitMixedNumber(key) ?? splitProduct(key);
  // `2 1/s` is a frequency, but `2.5 1/2 in` is no product.
  if (rest !== key && /^(?!1 ?(?:\/ ?[^\d. ]|per ))[\d.]/.test(rest)) throw strayNumber();
  return { amount, rest };
}

function readOnce(text: string, lookUp: UnitLookup, isLiteral: boolean): Measure {
  const { amount, rest } = splitAmount(text);
  if (symbolKey(text) === "") throw new ExpressionProblem("it is empty");
  if (rest === "") return plain(amount);
  return combine(plain(amount), lookUp(rest) ?? new Parser(rest.replace(/^· ?/, ""), lookUp, isLiteral).whole(), 1);
}

/**
 * Reads an amount of a product of units exactly: `1 km/l`, `9.81 m/s²`. Throws an `ExpressionProblem`.
 *
 * A `wanted` dimension settles a text with two meanings: as a length, `100 km/h·s` goes from left to right.
 */
export function readMeasure(text: string, lookUp: UnitLookup, wanted?: Dimension): Measure {
  if (wanted === undefined) return readOnce(text, lookUp, false);
  const fitting = (isLiteral: boolean): Measure | undefined => {
    try {
      const measure = readOnce(text, lookUp, isLiteral);
      return isSameDimension(measure.dimension, wanted) ? measure : undefined;
    } catch (problem) {
      if (problem instanceof ExpressionProblem) return undefined;
      throw problem;
    }
  };
  return fitting(false) ?? fitting(true) ?? readOnce(text, lookUp, false);
}
