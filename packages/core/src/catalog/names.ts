export function camelCase(words: string): string {
  return words.replace(/[ -]+(.)/gu, (_, letter: string) => letter.toUpperCase());
}

export function pascalCase(words: string): string {
  return camelCase(` ${words}`);
}

export function upperSnakeCase(words: string): string {
  return words.replace(/[ -]+/g, "_").toUpperCase();
}

/** `squareSpeed` as `square speed`. */
export function lowerCaseWords(identifier: string): string {
  return identifier.replace(/(?<=[a-z\d])[A-Z]/g, " $&").toLowerCase();
}

/** The English plural of the word before `per` or `of`, or else of the last. One that ends like a plural stays. */
export function pluralOf(name: string): string {
  const end = name.search(/ (per|of) |$/);
  const [head, rest] = [name.slice(0, end), name.slice(end)];
  if (/(ss|x|ch|sh)$/.test(head)) return `${head}es${rest}`;
  if (/[^aeiou]y$/.test(head)) return `${head.slice(0, -1)}ies${rest}`;
  return /[a-rt-y]$/i.test(head) ? `${head}s${rest}` : name;
}

/** A name as the SI Brochure spells it, where that differs from American usage. */
export function internationalSpelling(name: string): string {
  return name.replace(/(met|lit)er/g, "$1re").replace(/^deka/, "deca");
}

/** The form in which names are compared: case is ignored, and an underscore or a hyphen counts as a space. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[ _-]+/g, " ");
}

/** A name without its case, its plural and its British spelling. */
export function stemOf(name: string): string {
  return nameKey(name)
    .replace(/(met|lit)re/g, "$1er")
    .replace(/([a-z]{3})s(?![a-z])/g, "$1");
}

/** What people type in a symbol, and the one character or text that it counts as. */
const symbolVariants: Readonly<Record<string, string>> = {
  "\u03BC": "\u00B5",
  "\u2126": "\u03A9",
  "\u212A": "K",
  "\u212B": "\u00C5",
  "\u2103": "°C",
  "\u2109": "°F",
  "\u00BA": "°",
  "\u2212": "-",
  "\u22C5": "·",
  "*": "·",
};

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const superscriptRun = new RegExp(`[${superscripts}]+`, "g");

/** The form in which symbols are compared: case counts, but `m²` is `m^2`, and every space is a plain one. */
export function symbolKey(symbol: string): string {
  return Array.from(symbol, (character) => symbolVariants[character] ?? character)
    .join("")
    .replace(
      superscriptRun,
      (run) => `^${Array.from(run, (each) => "0123456789-"[superscripts.indexOf(each)]).join("")}`,
    )
    .replace(/[\t\n\r \u00A0\u2000-\u200A\u202F]+/g, " ")
    .replace(/^ | $/g, "");
}
