import { float32, float64, fraction, over, pi, times, whole } from "./fractions.ts";

// A number, a quantity, a point and an angle in every storage, with what each raw value means by definition.

const unit = (constant, symbol, size, zero = "0") => ({ constant, symbol, size: fraction(size), zero: fraction(zero) });

const lengths = [
  unit("METER", "m", "1"),
  unit("MILLIMETER", "mm", "0.001"),
  unit("KILOMETER", "km", "1000"),
  unit("INCH", "inch", "0.0254"),
  unit("FOOT", "ft", "0.3048"),
  unit("MILE", "mi", "1609.344"),
];
const warmings = [unit("KELVIN", "K", "1"), unit("FAHRENHEIT_DEGREE", "Δ°F", "5/9")];
const scales = [warmings[0], unit("CELSIUS", "°C", "1", "273.15"), unit("FAHRENHEIT", "°F", "5/9", "2298.35/9")];
const radian = { ...unit("RADIANS", "rad", "1"), size: over(whole(180), pi), isIrrational: true };

/** Each type with its `oneValue` and the `oneUnit` of its quantity. */
const rows = [
  ["Byte", 8, 7n, "ft", "Foot", { checkOverflow: false }],
  ["UByte", 8, 2n, "Δ°F", "Fahrenheit degree", { checkOverflow: "saturate" }],
  ["Short", 16, 100n, "K", "Kelvin", { rounding: "floor" }],
  ["UShort", 16, 256n, "km", "Kilometer", {}],
  ["Int", 32, 65536n, "m", "Meter", {}],
  ["UInt", 32, 1000n, "Δ°F", "Fahrenheit degree", { checkOverflow: false }],
  ["Long", 64, 3n * 10n ** 12n, "mi", "Mile", { rounding: "nearestEven" }],
  ["ULong", 64, 2n ** 52n, "K", "Kelvin", { checkOverflow: "saturate" }],
  ["Float", 32, undefined, "inch", "Inch"],
  ["Double", 64, undefined, "Δ°F", "Fahrenheit degree"],
];

const config = {
  numbers: [],
  angles: [],
  quantities: [{ className: "Share", kind: "ratio", floatType: "Double" }],
  points: [],
};

/** `step` is the size of one raw unit, in the terms of the sizes of `units`. */
export const storedClasses = [];

for (const [type, bits, oneValue, symbol, oneUnit, policy] of rows) {
  const float = { Float: float32, Double: float64 }[type];
  const min = type.startsWith("U") ? 0n : -(2n ** BigInt(bits - 1));
  const storage = float
    ? { float, min: -float.max, max: float.max }
    : { bits, min, max: min + 2n ** BigInt(bits) - 1n };
  const add = (role, family, step, units, enumName) =>
    storedClasses.push({ name: `${type}${role}`, role, family, ...storage, step, units, enumName });

  const isLength = lengths.some((each) => each.symbol === symbol);
  const units = isLength ? lengths : warmings;
  const kind = isLength ? "displacement" : "temperature";
  const step = times(units.find((each) => each.symbol === symbol).size, [1n, oneValue ?? 1n]);
  const backing = float ? { floatType: type } : { number: `${type}Number` };
  config.quantities.push({ className: `${type}Quantity`, kind, oneUnit, ...backing });
  config.points.push({ className: `${type}Point`, difference: `${type}Quantity` });
  add("Quantity", kind, step, units, isLength ? "DistanceUnit" : "TemperatureUnit");
  add("Point", `${kind} point`, step, isLength ? lengths : scales, `${type}PointScale`);
  if (float) continue;

  config.numbers.push({ className: `${type}Number`, internalType: type, oneValue: Number(oneValue), ...policy });
  config.angles.push({ className: `${type}Angle`, intType: type });
  add("Number", "number", [1n, oneValue], [unit(undefined, "", "1")]);
  add("Angle", "angle", [360n, 2n ** BigInt(bits)], [unit("DEGREES", "°", "1"), radian], "AngleUnit");
}

/** The term for one of a class's `units` in a call. A number's has none. */
export const entryOf = ({ enumName }, { constant }) =>
  enumName && { term: "unit", packageName: "storages", enumName, constant };

export const storagesConfig = config;
