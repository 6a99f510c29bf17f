import type { Diagnostic, Module } from "@fixity/core";
import { checkClassNames, usesDurations } from "@fixity/core/emit";
import { arrayClassName } from "./declarations/arrays.ts";
import { durationFunctions, durationTextHelpers } from "./declarations/durations.ts";
import { library } from "./library.ts";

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
  amount decimalSeparator deviate element elements groupSeparator index init json k notation operation options other quantity random raw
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
  "withFraction",
];

/** The files of the dynamic class and of `Dimension` name these. */
const namesBesideDynamic = "Map Math Number Object ReadonlyMap baseUnits bases plainNumber scaleAmount unitTable".split(
  " ",
);

const namesBesidePrecise = "BigInt Omit exactNumber powerOfFraction roundedThroughPi tooLarge".split(" ");

/** The generator's file names these. */
const namesBesideGenerator = "BigInt JSON Math Number SyntaxError TypeError rotated splitMix".split(" ");

/** The index exports these beside the classes. */
const optionTypes = ["FormatOptions", "NumberFormatOptions"];

/** What a file of the library imports. Generated files import a helper under another name where they must. */
const importsOf = (type: string): string[] => library.get(type).uses.map(({ name }) => name);

export function checkNames(module: Module): Diagnostic[] {
  const hasDuration = usesDurations(module);
  const durationNames = hasDuration ? ["Duration", ...durationFunctions] : [];
  const taken = new Set([
    ...namesInUse,
    ...optionTypes,
    ...[...module.classes, ...(module.tuples ?? [])].map(arrayClassName),
    ...durationNames,
    ...(module.tuples?.length ? ["otherRaws"] : []),
  ]);
  const besideDuration = hasDuration ? [...namesBesideDuration, ...importsOf("Duration"), ...durationTextHelpers] : [];
  const besideDynamic = [...namesBesideDynamic, ...importsOf("Quantity")];
  const besidePrecise = [...namesBesideDynamic, ...importsOf("PreciseQuantity"), ...namesBesidePrecise];
  const fileNames = hasDuration ? ["index", "duration"] : ["index"];
  return checkClassNames(module, "TypeScript", {
    keywords,
    isTaken: (type) =>
      taken.has(type.name) ||
      fileNames.includes(type.name.toLowerCase()) ||
      (type === module.random && [...importsOf("Dice"), ...namesBesideGenerator].includes(type.name)) ||
      (("relations" in type || "component" in type) && besideDuration.includes(type.name)) ||
      (type === module.dynamic && besideDynamic.includes(type.name)) ||
      (type === module.precise && besidePrecise.includes(type.name)),
    isTakenAsExtension: (name) =>
      taken.has(name) ||
      namesBesideDuration.includes(name) ||
      name === "Object" ||
      /^(of|outOfRangeOf)\p{Lu}/u.test(name),
  });
}
