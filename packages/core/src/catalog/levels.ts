import { defineKind, type Kind } from "./kind.ts";

/** The kind of gains. It is none of `kinds`, since a logarithm takes no part in products of units. */
export const gainKind: Kind = defineKind({
  id: "gain",
  isLogarithmic: true,
  dimension: {},
  decimals: 2,
  units: [
    { name: "decibel", symbol: "dB", extension: "dB", size: "1" },
    { name: "bel", symbol: "B", size: "10" },
    // 20 / ln 10
    { name: "neper", symbol: "Np", size: "8.685889638065036553022578378332101645888" },
  ],
  defaults: ["decibel", "bel", "neper"],
});

const words = (text: string): string[] => text.split(/\s+/);

const powerKinds = words(`power energy apparentPower reactivePower irradiance heatFlux radiantIntensity radiance
  radiantExposure spectralIrradiance irradiancePerWavelength energyDensity powerDensity squareVoltage squareCurrent`);

/** Those whose square a power is proportional to. */
const rootPowerKinds = words(`voltage current pressure electricField magneticFieldStrength magneticFluxDensity force
  displacement speed acceleration`);

/** How many decibels a factor of 10 is. */
export type DecibelsPerDecade = 10 | 20;

/** Nothing for a kind on which usage does not agree. */
export function decibelsPerDecadeOf({ id }: Kind): DecibelsPerDecade | undefined {
  return powerKinds.includes(id) ? 10 : rootPowerKinds.includes(id) ? 20 : undefined;
}

/** What the dynamic class refuses. The `meanings` complete "… could mean". */
export const levelWords = {
  symbols: words("dB dBm dBW dBV dBu dBmV dBµV dBuV dBA dBC dBi dBd dBc dBFS dBSPL Np"),
  names: words("decibel bel neper"),
  meanings: 'a ratio of powers or of amplitudes. A level is no unit: give it a class under "levels" in the config',
} as const;
