// A few of the kinds beyond fixie's, which between them have every shape of operation, and the scales of some points.

import { fromDecimal, Precise, ratio } from "./exact.ts";
import { kindTable, unit } from "./units.ts";

const foot = fromDecimal("0.3048");
const poundForce = fromDecimal("0.45359237").mul(fromDecimal("9.80665"));
const fahrenheitDegree = ratio(5n, 9n);

function kind(base, units, more = {}) {
  const entries = Object.entries(units).map(([name, [size, symbol]]) => [name, unit(size, undefined, symbol)]);
  return { base, decimals: 3, units: Object.fromEntries(entries), ...more };
}

/** By the id of the kind. One that a config has to define goes by its class, and has the `defined` units. */
export const listedKinds = {
  force: kind("NEWTON", { NEWTON: ["1", "N"], POUND_FORCE: [poundForce, "lbf"], KILONEWTON: ["1e3", "kN"] }),
  energy: kind("JOULE", {
    JOULE: ["1", "J"],
    KILOJOULE: ["1e3", "kJ"],
    WATT_HOUR: ["3600", "Wh"],
    MEGAJOULE: ["1e6", "MJ"],
    KILOWATT_HOUR: ["3.6e6", "kWh"],
  }),
  torque: kind("NEWTON_METER", {
    NEWTON_METER: ["1", "N·m"],
    POUND_FORCE_FOOT: [poundForce.mul(foot), "lbf·ft"],
    KILONEWTON_METER: ["1e3", "kN·m"],
  }),
  angularMomentum: kind("NEWTON_METER_SECOND", {
    NEWTON_METER_SECOND: ["1", "N·m·s"],
    POUND_FORCE_FOOT_SECOND: [poundForce.mul(foot), "lbf·ft·s"],
  }),
  power: kind("WATT", {
    MILLIWATT: ["1e-3", "mW"],
    WATT: ["1", "W"],
    KILOWATT: ["1e3", "kW"],
    MEGAWATT: ["1e6", "MW"],
  }),
  frequency: kind("HERTZ", {
    HERTZ: ["1", "Hz"],
    KILOHERTZ: ["1e3", "kHz"],
    MEGAHERTZ: ["1e6", "MHz"],
    GIGAHERTZ: ["1e9", "GHz"],
  }),
  time: kind("SECOND", {
    NANOSECOND: ["1e-9", "ns"],
    MICROSECOND: ["1e-6", "µs"],
    MILLISECOND: ["1e-3", "ms"],
    SECOND: ["1", "s"],
    MINUTE: ["60", "min"],
    HOUR: ["3600", "h"],
    DAY: ["86400", "d"],
  }),
  temperature: kind(
    "KELVIN",
    { KELVIN: ["1", "K"], CELSIUS_DEGREE: ["1", "Δ°C"], FAHRENHEIT_DEGREE: [fahrenheitDegree, "Δ°F"] },
    { decimals: 2 },
  ),
  ratio: kind("UNITY", { PART_PER_MILLION: ["1e-6", "ppm"], PERCENT: ["0.01", "%"], UNITY: ["1", "×"] }),
  Pace: kind(
    "SLOW",
    { SLOW: ["0.06", "slow"], CRAWL: [ratio(7n).div(foot), "crawl"] },
    {
      defined: [
        { name: "Slow", equals: "min/km" },
        { name: "Crawl", equals: "7 s/ft" },
      ],
    },
  ),
};

const scale = (size, symbol, zero) => unit(size, undefined, symbol, { zero });

const withOrigins = (like, origins) => ({ ...like, like, units: { ...like.units, ...origins } });

/** By the name of the point's class. A `zero` is in SI, and is absent where it is the origin. */
export const scaleTable = {
  Warmth: {
    base: "KELVIN",
    decimals: 2,
    units: {
      KELVIN: scale("1", "K"),
      CELSIUS: scale("1", "°C", fromDecimal("273.15")),
      FAHRENHEIT: scale(fahrenheitDegree, "°F", fromDecimal("273.15").sub(fahrenheitDegree.mul(32n))),
    },
  },
  Position: withOrigins(kindTable.displacement, { FLIGHT_LEVEL: scale(foot.mul(100n), "FL", ratio(-1n, 3n)) }),
  Instant: withOrigins(listedKinds.time, { JULIAN_DAY: scale("86400", "JD", fromDecimal("-2440587.5").mul(86400n)) }),
};

/** Its sizes are in decibels. */
export const gainKind = kind("DECIBEL", {
  DECIBEL: ["1", "dB"],
  BEL: ["10", "B"],
  NEPER: [fromDecimal(Precise.div(20, Precise.ln(10))), "Np"],
});

/** By the name of the level's class: the amount at 0 dB in SI, and the kind that it is of. */
export const levelTable = {
  PowerLevel: { reference: fromDecimal("1e-3"), of: listedKinds.power },
  ForceLevel: { reference: fromDecimal("20e-6"), of: listedKinds.force },
};
