import type { Domain, Kind } from "../kind.ts";
import { type Relation, ratioId, timeId } from "../relation.ts";
import { gained } from "./gained.ts";

export const ratio: Domain = {
  name: "Ratios",
  kinds: [
    {
      id: "ratio",
      otherNames: ["scalar", "dimensionless", "fraction", "strain"],
      dimension: {},
      units: [
        // Text puts the symbol right after the amount, so it cannot be the SI's `1`.
        { name: "unity", plural: "unity", otherNames: ["one"], symbol: "×", size: "1" },
        { name: "percent", plural: "percent", otherNames: ["per cent"], symbol: "%", size: "1e-2" },
        { name: "permille", plural: "permille", otherNames: ["per mille"], symbol: "‰", size: "1e-3" },
        { name: "basis point", symbol: "bp", otherSymbols: ["‱"], size: "1e-4" },
        { name: "part per million", symbol: "ppm", size: "1e-6" },
        { name: "part per billion", symbol: "ppb", size: "1e-9" },
        { name: "part per trillion", symbol: "ppt", size: "1e-12" },
      ],
      defaults: ["part per million", "percent", "unity"],
    },
    // Each of these is a count on a scale of its own, which no base dimension expresses.
    {
      id: "relativeHumidity",
      isGained: true,
      dimension: {},
      units: [
        {
          name: "percent relative humidity",
          plural: "percent relative humidity",
          symbol: "%RH",
          otherSymbols: ["%rh", "%rH", "%"],
          size: "1e-2",
        },
      ],
    },
    {
      id: "turbidity",
      isGained: true,
      dimension: {},
      units: [{ name: "nephelometric turbidity unit", symbol: "NTU", size: "1" }],
    },
    {
      id: "biologicalActivity",
      otherNames: ["vitamin A"],
      isGained: true,
      dimension: {},
      units: [
        {
          name: "international unit",
          symbol: "IU",
          size: "1",
          prefixes: "si",
          note: "What it weighs depends on the substance: 0.3 µg for vitamin A as retinol.",
        },
      ],
      defaults: ["milliinternational unit", "international unit"],
    },
  ],
  relations: [],
  conversions: gained([{ kinds: ["relativeHumidity", "ratio"], ratio: "1" }]),
};

/** A ratio, such as an efficiency or a strain, scales any kind. An angle wraps around, and time is a duration here. */
export function scalingsOf(kinds: readonly Kind[]): Relation[] {
  return kinds
    .filter(({ id, period }) => period === undefined && id !== timeId)
    .map(({ id }) => ({ factors: [ratioId, id], product: id, isGained: true }));
}
