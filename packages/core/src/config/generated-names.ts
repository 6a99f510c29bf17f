/** The types that come with a feature, beside the classes that the config names. */
export const supportTypes = {
  always: ["FixedPointException"],
  uncertainty: ["UncertainDouble"],
  correlation: ["CorrelatedValue", "Contribution"],
  dynamicQuantity: ["Dimension", "DimensionException"],
} as const;

export const uncertainNameOf = (className: string): string => `Uncertain${className}`;

export const complexNameOf = (className: string): string => `Complex${className}`;

/** The constant that `binary` adds. */
export const byteCountName = "BYTES";
