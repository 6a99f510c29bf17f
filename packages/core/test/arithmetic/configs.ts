import { integerTypes, rangeOf } from "../reference/formats.ts";
import { listedKinds } from "../reference/listed-kinds.ts";
import { kindTable } from "../reference/units.ts";
import { randomFor } from "../support/random.ts";

export const policies = [true, false, "saturate"];
export const roundings = ["towardZero", "floor", "nearest", "nearestEven"];

/** Binary, decimal and odd scales, from the smallest to the largest. */
export function scalesOf(type) {
  const { bits, max } = rangeOf(type);
  const digits = BigInt(`${max}`.length - 1);
  const binary = [2n, 2n ** BigInt(bits / 2), (max + 1n) / 2n];
  const decimal = [10n, 10n ** ((digits + 1n) / 2n), 10n ** digits];
  const odd = [15n, 3n ** digits, max];
  return [...new Set([...binary, ...decimal, ...odd])];
}

/** Every scale with every policy. The roundings take turns, so each meets every policy and every sort of scale. */
export function numbersOf(internalType) {
  return scalesOf(internalType).flatMap((oneValue, scale) =>
    policies.map((checkOverflow, policy) => {
      const rounding = roundings[(scale + policy + integerTypes.indexOf(internalType)) % roundings.length];
      return { className: "N", internalType, oneValue, checkOverflow, rounding };
    }),
  );
}

export const classNameOf = (kindId) => kindId[0].toUpperCase() + kindId.slice(1);

export const angleFields = (intType) => ({
  intType,
  allowComparisons: true,
  allowDivisionAndFloatMultiplication: true,
});

/** One class of each kind, with every link. */
function linkedConfig(fieldsOf) {
  const sections = Object.entries(kindTable).map(([id, { section, links }]) => {
    const linked = Object.entries(links).map(([key, kindId]) => [key, classNameOf(kindId)]);
    return [section, [{ className: classNameOf(id), ...Object.fromEntries(linked), ...fieldsOf(id) }]];
  });
  return Object.fromEntries(sections);
}

export const floatConfig = (floatType) => linkedConfig((id) => (id === "angle" ? angleFields("Int") : { floatType }));

const storages = [
  ...integerTypes.flatMap((internalType) => policies.map((checkOverflow) => ({ internalType, checkOverflow }))),
  ...["Float", "Double"].flatMap((floatType) => Array(3).fill({ floatType })),
];

/** Over all of these, each kind has each storage. Each kind has its own order, so relations mix the storages. */
export const mixedConfigs = storages.map((_, index) => {
  const random = randomFor(`config ${index}`);
  const numbers = [];
  const sections = linkedConfig((id) => {
    if (id === "angle") return angleFields(integerTypes[index % integerTypes.length]);
    const storage = randomFor(id).shuffle(storages)[index];
    const oneUnit = random.pick(Object.keys(kindTable[id].units));
    if ("floatType" in storage) return { ...storage, oneUnit };
    const className = `${classNameOf(id)}Value`;
    const oneValue = random.pick(scalesOf(storage.internalType));
    numbers.push({ className, ...storage, oneValue, rounding: random.pick(roundings) });
    return { number: className, oneUnit };
  });
  return { numbers, ...sections };
});

export const quantityConfigs = [floatConfig("Float"), floatConfig("Double"), ...mixedConfigs];

const shapeStorages = [
  ...["Long", "ULong", "Int"].flatMap((internalType) =>
    policies.map((checkOverflow) => ({ internalType, checkOverflow })),
  ),
  { internalType: "UInt", checkOverflow: false },
  { internalType: "Short", checkOverflow: true },
  { internalType: "UByte", checkOverflow: "saturate" },
  { floatType: "Float" },
  { floatType: "Double" },
];

const shapeKinds = { ...listedKinds, displacement: kindTable.displacement, area: kindTable.area, spin: kindTable.spin };

function shapeConfig(label, storageOf, intType) {
  const random = randomFor(label);
  const numbers = [];
  const quantities = Object.entries(shapeKinds).map(([id, { units, defined }]) => {
    const className = classNameOf(id);
    const fields = { className, uncertainty: id !== "power", oneUnit: random.pick(Object.keys(units)) };
    const entry = { ...fields, ...(defined ? { units: defined } : { kind: id }) };
    const storage = storageOf(id);
    if ("floatType" in storage) return { ...entry, ...storage };
    const oneValue = random.pick(scalesOf(storage.internalType));
    numbers.push({ className: `${className}Value`, ...storage, oneValue, rounding: random.pick(roundings) });
    return { ...entry, number: `${className}Value` };
  });
  return {
    autoLink: true,
    numbers,
    angles: [{ className: "Angle", ...angleFields(intType) }],
    quantities,
    points: [
      { className: "Warmth", difference: "Temperature" },
      {
        className: "Position",
        difference: "Displacement",
        origins: [{ name: "Flight level", symbol: "FL", unit: "100 ft", at: "-1/3 m" }],
      },
      {
        className: "Instant",
        difference: "Time",
        origins: [{ name: "Julian day", symbol: "JD", unit: "day", at: "-2440587.5 d" }],
      },
    ],
    relations: ["Pace = Duration / Displacement", "Force = Force * Ratio", "Ratio = Time / Duration"],
  };
}

/** Each shape of operation beyond fixie's: first in mixed storages, so that each kind has each, and then in one. */
export const shapeConfigs = [
  ...shapeStorages.map((_, index) =>
    shapeConfig(`shapes ${index}`, (id) => randomFor(id).shuffle(shapeStorages)[index], integerTypes[index % 8]),
  ),
  ...[shapeStorages[0], shapeStorages.at(-1)].map((storage) => shapeConfig("one storage", () => storage, "Long")),
];

/** Each holds a number class of every type. Over all of these, each type has each of its scales and each policy. */
export const conversionConfigs = Array.from({ length: 9 }, (_, index) => ({
  numbers: integerTypes.map((internalType) => {
    const scales = randomFor(`conversions ${internalType}`).shuffle(scalesOf(internalType));
    return {
      className: `${internalType}Number`,
      internalType,
      oneValue: scales[index % scales.length],
      checkOverflow: policies[index % policies.length],
      rounding: roundings[index % roundings.length],
    };
  }),
}));
