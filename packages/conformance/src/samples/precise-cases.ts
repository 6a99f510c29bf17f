import { badArgument, badDimension, type Case, type Chain, unreadable } from "../calls/call.ts";
import { classesIn } from "./names.ts";

// Calls with their answers, for the class on exact fractions.

const { PreciseQuantity } = classesIn("bench", "PreciseQuantity");
const p = (text: string): Chain => PreciseQuantity.parse(text);
const refuses = (text: string, reason: string): Case => [p(text), unreadable(text, "PreciseQuantity", reason)];
const limit = "a fraction may have 5000 digits above its line, and 5000 below";
const tooLarge = badArgument(`The result is too large: ${limit}`);
const third = p("1 m").div(3);
const manyDigits = { significantDigits: 1000, groupSeparator: "," };

const exact: Case[] = [
  [p("0.1 m").plus(p("0.2 m")), "0.3 m"],
  [p("0.1 m").plus(p("0.2 m")).equals(p("30 cm")), true],
  [third, "1/3 m"],
  [third.times(3).equals(p("1 m")), true],
  [third.unaryMinus().format({ decimals: 60 }), `-0.${"3".repeat(60)} m`],
  [third.format({ significantDigits: 1000 }), `0.${"3".repeat(1000)} m`],
  [third.format({ decimals: 1001 }), badArgument("decimals must be from 0 to 1000, not 1001")],
  [p("5 ft 11 1/3 in").convertTo("m"), "13589/7500 m"],
  [p("100 °F").convertTo("°C"), "340/9 °C"],
  [p("30 °C").minus(p("20 °C").convertTo("K")), "10 Δ°C"],
  [p("1 l").div(p("30 cm^3")), "100/3"],
  [p("1 kg·m/s²").simplify(), "1 N"],
  [p("1 J").inCgs(), "10000000 g·cm^2/s^2"],
  ...(["floor", "ceil", "truncate", "round"] as const).map(
    (name, index): Case => [p("-2.5 m")[name](), `${[-3, -2, -2, -3][index]} m`],
  ),
  [PreciseQuantity.div(2, p("3 s")), "2/3 1/s"],
  [p("2/3 1/s").times(p("3 s")), "2"],
  [PreciseQuantity.constant("Faraday constant"), "96485.3321233100184 C/mol"],
  [PreciseQuantity.fromJSON('{"value":"0.1","unit":"V"}'), "0.1 V"],
  [third.toJSON(), '{"value":"1/3","unit":"m"}'],
  [p("1 m").div(0), { failure: "arithmetic" }],
  [p("1 m").plus(p("1 s")), badDimension("Cannot add 1 s to 1 m: length is not time")],
  refuses("NaN m", "it is not finite"),
  ...["1 ± 0.1 m", "(1 +/- 0.1) m", "1 m ± 5%", "1.23(4) m", "1e2000 ± 1 m", `1.${"0".repeat(1000)} ± 1 m`].map(
    (text) => refuses(text, "a precise value has no uncertainty"),
  ),
];

// The digits of √2 and of π are those of the On-Line Encyclopedia of Integer Sequences, A002193 and A000796.
const irrational: Case[] = [
  [p("2 m^2").sqrt(50), "1.4142135623730950488016887242096980785696718753769 m"],
  [p("1 ha").sqrt(5), "100 m"],
  [p("-1 m^2").sqrt(5), badArgument("Cannot take the square root of -1 m^2: it is negative")],
  [p("180°").convertTo("rad", 60), "3.14159265358979323846264338327950288419716939937510582097494 rad"],
  [p("180°").format({ unit: "rad", decimals: 40 }), "3.1415926535897932384626433832795028841972 rad"],
  [p("1 rad").convertTo("°", 20), "57.295779513082320877°"],
  [p("1 rev").convertTo("°"), "360°"],
  [p("0°").convertTo("rad"), "0 rad"],
  [p("180°").toDouble("rad"), Math.PI],
  [
    p("180°").convertTo("rad"),
    badArgument("Cannot convert 180° to rad exactly, since that takes π: give a number of digits"),
  ],
  [
    p("1 rad").plus(p("1°")),
    badArgument("Cannot convert 1° to rad exactly, since that takes π: give a number of digits"),
  ],
  [p("180°").div(p("1 rad")), "180 °/rad"],
  [p("180°").compareTo(p("3.14159265358979323846264338327950288419716939937510582097494 rad")), 1],
  [p("180°").compareTo(p("3.14159265358979323846264338327950288419716939937510582097495 rad")), -1],
  [PreciseQuantity.constant("reduced Planck constant", 20), "1.0545718176461563913e-34 J·s"],
];

const vast = p("7 m").pow(99).div(p("3 m").pow(99)).pow(50);

const limits: Case[] = [
  [p("1e4999 m").div(p("1e2000 m")), "1e2999"],
  [PreciseQuantity.parse(vast.toString()).equals(vast), true],
  [PreciseQuantity.fromJSON(vast.toJSON()).equals(vast), true],
  [PreciseQuantity.parse(p("1e900 m").format({ ...manyDigits, notation: "plain" }), ".", ","), "1e900 m"],
  [PreciseQuantity.parse(p("2e-3000 m").format({ typographic: true })), "2e-3000 m"],
  [p("1e4999 m").times(10), tooLarge],
  [vast.pow(99), tooLarge],
  [vast.times(vast), tooLarge],
  refuses("1e5000 m", limit),
  refuses("1e999999999999 m", limit),
  refuses(`${"1".repeat(15_001)} m`, "it is longer than 15000 characters"),
];

export const preciseCases: Readonly<Record<string, readonly Case[]>> = {
  "the precise class is exact": exact,
  "the precise class takes digits for what is no fraction": irrational,
  "the precise class has a limit": limits,
};
