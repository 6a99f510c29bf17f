import { badArgument, type Case, type Chain, unreadable } from "../calls/call.ts";
import { classesIn, unitIn } from "./names.ts";

// Calls with their answers, for uncertainty that knows its sources, and for what both modes share.

const { UncertainCurrent, UncertainDouble, UncertainPhase, UncertainResistance, UncertainVoltage } = classesIn(
  "bench",
  ...(["UncertainCurrent", "UncertainDouble", "UncertainPhase", "UncertainResistance", "UncertainVoltage"] as const),
);
const survey = classesIn("survey", "Quantity", "UncertainLength", "UncertainMass", "UncertainTemperature");
const radio = classesIn(
  "radio",
  ...([
    "UncertainDouble",
    "UncertainResistance",
    "UncertainTemperature",
    "UncertainTilt",
    "UncertainVoltageLevel",
  ] as const),
);

const plain = (text: string, name: string): Chain => UncertainDouble.parse(text).kept(name);
const op = (name: string, ...operands: (Chain | number)[]): Chain => UncertainDouble.operate(name, ...operands);
const [x, y] = [plain("10 ± 0.5", "x"), plain("4 ± 0.25", "y")];
const ohms = { unit: unitIn("bench", "ResistanceUnit", "OHM"), decimals: 3 };

/** More inputs than a value holds by itself, so that its uncertainty goes back through its operands. */
const sumOfMany = Array.from({ length: 25 }, (_, index) => plain("1 ± 0.25", `term${index}`)).reduce((sum, each) =>
  op("plus", sum, each),
);

const tracking: Case[] = [
  [op("minus", x, x), "0 ± 0"],
  [op("div", x, x), "1 ± 0"],
  [op("plus", x, x).standardUncertainty(), 1],
  [op("times", x, x).relativeUncertainty(), 0.1],
  [op("pow", x, 2).standardUncertainty(), 10],
  [op("minus", op("plus", x, y), y).standardUncertainty(), 0.5],
  [op("minus", x, plain("10 ± 0.5", "twin")), "0.0 ± 0.7"],
  [sumOfMany.standardUncertainty(), 1.25],
  [op("minus", sumOfMany.kept("sum"), sumOfMany.kept("sum")), "0 ± 0"],
  [op("minus", sumOfMany, plain("1 ± 0.25", "term3")).covarianceWith(sumOfMany), 1.5],
  [op("times", x, 3).covarianceWith(x), 0.75],
  [op("unaryMinus", x).correlationWith(x), -1],
  [x.correlationWith(y), 0],
  [x.correlationWith(plain("1 ± 0", "exact")), 0],
  [op("plus", x.correlateWith(y, 1), y).standardUncertainty(), 0.75],
  [op("plus", x.correlateWith(y, -1), y).standardUncertainty(), 0.25],
  [x.correlateWith(y, 0.5).covarianceWith(y), 0.0625],
  [op("plus", y.named("y"), x.named("x")).contribution(0, "name"), "x"],
  [op("plus", y, x).contribution(0, "share"), 0.8],
  [op("plus", y, x).contribution(1, "uncertainty"), 0.25],
  [op("plus", y, x).contribution(1, "name"), null],
  [op("minus", UncertainDouble.fromJSON(x.toJSON()), x), "0.0 ± 0.7"],
  ...[1.01, -2, Number.NaN].map(
    (r): Case => [x.correlateWith(y, r), badArgument("A correlation coefficient must be from -1 to 1")],
  ),
  [x.correlateWith(x, 0.5), badArgument("An input cannot be correlated with itself")],
  [x.correlateWith(op("times", y, 2), 0.5), badArgument("Only an input can be correlated, and 8.0 ± 0.5 is a result")],
  [
    op(
      "plus",
      op(
        "plus",
        x.correlateWith(y, -1).correlateWith(plain("1 ± 0.5", "z"), -1),
        y.correlateWith(plain("1 ± 0.5", "z"), -1),
      ),
      plain("1 ± 0.5", "z"),
    ).standardUncertainty(),
    badArgument("The correlation coefficients of the inputs contradict each other"),
  ],
];

// Example H.2 of the GUM, JCGM 100:2008.
const [current, phase] = [
  UncertainCurrent.parse("19.6610(95) mA").kept("I"),
  UncertainPhase.parse("1.04446(75) rad").kept("φ"),
];
const voltage = UncertainVoltage.parse("4.9990(32) V")
  .correlateWith(current.correlateWith(phase, -0.65), -0.36)
  .correlateWith(phase, 0.86);
const impedance = UncertainVoltage.operate("div", voltage, current);
const along = (wave: string): Chain =>
  UncertainResistance.operate("times", impedance, UncertainPhase.operate(wave, phase));

const electronMass = survey.UncertainMass.constantOf("ELECTRON_MASS");
const side = survey.UncertainLength.parse("2 ± 0.01 m").kept("side");

const inClasses: Case[] = [
  [along("cos").format(ohms), "127.732 ± 0.070 Ω"],
  [along("sin").format(ohms), "219.847 ± 0.296 Ω"],
  [impedance.format(ohms), "254.260 ± 0.237 Ω"],
  [UncertainVoltage.constantOf("MAINS_VOLTAGE"), "230 ± 0V"],
  [electronMass, "(9.1093837139 ± 0.0000000028)e-31kg"],
  [survey.UncertainMass.operate("minus", electronMass, electronMass), "0 ± 0kg"],
  [survey.UncertainLength.operate("times", side, side), "40000 ± 400cm^2"],
  [side.toQuantity(), "2.000 ± 0.010 m"],
  [
    survey.UncertainLength.from(survey.Quantity.parse("3 ± 0.5 ft")).toJSON(),
    '{"value":"0.9144","uncertainty":"0.1524","unit":"m"}',
  ],
  [survey.UncertainTemperature.from(survey.Quantity.parse("20 ± 0.5 °C")), "68.0 ± 0.9°F"],
];

const warm = (text: string): Chain => radio.UncertainTemperature.parse(text);
const independent = (text: string): Chain => radio.UncertainDouble.parse(text);

const bothModes: Case[] = [
  ...["20 ± 0.5 °C", "20 °C ± 0.5 K", "20 °C ± 0.5 Δ°C", "68 ± 0.9 °F", "293.15(50) K"].map(
    (text): Case => [warm(text), "20.0 ± 0.5°C"],
  ),
  [radio.UncertainTemperature.constantOf("ROOM"), "20.0 ± 0.5°C"],
  [radio.UncertainTemperature.fromJSON('{"value":"20","uncertainty":"0.5","unit":"°C"}'), "20.0 ± 0.5°C"],
  [radio.UncertainTemperature.operate("minus", warm("30 ± 0.3 °C"), warm("20 ± 0.4 °C")), "10.0 ± 0.5K"],
  [
    warm("20 °C ± 5%"),
    unreadable("20 °C ± 5%", "UncertainTemperature", "a point on a scale has no relative uncertainty"),
  ],
  [radio.UncertainVoltageLevel.parse("-10 dBV ± 0.5 dB"), "-10.0 ± 0.5dBV"],
  [radio.UncertainResistance.constantOf("IMPEDANCE_OF_VACUUM"), "376.73031341 ± 0.00000006Ω"],
  [radio.UncertainTilt.operate("sin", radio.UncertainTilt.parse("30 ± 1°")), "0.500 ± 0.015"],
  [radio.UncertainTilt.operate("cos", radio.UncertainTilt.parse("750 ± 1°")), "0.866 ± 0.009"],
  [radio.UncertainTilt.operate("tan", radio.UncertainTilt.parse("45 ± 1°")), "1.00 ± 0.03"],
  [radio.UncertainDouble.operate("pow", independent("4 ± 0.1"), 1.5), "8.0 ± 0.3"],
  [radio.UncertainDouble.operate("pow", 2, independent("3 ± 0.1")), "8.0 ± 0.6"],
  [radio.UncertainDouble.operate("minus", 1, independent("0.25 ± 0.05")), "0.75 ± 0.05"],
];

export const correlationCases: Readonly<Record<string, readonly Case[]>> = {
  "an uncertainty knows its inputs": [...tracking, ...inClasses],
  "points, angles and plain numbers are uncertain": bothModes,
};
