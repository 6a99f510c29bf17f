import type { Diagnostic, Module } from "@fixity/core";
import { checkClassNames, usesDurations } from "@fixity/core/emit";
import { arrayClassName } from "./declarations/arrays.ts";
import { durationFunctions } from "./declarations/durations.ts";
import { helperFiles, library } from "./library.ts";

const keywords: ReadonlySet<string> = new Set(
  `any arguments as await bigint boolean break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in infer instanceof interface keyof let never new null
  number object package private protected public readonly return static string super switch symbol this throw true try
  typeof undefined unique unknown var void while with yield`.split(/\s+/),
);

/** What generated code names without a way around a class of the same name. */
const namesInUse =
  `Array BigInt64Array BigUint64Array Float32Array Float64Array Infinity Int16Array Int32Array Int8Array
  Iterable IterableIterator NaN RangeError Symbol Uint16Array Uint32Array Uint8Array array assert describe globalThis
  amount decimalSeparator deviate element elements index init json k notation operation options other quantity random raw
  raws result size standardUncertainty sumOfRaws test text total uncertainty unit value valueNotation values`.split(
    /\s+/,
  );

/** The duration's file names these, and imports the classes that it multiplies. */
const namesBesideDuration = [
  "BigInt",
  "DAY",
  "Duration",
  "FINEST_LIMIT",
  "HOUR",
  "INFINITE",
  "Math",
  "MILLISECOND",
  "MINUTE",
  "Number",
  "SECOND",
];

/** The files of the dynamic class and of `Dimension` name these. */
const namesBesideDynamic =
  "Map Math Number Object ReadonlyMap baseUnits bases plainNumber readUnit scaleAmount unitTable".split(" ");

/** Only a module without text names these in the files of its classes. */
const writers = ["UncertainWriter", "UnitWriter", "WriterSettings"];

/** The helpers that the file of a class may import. Tests import theirs under other names where they must. */
function importedHelpers({ text }: Module): string[] {
  return library.declarations
    .filter(({ file, isPrivate }) => file in helperFiles && file !== "tables" && file !== "unit-table" && !isPrivate)
    .map(({ name }) => name)
    .filter((name) => text === false || !writers.includes(name));
}

export function checkNames(module: Module): Diagnostic[] {
  const hasDuration = usesDurations(module);
  const durationNames = hasDuration ? ["Duration", ...durationFunctions] : [];
  const taken = new Set([
    ...namesInUse,
    ...importedHelpers(module),
    ...module.classes.map(arrayClassName),
    ...durationNames,
  ]);
  const fileNames = hasDuration ? ["index", "duration"] : ["index"];
  return checkClassNames(module, "TypeScript", {
    keywords,
    isTaken: (type) =>
      taken.has(type.name) ||
      fileNames.includes(type.name.toLowerCase()) ||
      (hasDuration && "relations" in type && namesBesideDuration.includes(type.name)) ||
      (type === module.dynamic && namesBesideDynamic.includes(type.name)),
    isTakenAsExtension: (name) =>
      taken.has(name) ||
      namesBesideDuration.includes(name) ||
      name === "Object" ||
      /^(of|outOfRangeOf)\p{Lu}/u.test(name),
  });
}
