import { RuntimeLibrary } from "@fixity/core/emit";
import declarations from "./runtime/library.runtime";

export const library: RuntimeLibrary = new RuntimeLibrary(declarations);

/** Also holds the routines that plans call. */
export const helperFile = "src/fixity-helpers";

export const textFile = "src/fixity-text";

const runnerFile = "test/fixity-tables";

/** The generated file that takes the declarations of each source file of helpers. */
export const helperFiles: Readonly<Record<string, string>> = {
  expressions: "src/fixity-units",
  "unit-search": "src/fixity-units",
  "unit-grammar": "src/fixity-units",
  everyday: "src/fixity-units",
  "unit-table": "src/fixity-unit-table",
  "unit-reading": "src/fixity-unit-text",
  "unit-writing": "src/fixity-unit-text",
  simplifying: "src/fixity-unit-text",
  "unit-algebra": "src/fixity-unit-text",
  points: "src/fixity-unit-text",
  accuracy: "src/fixity-amounts",
  roots: "src/fixity-amounts",
  precise: "src/fixity-unit-text",
  constants: "src/fixity-constants",
  correlation: "src/fixity-correlation",
  "uncertain-reading": textFile,
  "plain-amounts": textFile,
  complex: textFile,
  instants: textFile,
  "number-style": textFile,
  vocabulary: textFile,
  products: textFile,
  json: textFile,
  amounts: textFile,
  quick: textFile,
  writing: textFile,
  codecs: textFile,
  notation: textFile,
  uncertainty: textFile,
  tuples: textFile,
  reading: textFile,
  exact: textFile,
  "duration-text": textFile,
  digits: helperFile,
  opaque: helperFile,
  operands: helperFile,
  arithmetic: helperFile,
  arrays: helperFile,
  bytes: helperFile,
  tables: runnerFile,
};

export const helperHomes: ReadonlySet<string> = new Set(Object.values(helperFiles));
