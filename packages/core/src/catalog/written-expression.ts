import { Factor } from "../numeric/factor.ts";
import { type Dimension, describeDimension, isSameDimension } from "./dimension.ts";
import type { Customary } from "./everyday.ts";
import { type EverydayRow, everydayRowsOf } from "./everyday-rows.ts";
import { stemOf, symbolKey } from "./names.ts";
import { phraseOf } from "./phrases.ts";
import {
  ExpressionProblem,
  expressionLimits,
  findScale,
  readMeasure,
  splitAmount,
  tokenPattern,
  type UnitLookup,
} from "./unit-expression.ts";
import type { Measure } from "./unit-index.ts";

// How people write what the grammar has one form for. Each target's dynamic class reads the same.

/** Its message follows the spelling, which names no one unit. */
export class SeveralMeanings extends ExpressionProblem {}

/**
 * Writes the number at the start of a text as a plain decimal or fraction. The steps are, in order, for `–5`, `1 000`,
 * `0.123 45`, `2½`, `1⁄2`, `2-1/2` and `1.5×10^3`. `1,000` stays, since its comma could be a decimal point.
 */
function respelledNumber(text: string): string {
  return text
    .replace(/^–/, "-")
    .replace(
      /^([+-]?[1-9]\d{0,2})(([ ,'’_])\d{3}(?:\3\d{3})*)(?!\d| ?\/ ?\d)/,
      (all, head: string, groups: string, mark: string) =>
        mark !== "," || groups.length > 4 || text[all.length] === "." ? head + groups.replaceAll(mark, "") : all,
    )
    .replace(/^[+-]?\d*\.\d{3}(?: \d{3})* (?!1 ?(?:\/|per ))\d{1,4}(?!\d| ?\/ ?\d)/, (all) => all.replaceAll(" ", ""))
    .replace(/^([+-]?)(\d*)[ -]?([¼½¾⅓-⅞])/, (_, sign: string, whole: string, fraction: string) => {
      return sign + (whole && `${whole} `) + fraction.normalize("NFKD");
    })
    .replace(/^([-+\d ]+)⁄/, "$1/")
    .replace(/^([+-]?\d+)-(?=\d+\/\d)/, "$1 ")
    .replace(/^([+-]?[\d.]+) ?[×xX·] ?10(?:\^|(?=-))([+-]?\d+)/, "$1e$2");
}

const rowsBySystem = new Map<Customary | undefined, readonly EverydayRow[]>();

class WrittenReader {
  readonly #lookUp: UnitLookup;
  readonly #rows: readonly EverydayRow[];

  constructor(lookUp: UnitLookup, customary: Customary | undefined) {
    this.#lookUp = lookUp;
    this.#rows = rowsBySystem.get(customary) ?? everydayRowsOf(customary);
    rowsBySystem.set(customary, this.#rows);
  }

  read(text: string, wanted: Dimension | undefined): Measure {
    const respelled = respelledNumber(symbolKey(text));
    const { rest } = splitAmount(respelled);
    const amount = respelled.slice(0, respelled.length - rest.length).trim();
    const several = this.#readSeveral(respelled);
    if (several !== undefined) return several;
    const unit = this.#respelledUnit(rest);
    if (unit.startsWith("^")) throw new ExpressionProblem("a unit is missing before `^`");
    return readMeasure(`${amount} ${unit}`, this.#lookUp, wanted);
  }

  #isKnown(spelling: string): boolean {
    return [spelling, spelling.replace(/^Δ/, "")].some((each) => (this.#lookUp(each) ?? findScale(each)) !== undefined);
  }

  #rowOf(spelling: string): EverydayRow | undefined {
    const stem = stemOf(spelling);
    return this.#rows.find(({ symbols, names }) => symbols.includes(spelling) || names.includes(stem));
  }

  /** Writes `m2K`, `s-1` and `N.m` with their signs. */
  #withSigns(word: string): string {
    // `c.c` and `a.u` are abbreviations.
    if (/^[a-z](\.[a-z])+$/.test(word)) return word;
    const parts = word.split(".").map((part) => {
      const [, base = part, power, rest = ""] = /^(\D+?)(-?[1-9])(\D*)$/.exec(part) ?? [];
      const dimension = describeDimension(this.#lookUp(base)?.dimension ?? {});
      // `3V3` is no cube of volts.
      const isLikely = !/^\d/.test(power ?? "") || (["length", "time"].includes(dimension) && base !== "h");
      const isSound = this.#isKnown(base) && isLikely && (rest === "" || this.#isKnown(rest));
      return !isSound ? undefined : power === undefined ? base : `${base}^${power} ${rest}`.trim();
    });
    return parts.includes(undefined) ? word : parts.join("·");
  }

  #respelledUnit(text: string): string {
    const tidy = text
      .replaceAll("∆", "Δ")
      .replaceAll("˚", "°")
      .replace(/([a-z])\.(?=[ /·^)]|$)/gi, "$1");
    const tokens: string[] = tidy.match(tokenPattern) ?? [];
    const { length } = tokens;
    const meaningOf = (words: readonly string[]): string | undefined => {
      const spelling = words.join(" ");
      if (this.#isKnown(spelling) || phraseOf(words)?.unit !== undefined) return spelling;
      const { meanings, needsKind, units: [unit] = [] } = this.#rowOf(spelling) ?? {};
      if (meanings !== undefined) throw new SeveralMeanings(`could mean ${meanings}`, spelling);
      // In `kms⁻¹` and `gm⁻³`, the last letter is a unit.
      const isSplit = /[smh]$/.test(spelling) && (tokens[words.length] ?? "").startsWith("^");
      if (unit === undefined || needsKind || isSplit) return undefined;
      return words.length < length && /[·/^]/.test(unit) ? `(${unit})` : unit;
    };
    const respelled: string[] = [];
    while (tokens.length > 0) {
      let count = Math.min(tokens.length, expressionLimits.wordsInName);
      while (count > 1 && meaningOf(tokens.slice(0, count)) === undefined) count--;
      const words = tokens.slice(0, count);
      const word = meaningOf(words) ?? this.#withSigns(words.join(" "));
      tokens.splice(0, count);
      const power = /^(sq|square|squared)$/i.test(word) ? "^2" : /^(cu|cubic|cubed)$/i.test(word) ? "^3" : undefined;
      const follows = /d$/i.test(word);
      if (power === undefined || (follows ? respelled : tokens).length === 0) respelled.push(word);
      else if (follows) respelled.push(power);
      else tokens.splice(1, 0, power);
    }
    return respelled.join(" ").replace(/ ?([·/]) ?|(\() | ([)^])/g, "$1$2$3");
  }

  /** One of several units. That before it settles a spelling such as the `m` of `1h30m`. */
  #unitAfter(spelling: string, previous: Measure | undefined): Measure | undefined {
    if (previous === undefined && /^['′’]$/.test(spelling)) {
      throw new ExpressionProblem("it could be feet and inches, or an angle");
    }
    const { units = [], needsKind } = this.#rowOf(spelling) ?? {};
    const measures = [spelling, ...(previous === undefined && needsKind ? [] : units)].flatMap(
      (each) => this.#lookUp(each) ?? [],
    );
    return measures.find(({ dimension }) => previous === undefined || isSameDimension(dimension, previous.dimension));
  }

  /** A text such as `5 ft 11 in`. */
  #readSeveral(text: string): Measure | undefined {
    const sign = Factor.ratio(text.startsWith("-") ? -1n : 1n);
    let { amount, rest } = splitAmount(text.replace(/^-/, ""));
    let [total, previous]: [Factor, Measure | undefined] = [amount, undefined];
    for (;;) {
      const [, spelling = rest, tail] =
        /^(\D+?)(?:,? and |,? )?([\d¼½¾⅓-⅞].*)$/s.exec(rest.replace(/^(['′’]|ft)-(?=\d)/, "$1")) ?? [];
      const unit: Measure | undefined =
        (tail ?? previous) ? this.#unitAfter(spelling.replace(/\.$/, ""), previous) : undefined;
      if (unit === undefined) return undefined;
      if (previous !== undefined) {
        const count = previous.size.over(unit.size);
        if (!count.isWhole || !total.isWhole || count.toNumber() <= Math.max(amount.toNumber(), 1)) {
          throw new ExpressionProblem("each amount must be a part of the whole unit before it");
        }
        total = new Factor(total.times(count).rational.plus(amount.toRational()));
      }
      if (tail === undefined) return { size: total.times(sign).times(unit.size), dimension: unit.dimension };
      ({ amount, rest } = splitAmount(respelledNumber(tail)));
      previous = unit;
    }
  }
}

/** As `readMeasure`, but everyday spellings count in a text that has no reading without them. */
export function readAsWritten(
  text: string,
  lookUp: UnitLookup,
  customary: Customary | undefined,
  wanted?: Dimension,
): Measure {
  try {
    return readMeasure(text, lookUp, wanted);
  } catch (problem) {
    if (!(problem instanceof ExpressionProblem) || text.length > expressionLimits.length) throw problem;
    return new WrittenReader(lookUp, customary).read(text, wanted);
  }
}
