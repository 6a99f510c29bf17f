import {
  atom,
  bodyOfRoutine,
  type CodeSymbol,
  docComment,
  groupBy,
  isFixedPoint,
  itemAt,
  type Lines,
  linesOfDeclaration,
  list,
  type Routine,
  type RuntimeDeclaration,
  routinesIn,
  row,
  spaced,
  statementsOf,
} from "@fixity/core/emit";
import { slotsOfSharedTables } from "./declarations/data.ts";
import { define } from "./declarations/functions.ts";
import { slotsForJava } from "./java/annotations.ts";
import { library } from "./library.ts";
import type { Scope } from "./scope.ts";
import { Speller } from "./terms/speller.ts";

/** The generated file that takes the declarations of each source file. */
const fileNames: Readonly<Record<string, string>> = {
  Serialization: "FixitySerialization",
  Expressions: "FixityUnits",
  UnitSearch: "FixityUnits",
  UnitGrammar: "FixityUnits",
  Everyday: "FixityUnits",
  UnitText: "FixityUnits",
  Simplifying: "FixityUnits",
  UnitAlgebra: "FixityUnits",
  Points: "FixityUnits",
  Accuracies: "FixityAmounts",
  Roots: "FixityAmounts",
  Precise: "FixityAmounts",
  Constants: "FixityConstants",
  Correlation: "FixityCorrelation",
  Arithmetic: "FixityArithmetic",
  Overflow: "FixityArithmetic",
  Division: "FixityArithmetic",
  Scaling: "FixityArithmetic",
  SquareRoots: "FixityArithmetic",
  Sums: "FixityArithmetic",
  Arrays: "FixityArrays",
  Bytes: "FixityArrays",
  Common: "FixityCommon",
  Tables: "FixityTables",
};

const textFile = "FixityText";

/** What is imported from Java in place of the helper of the same name. */
function replacementOf({ platform, options, program }: Scope, name: string): CodeSymbol | undefined {
  if (platform.isCommon) return undefined;
  if (name === "BigInteger") return { name, home: "java.math" };
  if (name !== "multiplyHigh" || options.java === 8) return undefined;
  // Java 9's is faster, which only a 64-bit class would notice.
  const hasWideClass = program.module.classes.some(({ storage }) => isFixedPoint(storage) && storage.type.bits === 64);
  return hasWideClass ? { name, home: "java.lang.Math" } : undefined;
}

export function declareFromLibrary(
  scope: Scope,
  declaration: RuntimeDeclaration,
  slots?: Record<string, Lines>,
  givenName = (scope.program.dynamic ?? scope.program.precise)?.type.name,
): Lines {
  return linesOfDeclaration(declaration, {
    symbolOf: ({ name }) => replacementOf(scope, name) ?? { name, home: scope.homeOf(name) },
    slots: { ...slotsForJava(scope), ...slots },
    givenName,
  });
}

function declareRoutine(scope: Scope, routine: Routine): Lines {
  const { name, parameters, description } = routine;
  const speller = new Speller(scope, ({ index }) => atom(itemAt(parameters, index)));
  const signature = row([
    list(
      `internal fun ${name}(`,
      parameters.map((each) => `${each}: Double`),
      ")",
    ),
    ": Double",
  ]);
  return [
    docComment(description),
    define(speller, signature, statementsOf(bodyOfRoutine(routine), scope.platform.machine)),
  ];
}

/** The routines that the symbols name, and those that they call in turn. */
export function declareRoutines(scope: Scope, symbols: readonly CodeSymbol[]): Lines {
  return spaced(...routinesIn(symbols).map((routine) => declareRoutine(scope, routine)));
}

/** The helpers that the symbols name, with those that they use in turn, by the name of their file. */
export function declareHelpers(scope: Scope, symbols: readonly CodeSymbol[]): Map<string, Lines> {
  const names = symbols.filter(({ home }) => home === scope.helperPackage).map(({ name }) => name);
  const selected = library.select(names).filter(({ name, file }) => file !== name && !replacementOf(scope, name));
  const slots = slotsOfSharedTables(scope);
  const files = groupBy(selected, ({ file }) => fileNames[file] ?? textFile);
  return new Map(
    Array.from(files, ([name, each]) => [name, spaced(...each.map((one) => declareFromLibrary(scope, one, slots)))]),
  );
}
