import { kinds } from "../../src/catalog/catalog.ts";
import { nameKey, symbolKey } from "../../src/catalog/names.ts";
import { prefixes, withPrefix } from "../../src/catalog/prefixes.ts";
import { namesOf, symbolsOf } from "../../src/catalog/unit.ts";
import { ratio } from "../reference/exact.ts";

export const listed = kinds.flatMap((kind) => kind.knownUnits.map((unit) => ({ kind, unit })));

/** Every form that a prefix gives, those that the catalog also lists included. */
export const prefixed = listed.flatMap(({ kind, unit }) =>
  prefixes
    .filter(({ radix, exponent }) => ({ binary: exponent >= 3, si: radix === 10 })[unit.prefixes])
    .map((prefix) => ({ kind, unit: withPrefix(prefix, unit), root: unit })),
);

export const label = ({ kind, unit }) => `${unit.name} (${kind.id})`;

/** A size and a dimension as one product: a fraction, and the exponents of π and of the base dimensions. */
export const meaningOf = ({ kind, unit: { size } }) => ({
  fraction: ratio(size.rational.numerator, size.rational.denominator),
  powers: { ...kind.dimension, pi: size.piPower },
});

const one = { fraction: ratio(1n), powers: {} };

function multiply(left, right, exponent = 1) {
  const powers = { ...left.powers };
  for (const [base, power] of Object.entries(right.powers)) powers[base] = (powers[base] ?? 0) + power * exponent;
  return { fraction: left.fraction.mul(right.fraction.pow(exponent)), powers };
}

export function spell({ fraction, powers }) {
  const factors = Object.entries(powers).flatMap(([base, power]) => (power === 0 ? [] : [`${base}^${power}`]));
  return [fraction.toFraction(), ...factors.sort()].join(" ");
}

export function groupBy(entries, keysOf) {
  const groups = new Map();
  for (const entry of entries) {
    for (const key of keysOf(entry)) groups.set(key, [...(groups.get(key) ?? []), entry]);
  }
  return groups;
}

const claims = (entries, spellingsOf, keyOf) =>
  groupBy(entries, ({ unit }) => spellingsOf(unit).filter((key) => !unit.cedes?.map(keyOf).includes(key)));

/** The units that claim each spelling, in the order in which a unit expression tries them. */
export const stages = [
  ["symbol", claims(listed, symbolsOf, symbolKey), symbolKey],
  ["name", claims(listed, namesOf, nameKey), nameKey],
  ["prefixed symbol", claims(prefixed, symbolsOf, symbolKey), symbolKey],
  ["prefixed name", claims(prefixed, namesOf, nameKey), nameKey],
];

export const lookUp = (text) => stages.map(([, units, keyOf]) => units.get(keyOf(text))?.[0]).find(Boolean);

/** The meaning of a compound symbol, from its terms alone. */
export function byParts(symbol) {
  const tokens = symbolKey(symbol).match(/[·/^()]|[^·/^()]+/g);
  function term() {
    const token = tokens.shift();
    const [, count, counted] = /^(\d+) ?(.+)/.exec(token) ?? [];
    if (count !== undefined) return multiply({ ...one, fraction: ratio(BigInt(count)) }, meaningOf(lookUp(counted)));
    if (token !== "(" && lookUp(token) === undefined) throw new Error(`${symbol} has the unknown term ${token}`);
    const base = token === "(" ? product() : meaningOf(lookUp(token));
    if (token === "(") tokens.shift();
    return tokens[0] === "^" ? multiply(one, base, Number(tokens.splice(0, 2)[1])) : base;
  }
  function product() {
    let result = term();
    while (tokens[0] === "·" || tokens[0] === "/") {
      const exponent = tokens.shift() === "/" ? -1 : 1;
      result = multiply(result, term(), exponent);
    }
    return result;
  }
  return product();
}
