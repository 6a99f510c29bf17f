import { Factor } from "../numeric/factor.ts";
import { Rational } from "../numeric/rational.ts";
import { camelCase, internationalSpelling, nameKey, symbolKey, upperSnakeCase } from "./names.ts";
import { namesOf, symbolsOf, type Unit } from "./unit.ts";

export interface Prefix {
  readonly name: string;
  readonly symbol: string;
  /** The prefix multiplies by `radix^exponent`. */
  readonly radix: 2 | 10;
  readonly exponent: number;
}

function series(radix: Prefix["radix"], first: number, stride: number, list: string): Prefix[] {
  return list.split(", ").map((entry, index) => {
    const [name = "", symbol = ""] = entry.split(" ");
    return { name, symbol, radix, exponent: first + index * stride };
  });
}

export const prefixes: readonly Prefix[] = [
  ...series(10, -30, 3, "quecto q, ronto r, yocto y, zepto z, atto a, femto f, pico p, nano n, micro µ, milli m"),
  ...series(10, -2, 1, "centi c, deci d"),
  ...series(10, 1, 1, "deka da, hecto h"),
  ...series(10, 3, 3, "kilo k, mega M, giga G, tera T, peta P, exa E, zetta Z, yotta Y, ronna R, quetta Q"),
  ...series(2, 10, 10, "kibi Ki, mebi Mi, gibi Gi, tebi Ti, pebi Pi, exbi Ei, zebi Zi, yobi Yi"),
];

export const symbolsOfPrefix = ({ symbol }: Prefix): string[] => (symbol === "µ" ? [symbol, "u"] : [symbol]);

export const namesOfPrefix = ({ name }: Prefix): string[] => [...new Set([name, internationalSpelling(name)])];

export function takes(unit: Pick<Unit, "prefixes">, { radix, exponent }: Prefix): boolean {
  // There is no fraction of a bit, and `dB` must not pass for one.
  return unit.prefixes === "binary" ? exponent >= 3 : unit.prefixes === "si" && radix === 10;
}

export function withPrefix(prefix: Prefix, unit: Unit): Unit {
  const [name, plural] = [prefix.name + unit.name, prefix.name + unit.plural];
  const series = prefix.radix === 2 ? unit.name : unit.series;
  return {
    name,
    plural,
    symbol: prefix.symbol + unit.symbol,
    otherNames: namesOfPrefix(prefix).flatMap((start) =>
      [...(start === prefix.name ? [] : [unit.name, unit.plural]), ...unit.otherNames].map((rest) => start + rest),
    ),
    otherSymbols: unit.otherSymbols.map((other) => prefix.symbol + other),
    constant: upperSnakeCase(name),
    extension: unit.extension && camelCase(plural),
    size: unit.size.times(new Factor(new Rational(BigInt(prefix.radix)).pow(prefix.exponent))),
    ...(series === undefined ? {} : { series }),
    ...(unit.isGained && { isGained: true }),
  };
}

/** Each way to read a text as a prefix and a rest: by symbols first, and then by names. */
export function* prefixReadings(text: string): Iterable<{ prefix: Prefix; rest: string; by: "symbol" | "name" }> {
  const symbol = symbolKey(text);
  for (const [by, key, spellingsOf] of [
    ["symbol", symbol, symbolsOfPrefix],
    ["name", nameKey(symbol), namesOfPrefix],
  ] as const) {
    for (const prefix of prefixes) {
      const start = spellingsOf(prefix).find((spelling) => key.startsWith(spelling));
      if (start !== undefined) yield { prefix, rest: key.slice(start.length), by };
    }
  }
}

/** Reads a text as a prefix on one of the units that take it. */
export function findPrefixed(units: readonly Unit[], text: string): { prefix: Prefix; unit: Unit } | undefined {
  for (const { prefix, rest, by } of prefixReadings(text)) {
    const unit = units.find(
      (each) => takes(each, prefix) && (by === "symbol" ? symbolsOf : namesOf)(each).includes(rest),
    );
    if (unit !== undefined) return { prefix, unit };
  }
  return undefined;
}
