import type { Case, Chain } from "../calls/call.ts";
import { classesIn, unitIn } from "./names.ts";

// Calls with their answers, for values that are easy to print wrongly, and for NaN.

const { Area, Bearing, Capacitance, Current, Dose } = classesIn(
  "corners",
  "Area",
  "Bearing",
  "Capacitance",
  "Current",
  "Dose",
);
const { Heading, Length, Lenient, Quantity } = classesIn("corners", "Heading", "Length", "Lenient", "Quantity");
const { Speed, Temperature, UncertainDose, UncertainSpeed } = classesIn(
  "corners",
  "Speed",
  "Temperature",
  "UncertainDose",
  "UncertainSpeed",
);
const [RADIANS, TURN] = ["RADIANS", "TURN"].map((name) => unitIn("corners", "AngleUnit", name));

const shown = (Class: Chain, text: string): Chain => Class.parse(text).toString();

const printed: Case[] = [
  [shown(Capacitance, "2.2e-11 F"), "2.2e-11F"],
  [shown(Capacitance, "-0.00012345 F"), "-0.000123F"],
  [shown(Capacitance, "0.0005 F"), "0.001F"],
  [Capacitance.raw(5e-324).toString(), "4.94e-324F"],
  [Capacitance.raw(-0).toString(), "0.000F"],
  [Current.raw(2).toString(), "0.00002A"],
  [Current.raw(0).toString(), "0.000A"],
  // No raw value is exactly 0 °F, so the nearest counts as that.
  [shown(Temperature, "0 °F"), "0.00°F"],
  [shown(Temperature, "0.001 °F"), "0.001°F"],
  [Area.raw(-1e-9).toString(), "0.00m^2"],
  [shown(Heading, "359.99°"), "0°"],
  [shown(Heading, "359.94°"), "359.9°"],
  [Heading.parse("359.99°").toString(RADIANS), "0rad"],
  [Heading.parse("359.99°").toString(TURN), "0tr"],
  [shown(Bearing, "179.99°"), "180°"],
  [shown(Bearing, "180°"), "-180°"],
  [Dose.raw(1).toString(), "1.000 scoop"],
  [Dose.raw(Number.NaN).toString(), "NaN scoop"],
  [shown(UncertainDose, "2 ± 0.5 scoops"), "2.0 ± 0.5 scoop"],
  [Quantity.of(2, "/25 mi"), "2 /25 mi"],
  [Quantity.parse("2 /25 mi").toDouble("1/mi"), 0.08],
];

const notANumber: Case[] = [
  [Lenient.parse("NaN").raw(), 0],
  [Speed.fromJSON('{"value":"NaN","unit":"m/s"}').raw(), 0],
  [Bearing.parse("NaN°").raw(), 0],
  [Speed.from(Quantity.of(Number.NaN, "m/s")).raw(), 0],
  [UncertainSpeed.operate("times", UncertainSpeed.parse("2 ± 1 m/s"), Number.NaN), "0 ± 0m/s"],
  [Speed.from(Quantity.of(Number.POSITIVE_INFINITY, "m/s")), { failure: "fixedPoint" }],
  [
    Length.from(Quantity.of(Number.NaN, "m")),
    {
      failure: "fixedPoint",
      message:
        'Length cannot hold NaN m: it is NaN (not a number). Give Strict "nan": "zero" in the config to get 0 instead',
    },
  ],
];

export const cornerCases: Readonly<Record<string, readonly Case[]>> = {
  "toString hides no amount, and keeps its unit apart": printed,
  "a NaN gives zero where the config says so": notANumber,
};
