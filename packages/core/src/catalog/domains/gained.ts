import { pluralOf } from "../names.ts";
import { prefixes } from "../prefixes.ts";
import type { UnitDefinition } from "../unit.ts";
import { times } from "./sizes.ts";

/** Marks units, relations or conversions that the first release lacked. */
export function gained<const Item extends object>(items: readonly Item[]): (Item & { readonly isGained: true })[] {
  return items.map((item) => ({ ...item, isGained: true }));
}

/**
 * A few multiples of a unit that takes no prefixes, since all of them would bring symbols such as `daft`. The prefix
 * takes the place of `#`.
 */
export function multiplesOf(unit: UnitDefinition, ...prefixNames: string[]): UnitDefinition[] {
  const { name, plural = pluralOf(name), symbol, cedes, size } = unit;
  return prefixes
    .filter((prefix) => prefixNames.includes(prefix.name))
    .map((prefix) => ({
      name: name.replace("#", prefix.name),
      plural: plural.replace("#", prefix.name),
      symbol: symbol.replace("#", prefix.symbol),
      size: times(`1e${prefix.exponent}`, size),
      ...(cedes && { cedes: cedes.map((each) => each.replace("#", prefix.symbol)) }),
    }));
}
