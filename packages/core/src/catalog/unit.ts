import { Factor } from "../numeric/factor.ts";
import type { Rational } from "../numeric/rational.ts";
import { camelCase, internationalSpelling, nameKey, pluralOf, symbolKey, upperSnakeCase } from "./names.ts";

export interface Unit {
  /** In the singular: `foot`. */
  readonly name: string;
  readonly plural: string;
  readonly symbol: string;
  /** Set where the config gives no symbol, so that `symbol` is the name. */
  readonly lacksSymbol?: boolean;
  /** Its symbol among several units and in typographic text, where that is another. */
  readonly formalSymbol?: string;
  /** More names that mean it, singular or plural. `metre` and `litre` follow by rule, and are not among them. */
  readonly otherNames: readonly string[];
  readonly otherSymbols: readonly string[];
  /** The name of its enum entry and constant: `FOOT`. */
  readonly constant: string;
  /** The name that turns a plain number into this unit: `ft`. Absent where that name belongs to another kind. */
  readonly extension: string | undefined;
  /** Its exact size in coherent SI units, with angles in radians and information in bits. */
  readonly size: Factor;
  /** For a scale of points, how far its zero lies from the origin, in coherent SI units. */
  readonly zero?: Rational;
  /** Digits after the point in text, where they differ from its kind's. */
  readonly decimals?: number;
  /** The prefixes that it takes: the 24 of the SI, or `binary` for those from kilo on and the binary ones. */
  readonly prefixes?: "si" | "binary";
  /** Names a series, such as inch, foot and mile, within which `format` looks for the best fit. */
  readonly series?: string;
  /** Its symbols and names that mean another unit in a unit expression, where no kind tells the two apart. */
  readonly cedes?: readonly string[];
  /** What a reader should know: where a measured value is from, or which of several definitions this is. */
  readonly note?: string;
  /** Set if the first release lacked it. A text that can be read without it then does not mean it. */
  readonly isGained?: true;
  /** Set if only a class of its kind reads it, as for `°N`, which is more often a latitude. */
  readonly needsKind?: true;
}

type Verbatim =
  | "name"
  | "symbol"
  | "formalSymbol"
  | "lacksSymbol"
  | "decimals"
  | "prefixes"
  | "series"
  | "cedes"
  | "note"
  | "isGained"
  | "needsKind";

export interface UnitDefinition extends Pick<Unit, Verbatim>, Partial<Pick<Unit, "otherNames" | "otherSymbols">> {
  /** Decimals and `pi`, joined by `*` and `/`, from left to right. */
  readonly size: string;
  /** Defaults to the English plural of the last word, or of the one before `per` or `of`. */
  readonly plural?: string;
  /** Defaults to the name in upper snake case. */
  readonly constant?: string;
  /** Defaults to the plural in camel case. With `false` it has none. */
  readonly extension?: string | false;
}

export function defineUnit({ size, extension, ...definition }: UnitDefinition): Unit {
  const { name, plural = pluralOf(name) } = definition;
  return {
    plural,
    constant: upperSnakeCase(name),
    otherNames: [],
    otherSymbols: [],
    ...definition,
    extension:
      extension === false
        ? undefined
        : (extension ?? camelCase(plural.replace(/^[A-Z]+/, (capitals) => capitals.toLowerCase()))),
    size: Factor.parse(size),
  };
}

/** Whether it is a scale whose zero is not at the origin, as that of `°C` is not. */
export const hasOffset = ({ zero }: Unit): boolean => zero !== undefined && zero.numerator !== 0n;

type Spellings = (unit: Unit) => readonly string[];

/** Each search among a kind's units asks for the spellings of all of them. */
function remembered(compute: Spellings): Spellings {
  const known = new WeakMap<Unit, readonly string[]>();
  return (unit) => {
    const spellings = known.get(unit) ?? compute(unit);
    if (!known.has(unit)) known.set(unit, spellings);
    return spellings;
  };
}

/** Every name that means a unit, in the form that `nameKey` gives. */
export const namesOf: Spellings = remembered(({ name, plural, otherNames }) => {
  const names = [name, plural, ...otherNames].map(nameKey);
  return [...new Set([...names, ...names.map(internationalSpelling)])];
});

/** Every symbol that means a unit, in the form that `symbolKey` gives. `u` may stand for a leading `µ`. */
export const symbolsOf: Spellings = remembered(({ symbol, otherSymbols }) => {
  const symbols = [symbol, ...otherSymbols].map(symbolKey);
  return [...new Set([...symbols, ...symbols.map((each) => each.replace(/^µ(?=.)/, "u"))])];
});

const namesAndConstantOf = remembered((unit) => [nameKey(unit.constant), ...namesOf(unit)]);

/** Finds a unit by a symbol in its exact case, or else by a name or its constant in any case. */
export function findAmong(units: readonly Unit[], text: string): Unit | undefined {
  const symbol = symbolKey(text);
  const name = nameKey(symbol);
  return (
    units.find((unit) => symbolsOf(unit).includes(symbol)) ??
    units.find((unit) => namesAndConstantOf(unit).includes(name))
  );
}
