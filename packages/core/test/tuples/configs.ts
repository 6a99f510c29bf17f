import { angleFields, policies, roundings, scalesOf } from "../arithmetic/configs.ts";
import { integerTypes } from "../reference/formats.ts";
import { listedKinds } from "../reference/listed-kinds.ts";
import { kindTable } from "../reference/units.ts";
import { randomFor } from "../support/random.ts";

export const signedTypes = ["Byte", "Short", "Int", "Long"];

const kinds = {
  Length: "displacement",
  Area: "area",
  Speed: "speed",
  Spin: "spin",
  Force: "force",
  Energy: "energy",
  Torque: "torque",
  Time: "time",
};

/** Vectors are named after their component and size, as `Length2` is. `plain` is the class of directions. */
function configWith({ numbers, fieldsOf, intType, plain = "N", ...more }) {
  const quantities = Object.entries(plain === "N" ? kinds : { ...kinds, [plain]: "ratio" });
  const components = { 2: [plain, "Length", "Speed", "Force"], 3: [plain, "Length", "Speed", "Spin"] };
  return {
    autoLink: true,
    quantities: quantities.map(([className, kind]) => ({ className, kind, ...fieldsOf(className, kind) })),
    numbers,
    angles: [{ className: "Angle", ...angleFields(intType) }],
    vectors: [2, 3].flatMap((size) => components[size].map((of) => ({ className: of + size, of, size }))),
    rotations: [{ className: "Rotation", of: plain }],
    ...more,
  };
}

/** Every class in the number class `N`. */
export const uniformConfig = (number, more = {}) =>
  configWith({
    numbers: [{ className: "N", ...number }],
    fieldsOf: () => ({ number: "N" }),
    intType: number.internalType,
    time: "Time",
    ...more,
  });

export const floatConfig = (floatType) =>
  configWith({ numbers: [], fieldsOf: () => ({ floatType }), intType: "Int", plain: "Ratio" });

const usualScales = { Byte: [16n, 10n], Short: [256n, 1000n], Int: [65536n, 100_000n], Long: [2n ** 32n, 10n ** 9n] };

/** Each width has each policy: at a power of two, at a power of ten, and at a scale that leaves no room above 1. */
const uniformConfigs = signedTypes.flatMap((internalType, width) =>
  [...usualScales[internalType], scalesOf(internalType).at(-1)].map((oneValue, scale) => {
    const [checkOverflow, rounding] = [policies[(width + scale) % 3], roundings[(width + scale) % 4]];
    return [
      `${internalType} at ${oneValue}, checkOverflow ${checkOverflow}`,
      uniformConfig({ internalType, oneValue, checkOverflow, rounding }, { lockstep: scale === 0 }),
    ];
  }),
);

/** Each class has a storage and a unit of its own. */
function mixedConfig(index) {
  const random = randomFor(`tuples ${index}`);
  const numbers = [];
  function numberNamed(className) {
    const internalType = random.pick([...signedTypes, "Int", "Long"]);
    const [checkOverflow, rounding] = [random.pick(policies), random.pick(roundings)];
    numbers.push({ className, internalType, oneValue: random.pick(scalesOf(internalType)), checkOverflow, rounding });
    return className;
  }
  numberNamed("N");
  const fieldsOf = (className, kind) => ({
    oneUnit: random.pick(Object.keys((kindTable[kind] ?? listedKinds[kind]).units)),
    ...(random.below(4) === 0
      ? { floatType: random.pick(["Float", "Double"]) }
      : { number: numberNamed(`${className}Value`) }),
  });
  return configWith({
    numbers,
    fieldsOf,
    intType: integerTypes[index % integerTypes.length],
    plain: index % 2 === 0 ? "N" : "Ratio",
    ...(index % 4 < 2 && { time: "Time" }),
  });
}

export const tupleConfigs = [
  ...uniformConfigs,
  ...["Float", "Double"].map((floatType) => [floatType, floatConfig(floatType)]),
  ...Array.from({ length: 8 }, (_, index) => [`mix ${index} of storages`, mixedConfig(index)]),
];
