import type { Module } from "@fixity/core";
import {
  type CodeSymbol,
  type EmitSettings,
  type GeneratedFile,
  generatedMark,
  groupBy,
  type Lines,
  linesOfDeclaration,
  print,
  programOf,
  type RuntimeDeclaration,
  spaced,
  testSuitesOf,
} from "@fixity/core/emit";
import { declareValueClass } from "./declarations/classes.ts";
import { declareCompositeClass } from "./declarations/composites.ts";
import { declareEnum, slotsOfSharedTables, slotsOfUnitTable } from "./declarations/data.ts";
import { slotsOfDuration } from "./declarations/durations.ts";
import { declareEntryPoint, entryPoint } from "./declarations/entry-point.ts";
import { declarePrimitiveTuple } from "./declarations/primitive-tuples.ts";
import { declarePrimitive } from "./declarations/primitives.ts";
import { declareRoutines } from "./declarations/routines.ts";
import { declareReaders, declareTests, readersFile } from "./declarations/tests.ts";
import { helperFile, helperFiles, helperHomes, library } from "./library.ts";
import type { TypeScriptOptions } from "./options.ts";
import { ModuleNames, Scope } from "./scope.ts";
import { importsFor } from "./syntax/imports.ts";

/** The files of one folder. The helpers come last, since they follow from what the others use. `scope` is theirs. */
class Folder {
  readonly files: GeneratedFile[] = [];
  readonly #symbols: CodeSymbol[] = [];
  readonly #scope: Scope;
  readonly #spaces: number;
  readonly #slots: Readonly<Record<string, Lines>>;

  constructor(scope: Scope, spaces: number, slots: Readonly<Record<string, Lines>> = {}) {
    this.#scope = scope;
    this.#spaces = spaces;
    this.#slots = slots;
  }

  add(path: string, lines: Lines, scope = this.#scope): void {
    const printed = print(lines, this.#spaces);
    const own = path === helperFile ? [] : declareRoutines(scope, printed.symbols, path);
    const { text, symbols } = own.length === 0 ? printed : print(spaced(lines, ...own), this.#spaces);
    const header = print(spaced(`// ${generatedMark}`, importsFor(scope, path, symbols)), this.#spaces);
    this.files.push({ path: `${path}.ts`, text: `${header.text}\n${text}` });
    this.#symbols.push(...symbols);
  }

  fromLibrary(declaration: RuntimeDeclaration): Lines {
    const scope = this.#scope;
    return linesOfDeclaration(declaration, {
      symbolOf: ({ name, isType }) => scope.symbolOfHelper(name, isType),
      slots: this.#slots,
      givenName:
        scope.givenNameOf(declaration.name) ?? scope.givenNameOf("Quantity") ?? scope.givenNameOf("PreciseQuantity"),
    });
  }

  addHelpersInUse(): void {
    const routines = declareRoutines(this.#scope, this.#symbols, helperFile);
    const symbols = [...this.#symbols, ...print(routines).symbols].filter(({ home }) => helperHomes.has(home));
    const named = symbols.map(({ name }) => name);
    // A table that fills a slot may name a helper too.
    const slots = library
      .select(named)
      .flatMap(({ sections }) => sections.filter((each) => typeof each === "object" && "slot" in each));
    const inSlots = print(slots.map(({ slot }) => this.#slots[slot])).symbols.map(({ name }) => name);
    const byFile = groupBy(library.select([...named, ...inSlots]), ({ file }) => helperFiles[file]);
    for (const [path, declarations] of byFile) {
      if (path === undefined) continue;
      this.add(
        path,
        spaced(...declarations.map((each) => this.fromLibrary(each)), ...(path === helperFile ? routines : [])),
      );
    }
  }
}

export function emitModule(
  module: Module,
  { tests, spaces = 2 }: EmitSettings,
  options: TypeScriptOptions,
): GeneratedFile[] {
  const program = programOf(module);
  const { declarations, enums, dynamic, precise, usesDurations } = program;
  const table = dynamic ?? precise;
  const names = new ModuleNames(program, options);
  const [scope, classScope] = [new Scope(names, "library"), new Scope(names, "classes")];
  const sources = new Folder(scope, spaces, {
    ...slotsOfDuration(scope),
    ...slotsOfSharedTables(scope),
    ...(table && slotsOfUnitTable(scope, table)),
  });
  const written = [
    ...(dynamic ? ["Quantity"] : []),
    ...(precise ? ["PreciseQuantity"] : []),
    ...(table ? ["Dimension", "DimensionException"] : []),
    ...(module.isCorrelated ? ["CorrelatedValue", "Contribution"] : []),
    ...(usesDurations ? ["Duration"] : []),
    ...(module.random ? ["Dice"] : []),
  ];
  const exported: string[] = [];
  const addExported = (name: string, lines: Lines, within = scope): void => {
    exported.push(name);
    sources.add(`src/${name}`, lines, within);
  };
  for (const each of declarations) {
    const { name } = each.type;
    if (each.declares === "composite" || options.style === "classes") {
      const lines =
        each.declares === "value" ? declareValueClass(classScope, each) : declareCompositeClass(classScope, each);
      addExported(name, lines, classScope);
    } else {
      const ownScope = new Scope(names, each.type);
      const lines =
        each.declares === "value" ? declarePrimitive(ownScope, each) : declarePrimitiveTuple(ownScope, each);
      sources.add(`src/${name}`, lines, ownScope);
    }
  }
  for (const each of enums) addExported(each.kind.enumName, declareEnum(classScope, each), classScope);
  for (const name of [...written, "FixedPointException"]) {
    addExported(scope.symbolOfHelper(name).name, sources.fromLibrary(library.get(name)));
  }
  sources.addHelpersInUse();
  sources.add(entryPoint, declareEntryPoint(scope, exported));

  const suites = tests ? testSuitesOf(program) : [];
  if (suites.length === 0) return sources.files;
  const testScope = new Scope(names, "tests");
  const testSources = new Folder(scope, spaces);
  for (const suite of suites)
    testSources.add(`test/${suite.type.name}.test`, declareTests(testScope, suite), testScope);
  testSources.add(readersFile, declareReaders(testScope), testScope);
  testSources.addHelpersInUse();
  return [...sources.files, ...testSources.files];
}
