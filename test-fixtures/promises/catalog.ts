import type { Core } from "./build.ts";

/** What a config relies on: each kind's enum and default units, and the exact size of each unit that it can name. */
export function catalogOf({ kinds }: Core): object {
  return Object.fromEntries(
    kinds.map(({ id, enumName, baseUnit, units, knownUnits, scales }) => {
      const facts = {
        enum: `${enumName}: ${units.map(({ constant }) => constant).join(" ")}`,
        base: baseUnit.name,
        units: Object.fromEntries(knownUnits.map(({ name, symbol, size }) => [name, `${symbol} = ${size}`])),
        scales: scales.map(({ name, symbol, size, zero }) => `${name}: ${symbol} = ${size} from ${zero}`),
      };
      return [id, facts];
    }),
  );
}
