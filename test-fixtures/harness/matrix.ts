import { sampleModules } from "@fixity/conformance";
import { kinds, type Module } from "@fixity/core";
import { moduleFrom } from "./modules.ts";

/** For each integer type: a binary, a decimal and an odd scale, and the largest that it allows. */
const scales = {
  Byte: [16n, 10n, 37n, 127n],
  UByte: [128n, 100n, 3n, 255n],
  Short: [256n, 100n, 777n, 32767n],
  UShort: [4096n, 1000n, 12345n, 65535n],
  Int: [65536n, 100_000n, 1_234_567_891n, 2n ** 31n - 1n],
  UInt: [2n ** 20n, 10n ** 9n, 99_991n, 2n ** 32n - 1n],
  Long: [2n ** 32n, 10n ** 9n, 123_456_789_012_345_677n, 2n ** 63n - 1n],
  ULong: [2n ** 63n, 10n ** 12n, 3_000_000_019n, 2n ** 64n - 1n],
};

type TypeName = keyof typeof scales;

const typeNames = Object.keys(scales) as TypeName[];
const policies = [true, false, "saturate"];
const roundings = ["towardZero", "floor", "nearest", "nearestEven"];

const cycle = <Item>(items: readonly Item[], turn: number) => items[turn % items.length] as Item;

export interface NumberConfig {
  readonly className: string;
  readonly internalType: TypeName;
  readonly oneValue: bigint;
  readonly checkOverflow: boolean | string;
  readonly rounding: string;
  readonly nan?: string;
}

function number(
  internalType: TypeName,
  oneValue: bigint,
  checkOverflow: boolean | string,
  rounding = "towardZero",
): NumberConfig {
  return { className: "Fixed", internalType, oneValue, checkOverflow, rounding };
}

export interface MatrixEntry {
  readonly module: Module;
  /** What the config said of each number class, for checks that must not lean on core. */
  readonly numbers: readonly NumberConfig[];
}

function numbersEntry(name: string, configs: readonly NumberConfig[]): MatrixEntry {
  const numbers = configs.map((config, index) => ({ ...config, className: `Fixed${config.internalType}${index}` }));
  return { module: moduleFrom(name, { numbers }), numbers };
}

const links: Record<string, Record<string, string>> = {
  displacement: { speed: "speed", area: "area", volume: "volume" },
  area: { displacement: "displacement", volume: "volume" },
  volume: { displacement: "displacement", area: "area", density: "density", mass: "mass" },
  mass: { density: "density", volume: "volume", speed: "speed", momentum: "momentum" },
  density: { volume: "volume", mass: "mass" },
  speed: {
    square: "squareSpeed",
    displacement: "displacement",
    acceleration: "acceleration",
    spin: "spin",
    mass: "mass",
    momentum: "momentum",
  },
  squareSpeed: { speed: "speed" },
  acceleration: { speed: "speed" },
  momentum: { square: "squareMomentum", speed: "speed", mass: "mass" },
  squareMomentum: { momentum: "momentum" },
  angle: { spin: "spin" },
  spin: { angle: "angle", acceleration: "angularAcceleration", displacement: "displacement", speed: "speed" },
  angularAcceleration: { spin: "spin" },
};

const classNameOf = (id: string) => id.charAt(0).toUpperCase() + id.slice(1);

/** fixie's kinds with all their links. The kinds take turns in `storages`, and with `turn` they hold units other than their base. */
function kindsEntry(
  name: string,
  storages: readonly (NumberConfig | "Float" | "Double")[],
  intType: TypeName,
  turn?: number,
  angleFields = {},
): MatrixEntry {
  const named = storages.map((storage, index) =>
    typeof storage === "string" ? storage : { ...storage, className: `Fixed${index}` },
  );
  const sections = kinds
    .filter(({ id }) => id in links)
    .map((kind, index) => {
      const storage = cycle(named, index);
      const unitAt = (offset: number) =>
        (turn === undefined ? kind.baseUnit : cycle(kind.units, turn + offset)).constant;
      const own =
        kind.id === "angle"
          ? { intType, allowDivisionAndFloatMultiplication: true, allowComparisons: true, ...angleFields }
          : {
              oneUnit: unitAt(index),
              ...(typeof storage === "string" ? { floatType: storage } : { number: storage.className }),
            };
      const linked = Object.entries(links[kind.id] ?? {}).map(([key, id]) => [key, classNameOf(id)]);
      return [
        kind.section,
        [{ className: classNameOf(kind.id), displayUnit: unitAt(index + 1), ...own, ...Object.fromEntries(linked) }],
      ];
    });
  const numbers = named.filter((storage) => typeof storage !== "string");
  return { module: moduleFrom(name, { numbers, ...Object.fromEntries(sections) }), numbers };
}

function anglesEntry(): MatrixEntry {
  const angles = typeNames.map((intType) => ({
    className: `Angle${intType}`,
    intType,
    allowDivisionAndFloatMultiplication: intType !== "UShort",
    allowComparisons: intType !== "Short",
    createNumberExtensions: intType === "Int",
  }));
  return { module: moduleFrom("angles", { angles }), numbers: [] };
}

/** Vectors of both sizes and a rotation on each of the `configs`, which must be signed. */
function tuplesEntry(name: string, configs: readonly NumberConfig[], intType: TypeName, sizes = [2, 3]): MatrixEntry {
  const numbers = configs.map((config, index) => ({ ...config, className: `Fixed${index}` }));
  const vectors = numbers.flatMap(({ className }) =>
    sizes.map((size) => ({ className: `${className}In${size}D`, of: className, size })),
  );
  const rotations = numbers.slice(-1).map(({ className }) => ({ className: `${className}Turn`, of: className }));
  const sections = {
    numbers,
    vectors,
    rotations,
    angles: [{ className: "Angle", intType }],
    binary: true,
    random: "Dice",
  };
  return { module: moduleFrom(name, sections), numbers };
}

/** Each integer type checked and not, each rounding on each width and sign, and each kind in both storages. */
export function quickMatrix(): MatrixEntry[] {
  return [
    numbersEntry(
      "checked",
      typeNames.map((type, turn) => number(type, cycle(scales[type], turn + 3), true)),
    ),
    numbersEntry(
      "unchecked",
      typeNames.map((type, turn) => number(type, cycle([2n, ...scales[type]], turn + 3), false)),
    ),
    numbersEntry("rounding", [
      number("Byte", 2n, "saturate", "nearestEven"),
      number("UShort", 1000n, "saturate", "nearest"),
      number("Int", 65536n, "saturate", "floor"),
      number("UInt", 10n ** 9n, false, "nearestEven"),
      number("Long", 10n ** 9n, "saturate", "nearest"),
      number("Long", 10n ** 18n, true, "floor"),
      number("ULong", 10n ** 12n, "saturate", "nearestEven"),
    ]),
    anglesEntry(),
    tuplesEntry(
      "tuples",
      [
        number("Byte", 16n, true),
        number("Int", 1000n, false, "nearest"),
        number("Long", 2n ** 32n, "saturate", "nearest"),
      ],
      "Long",
    ),
    zeroForNaNEntry("nan-zero", "Int", "Long"),
    kindsEntry("kinds-long", [number("Long", 10n ** 9n, true)], "Long"),
    kindsEntry("kinds-float", ["Float", "Double"], "UShort", 0),
    kindsEntry(
      "kinds-mixed",
      [number("Int", 100_000n, true), "Double", number("ULong", 10n ** 12n, false), number("Byte", 127n, false)],
      "Int",
      1,
    ),
  ];
}

/** Every kind with `"nan": "zero"`, beside floats, which are where a NaN comes from. */
export function zeroForNaNEntry(name: string, ...types: TypeName[]): MatrixEntry {
  const numbers = types.map((type) => ({ ...number(type, scales[type][1], true), nan: "zero" }));
  return kindsEntry(name, [...numbers, "Double"], types[0], undefined, { nan: "zero" });
}

/** In batches that one run of the Kotlin compiler handles well. */
export function fullMatrix(): Map<string, MatrixEntry[]> {
  const batches = typeNames.map((type, typeTurn): [string, MatrixEntry[]] => {
    const allScales = [2n, ...scales[type]];
    const entries = policies.flatMap((policy, policyTurn) => {
      const turn = typeTurn * policies.length + policyTurn;
      const fixed = number(type, cycle(allScales, turn), policy);
      const stranger = cycle(typeNames, turn + 3);
      const storages = [
        [fixed],
        [fixed, "Float", "Double"],
        [fixed, number(stranger, cycle(scales[stranger], turn), policy)],
      ] as const;
      return [
        numbersEntry(`${type}-${policy}`, [
          ...allScales.map((scale) => number(type, scale, policy)),
          ...roundings
            .slice(1)
            .map((rounding, index) => number(type, cycle(allScales, turn + 2 * index), policy, rounding)),
        ]),
        kindsEntry(
          `kinds-${type}-${policy}`,
          cycle(storages, typeTurn + policyTurn),
          type,
          turn % 4 === 1 ? undefined : turn,
        ),
      ];
    });
    return [type, entries];
  });
  const tuples = (["Byte", "Short", "Int", "Long"] as const).map((type, typeTurn): [string, MatrixEntry[]] => [
    `tuples-${type}`,
    policies.map((policy, turn) =>
      tuplesEntry(
        `tuples-${type}-${policy}`,
        [2n, ...scales[type]].map((scale, index) => number(type, scale, policy, cycle(roundings, index + turn))),
        cycle(typeNames, 3 * typeTurn + turn),
      ),
    ),
  ]);
  const floats = [kindsEntry("all-float", ["Float"], "Byte", 2), kindsEntry("all-double", ["Double"], "ULong")];
  return new Map([
    ...batches,
    ...tuples,
    ["nan", [0, 2, 4, 6].map((index) => zeroForNaNEntry(`nan-${index}`, ...typeNames.slice(index, index + 2)))],
    ["floats", [...floats, ...quickMatrix()]],
    ["catalog", [catalogEntry(), { module: sampleModules().workshop, numbers: [] }]],
  ]);
}

/** Every kind of the catalog with every unit, linked by `autoLink`. The kinds take turns in four storages. */
export function catalogEntry(): MatrixEntry {
  const numbers = [
    { ...number("Long", 10n ** 9n, true), className: "Fine" },
    { ...number("Int", 65536n, "saturate"), className: "Coarse" },
  ];
  const storages = [{ floatType: "Double" }, { number: "Fine" }, { floatType: "Float" }, { number: "Coarse" }];
  const quantities = kinds.map(({ id, knownUnits }, index) => ({
    className: classNameOf(id),
    kind: id,
    units: knownUnits.map(({ name }) => name),
    ...cycle(storages, index),
  }));
  return {
    module: moduleFrom("catalog", { autoLink: true, dynamicQuantity: "Quantity", numbers, quantities }),
    numbers,
  };
}

/** What differs most on other platforms: every width, each overflow policy, both float types and angles. */
export function portableMatrix(): MatrixEntry[] {
  return [
    numbersEntry(
      "widths",
      typeNames.map((type, turn) =>
        number(type, cycle(scales[type], turn), cycle(policies, turn), cycle(roundings, turn)),
      ),
    ),
    kindsEntry(
      "kinds-portable",
      ["Float", number("Long", 10n ** 9n, true), "Float", number("Int", 1000n, false), "Double"],
      "UInt",
      1,
    ),
  ];
}
