import { type Chain, chainFrom, type Term } from "../calls/call.ts";
import type { Feature } from "../features.ts";

// The ways to name what the sample modules declare.

export const packages = {
  game: "game.units",
  workshop: "workshop",
  corners: "corners",
  sheets: "sheets",
  bench: "bench",
  radio: "radio",
  survey: "survey",
} as const;

export type Sample = keyof typeof packages;

function featureOf(name: string): Feature | undefined {
  if (name.startsWith("Uncertain")) return "uncertainty";
  if (name.startsWith("Complex")) return "tuples";
  return name === "PreciseQuantity" ? "precise" : name === "Quantity" || name === "Measure" ? "dynamic" : undefined;
}

export function classIn(sample: Sample, name: string): Chain {
  const feature = featureOf(name);
  return chainFrom({ term: "class", packageName: packages[sample], name, ...(feature && { feature }) });
}

export function classesIn<const Name extends string>(sample: Sample, ...names: Name[]): Record<Name, Chain> {
  return Object.fromEntries(names.map((name) => [name, classIn(sample, name)])) as Record<Name, Chain>;
}

export function unitIn(sample: Sample, enumName: string, constant: string): Term {
  return { term: "unit", packageName: packages[sample], enumName, constant };
}
