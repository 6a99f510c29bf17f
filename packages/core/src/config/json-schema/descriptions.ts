import type * as z from "zod/mini";
import type * as schemas from "../schema.ts";
import type { targetSchema } from "../targets.ts";

// What an editor shows for each key. They stand apart from the schemas, so that a bundle which only loads configs
// leaves them out. The types require one for every key.

type For<Schema extends z.ZodMiniObject> = Readonly<Record<keyof Schema["shape"], string>>;

export const rootDescriptions: For<typeof schemas.rootSchema> = {
  $schema: "The JSON Schema for editors. Fixity ignores it.",
  moduleName: "The folder that the module goes to.",
  packageName: "The package of the generated classes, such as `game.units`.",
  numbers: "Fixed-point number classes. Each holds an integer that counts steps of 1 / `oneValue`.",
  quantities: "Classes of any kind of the catalog, by `kind`, or without it, of a new kind that has its own `units`.",
  points: "Places on a scale, such as temperatures and positions. Two points have a difference, but no sum.",
  levels:
    "Logarithmic classes. One without `of` is a gain, in dB. One with `of` is a level of that class, such as a power in dBm.",
  constants:
    "Constants that join the class of their kind: by a name that `fixity constants` lists, or your own with `name` and `equals`.",
  vectors: "Vectors of 2 or 3 values of one class. Their products follow the relations between those classes.",
  rotations: "Rotations in 3D, each a quaternion of unit length.",
  time: "Names the class that stands for time in the catalog's relations, in place of `Duration`.",
  customary: "The system that `gal`, `cup`, `fl oz` and their like are read in. Without it, they are refused.",
  lockstep: "Keeps floats out: no class is held in one, and only conversions take or give one. Default: false.",
  binary:
    "Gives every class and array `writeTo` and `readFrom`, for raw values as little-endian bytes. Default: false.",
  random: "Names a class for seeded random numbers, which are the same in every target.",
  autoLink: "Generates every relation of the catalog for which each kind has exactly one class. Default: false.",
  relations: "Operators between classes: `C = A * B` or `C = A / B`, over class names and `Duration`.",
  text: "With `false`, classes have no `parse`, `format` or JSON. `toString` stays.",
  dynamicQuantity: "Names a class whose dimension is checked at run time.",
  preciseQuantity: "Names a class like that of `dynamicQuantity`, whose amount is an exact fraction.",
  variations:
    "Text to replace in every text value, with a module for each combination. The lists of one object go side by side, and the objects multiply.",
  targets: "The targets to generate when the command line names none, each with its options.",
};

type ClassKey = keyof (schemas.NumberFields &
  schemas.AngleFields &
  schemas.PointFields &
  schemas.VectorFields &
  z.output<ReturnType<typeof schemas.listedQuantitySchemaOf>>);

export const classDescriptions: Readonly<Record<ClassKey, string>> = {
  className: "The name of the generated class.",
  internalType: "The integer that holds the raw value. Those that start with `U` are unsigned.",
  oneValue:
    "The raw value that stands for 1, from 2 to the type's maximum. A larger one gives finer steps and a smaller range: `fixity explain` shows both.",
  checkOverflow:
    "On overflow, true throws, `saturate` stops at the nearest end, and false does not check. Default: true.",
  rounding: "How the result of integer operands is rounded to a step. Default: `towardZero`.",
  nan: "What a NaN gives, as does an input outside a function's domain: `throw`, or `zero` as in fixie. Default: `throw`, in a class that checks for overflow.",
  kind: "A kind that `fixity units` lists, or the class that starts a new kind. Leave it out to start one.",
  number: "The class from `numbers` that stores the value. Give this or `floatType`.",
  floatType: "The float that stores the value. Give this or `number`.",
  oneUnit: "The unit that a stored 1 stands for. Default: the kind's base unit.",
  displayUnit: "The unit or scale of `toString()`. Default: that of the stored value, or of a point's difference.",
  units:
    "Adds to the kind's default units: one of the catalog by name or symbol, with a prefix or without, or a new one.",
  createNumberExtensions:
    "Generates extensions such as `5.km`. One class of a kind at most may have them. Default: true for the only class of its kind.",
  uncertainty:
    "Also generates a class with a standard uncertainty, such as `UncertainMass`. With `correlated`, it tracks where each came from. Default: false.",
  complex: "Also generates a class with a real and an imaginary part, such as `ComplexVoltage`. Default: false.",
  epoch:
    "For a point in time, the instant that it counts from, such as `1970-01-01T00:00:00Z`. Its text is then ISO 8601.",
  reference: "The amount at which the level is 0, such as `1 mW`.",
  symbol: "What follows the level in text, such as `dBm`. Default: `dB`.",
  extension: "The name that turns a number into a level, as in `10.dBm`. Default: a symbol such as `dBm`.",
  rootPower:
    "Whether a factor of 10 is 20 dB, as for a voltage, or 10 dB, as for a power. It is needed only where the catalog does not say.",
  intType: "The integer that one turn spans. A signed one runs from -180°, and an unsigned one from 0°.",
  allowDivisionAndFloatMultiplication:
    "Generates these, although half of 300° is 150° and half of the same -60° is -30°. Default: false.",
  allowComparisons: "Generates `<`, `min` and `max`, although a circle has no order. Default: false.",
  difference: "The quantity class that lies between two points. The point has its storage.",
  of: "The number or quantity class of each component. A rotation takes a number, or a class of the kind `ratio`.",
  size: "How many components it has.",
  origins: "More scales, each a unit with a zero of its own.",
};

/** Where they differ from `classDescriptions`. Spreading those here would keep them in the CLI's bundle. */
export const levelDescriptions: Pick<typeof classDescriptions, "of" | "difference"> = {
  of: "The quantity class that this is a level of. Leave it out for a gain.",
  difference: "The gain that lies between two levels. The level has its storage.",
};

export const constantDescriptions: For<typeof schemas.constantSchema> = {
  name: "Its name. In a class it has this in upper snake case.",
  equals: "Its value, such as `230 V`. Without it, the constant is the catalog's of that name.",
  uncertainty: "Its standard uncertainty, such as `2 V`. Default: it is exact.",
  of: "The class that it joins. Default: each class of its kind.",
};

export const unitDescriptions: For<typeof schemas.unitSchema> = {
  name: "The unit's name, in the singular. Its constant is this in upper snake case.",
  plural: "The name in the plural. Default: the English plural.",
  symbol: "What follows an amount in text. Default: the name.",
  extension: "The name that turns a number into this unit, as `km` in `5.km`. Default: the plural in camel case.",
  equals:
    "Its exact size in other units, such as `0.5 m` or `1 km/l`. Without it, a new kind's first unit starts a base dimension.",
};

export const originDescriptions: For<typeof schemas.originSchema> = {
  name: "The scale's name. Its constant is this in upper snake case.",
  plural: "The name in the plural. Default: the name.",
  symbol: "What follows an amount in text. Default: the name.",
  extension: "The name that turns a number into a point on this scale, as in `20.celsius`. Default: none.",
  unit: "The unit that the scale counts in, such as `bar`.",
  at: "Where the scale's zero lies, such as `1 atm` or `20 °C`.",
};

export const targetDescriptions: For<typeof targetSchema> = {
  directory: "Where the module's folder goes, relative to the config. Default: beside the config.",
};
