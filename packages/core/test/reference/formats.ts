// A format says what a raw value means: its `role` in a signature, the SI size of its `step`, and its range.
// Formats come from the config and not from the model, so a fault in building the model shows too.

import { pi, ratio } from "./exact.ts";
import { gainKind, levelTable, listedKinds, scaleTable } from "./listed-kinds.ts";
import { kindTable } from "./units.ts";

const widths = { Byte: 8, Short: 16, Int: 32, Long: 64 };
export const integerTypes = Object.keys(widths).flatMap((name) => [name, `U${name}`]);

export function rangeOf(typeName) {
  const signed = !typeName.startsWith("U");
  const bits = widths[typeName.replace("U", "")];
  const count = 2n ** BigInt(bits);
  return { bits, signed, min: signed ? -count / 2n : 0n, max: (signed ? count / 2n : count) - 1n };
}

const unscaled = { step: ratio(1n), piPower: 0 };

const plainFormats = [
  ...integerTypes.map(rangeOf).map((range) => ({
    name: `${range.signed ? "int" : "uint"}${range.bits}`,
    role: "integer",
    ...unscaled,
    ...range,
  })),
  ...[32, 64].map((bits) => ({ name: `float${bits}`, role: "float", ...unscaled, isFloat: true, bits })),
  { name: "duration", role: "duration", step: ratio(1n, 10n ** 9n), piPower: 0, ...rangeOf("Long") },
];

/** A plan takes a duration as whole nanoseconds, but gives one as a double. */
export const resultFormatOf = (format) => (format.role === "duration" ? { ...format, isFloat: true } : format);

function numberFormat({ className, internalType, oneValue, checkOverflow = true, rounding = "towardZero", nan }) {
  return {
    name: className,
    role: "number",
    ...rangeOf(internalType),
    oneValue: BigInt(oneValue),
    step: ratio(1n, BigInt(oneValue)),
    piPower: 0,
    policy: { true: "checked", false: "unchecked", saturate: "saturate" }[checkOverflow],
    rounding,
    nan,
  };
}

function angleFormat({ className, intType, nan }) {
  const range = rangeOf(intType);
  const step = pi.mul(2n).div(2n ** BigInt(range.bits));
  return { name: className, role: "angle", ...range, step, piPower: 1, policy: "angle", rounding: "towardZero", nan };
}

function quantityFormat({ className, number, floatType, oneUnit }, kind, numbers) {
  const { size, piPower } = kind.units[oneUnit ?? kind.base];
  const common = { name: className, role: "quantity", piPower };
  if (number === undefined) return { ...common, isFloat: true, bits: floatType === "Float" ? 32 : 64, step: size };
  const value = numbers.find(({ name }) => name === number);
  return { ...value, ...common, number, step: size.mul(value.step) };
}

/** The format of each raw value that a type holds. A rotation has x, y, z and then w. */
export const partFormatsOf = (format) => (format.component ? Array(format.size).fill(format.component) : [format]);

/** The format of each class in a config and of each plain type, by name. Units are named by their constants. */
export function formatsOf(config) {
  const numbers = (config.numbers ?? []).map(numberFormat);
  const measures = Object.entries(kindTable).flatMap(([id, kind]) =>
    (config[kind.section] ?? []).map((entry) => ({
      ...(id === "angle" ? angleFormat(entry) : quantityFormat(entry, kind, numbers)),
      kind,
    })),
  );
  const listed = (config.quantities ?? []).map((entry) => {
    const kind = listedKinds[entry.kind ?? entry.className] ?? kindTable[entry.kind];
    return { ...quantityFormat(entry, kind, numbers), kind };
  });
  const points = (config.points ?? []).map(({ className, difference, epoch }) => ({
    ...[...measures, ...listed].find(({ name }) => name === difference),
    name: className,
    role: "point",
    kind: scaleTable[className],
    epoch: epoch && BigInt(Date.parse(epoch)),
  }));
  const gains = (config.levels ?? [])
    .filter(({ of }) => of === undefined)
    .map((entry) => ({ ...quantityFormat(entry, gainKind, numbers), role: "gain", kind: gainKind }));
  const levels = (config.levels ?? [])
    .filter(({ of }) => of !== undefined)
    .map(({ className, difference }) => ({
      ...gains.find(({ name }) => name === difference),
      name: className,
      role: "level",
      ...levelTable[className],
    }));
  const scalars = [...plainFormats, ...numbers, ...measures, ...listed, ...points, ...gains, ...levels];
  const tuples = ["vector", "rotation"].flatMap((role) =>
    (config[`${role}s`] ?? []).map(({ className, of, size = 4 }) => ({
      name: className,
      role,
      size,
      component: scalars.find(({ name }) => name === of),
    })),
  );
  return new Map([...scalars, ...tuples].map((format) => [format.name, format]));
}
