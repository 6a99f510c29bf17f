/** The types that come with a feature, beside the classes that the config names. */
export const supportTypes = {
  always: ["FixedPointException"],
  uncertainty: ["UncertainDouble"],
  dynamicQuantity: ["Dimension", "DimensionException"],
} as const;

export const uncertainNameOf = (className: string): string => `Uncertain${className}`;

/** The constant that `binary` adds. */
export const byteCountName = "BYTES";
