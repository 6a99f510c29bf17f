/** The types that come with a feature, beside the classes that the config names. */
export const supportTypes = {
  always: ["FixedPointException"],
  uncertainty: ["UncertainDouble"],
  correlation: ["CorrelatedValue", "Contribution"],
  dynamicQuantity: ["Dimension", "DimensionException"],
} as const;

export const uncertainNameOf = (className: string): string => `Uncertain${className}`;

export const complexNameOf = (className: string): string => `Complex${className}`;

/** The constants that a class has beside those of its units. */
export const classConstants: readonly string[] = ["ZERO", "ORIGIN", "MIN_VALUE", "MAX_VALUE"];

/** The constant that `binary` adds. */
export const byteCountName = "BYTES";
