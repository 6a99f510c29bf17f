import { nameKey } from "../catalog/names.ts";
import { prefixReadings, takes } from "../catalog/prefixes.ts";
import { namesOf, symbolsOf, type Unit } from "../catalog/unit.ts";
import { didYouMean, nearestOf, suggestAll, suggestNearest } from "../diagnostics/wording.ts";

export const shownName = ({ name, plural }: Unit): string => (name.includes(" per ") ? plural : name);

/** For a word with several meanings, such as `gallon`, the names that say which. */
function fullerNames(text: string, units: readonly Unit[]): string[] {
  const word = ` ${nameKey(text)} `;
  const fitting = units.filter((unit) => namesOf(unit).some((name) => ` ${name} `.includes(word)));
  const simple = fitting.filter(({ name }) => !name.includes(" per "));
  return [...new Set(simple.map(({ name }) => name))];
}

/** Names with the prefix that `text` starts with. */
function prefixedNames(text: string, units: readonly Unit[]): string[] {
  return [...prefixReadings(text)].flatMap(({ prefix, by }) =>
    by === "name" ? units.filter((unit) => takes(unit, prefix)).map((unit) => prefix.name + shownName(unit)) : [],
  );
}

/** A hint that names what `text` most likely stands for, if any of `units` is close. */
export function suggestUnit(text: string, units: readonly Unit[]): string | undefined {
  const symbols = units.flatMap(symbolsOf);
  const otherCase = symbols.find((symbol) => symbol.toLowerCase() === text.toLowerCase());
  const fuller = otherCase === undefined ? fullerNames(text, units) : [otherCase];
  if (fuller.length > 1) return suggestAll(fuller);
  const names = [...units.map(shownName), ...units.flatMap(namesOf), ...prefixedNames(text, units)];
  const nearest = fuller[0] ?? nearestOf(text, names);
  return nearest === undefined ? suggestNearest(text, symbols) : didYouMean(nearest);
}
