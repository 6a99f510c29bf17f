import type { PointClass, QuantityClass } from "./model.ts";

// Doc comments for text, JSON, uncertainty and the dynamic class, so that every target says the same.

const digits = "Without `decimals` or `significantDigits`, it has the fewest digits that read back as the same value.";
const exactly = "exactly, and rounds it once, to nearest.";

export const textDescriptions = {
  number: { format: `The number as text. ${digits}`, parse: `Reads a decimal or a fraction ${exactly}` },
  measure: {
    format: `The amount in the \`unit\`, or else in the one that fits best, with its symbol or its name. ${digits}`,
    parse: `Reads an amount in any unit of its kind ${exactly}`,
  },
  point: {
    format: `The amount on the scale \`unit\`, or else on its usual one, with the symbol or the name. ${digits}`,
    parse: `Reads an amount on any of its scales ${exactly}`,
  },
  uncertain: {
    format:
      "As `toString`, but with the choices of the value's own `format`. `significantDigits` counts those of the uncertainty.",
    parse: "Reads a value, `±` or `+/-`, and an uncertainty. One unit at the end serves both.",
  },
  tuple: {
    format: "The components in parentheses, all in one form. With a decimal comma, they have a `;` between them.",
    parse:
      "Reads the components, with `,` or `;` between them. If they have a unit, it may stand once, after their parentheses.",
  },
  complex: {
    format: "Both parts in one unit, as in `(3 + 4j) V`.",
    parse: "Reads `(3 + 4j) V`, `3 + j4 V` or `5 V ∠ 30°`. `i` may stand for `j`.",
    formatPolar: "The magnitude and the phase in degrees, as in `5 V ∠ 30°`. The choices of digits hold for both.",
  },
  instant: {
    format: "The amount since its epoch, in the `unit` or else in its usual one. `toString` gives ISO 8601.",
    parse: "Reads ISO 8601 with `Z` or an offset, or else an amount since its epoch, and rounds it once, to nearest.",
    toText: "ISO 8601 in UTC, with the decimals that it takes to read back. Beyond 190,000 years it is an amount.",
  },
  numberToString: "The shortest decimal that reads back as this number. The text does not depend on the locale.",
  amountToString: "The amount in the `unit`, followed by its symbol. The text does not depend on the locale.",
  uncertainToString:
    "The uncertainty to one digit, or to two if it starts with 1 or 2, and the value to the same place.",
  parseOrNull: "As `parse`, but null for a text that cannot be read.",
  toJSON: "A JSON object that `fromJSON` reads back with the same bits, in any target.",
  fromJSON: "Reads what `toJSON` gives, even if the config has changed since. It fails as `parse` does.",
  toQuantity: "The same amount, with its dimension checked at run time.",
  fromQuantity: "The same amount. A `quantity` of another dimension throws `DimensionException`.",
  relativeUncertainty: "The standard uncertainty over the size of the value.",
  expandedUncertainty: "The standard uncertainty times the coverage factor `k`. With 2, that covers about 95%.",
  sample: "A draw from the normal distribution around the value. It takes two numbers from `random`.",
} as const;

/** Without an `owner`, describes the class of uncertain plain numbers. */
export function describeUncertainClass(owner: QuantityClass | PointClass | undefined, isCorrelated = false): string[] {
  return [
    owner === undefined
      ? "A plain number with its standard uncertainty, as the ratio of two quantities is."
      : `A value of \`${owner.name}\` with its standard uncertainty, which operators propagate to first order.`,
    isCorrelated
      ? "Each one that is constructed or read is an input, and a result knows its inputs. So `x - x` is exactly zero."
      : "Operands count as independent, so `x - x` is uncertain, and `x + x` is less so than `x * 2`.",
  ];
}
