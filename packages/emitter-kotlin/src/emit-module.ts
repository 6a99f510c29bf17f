import type { Module } from "@fixity/core";
import {
  type Code,
  type CodeSymbol,
  code,
  type DynamicDeclaration,
  type EmitContext,
  type GeneratedFile,
  generatedMark,
  type Lines,
  pascalCase,
  print,
  programOf,
  spaced,
  testSuitesOf,
} from "@fixity/core/emit";
import { declareClass } from "./declarations/classes.ts";
import { declareEnum, slotsOfUnitTable } from "./declarations/data.ts";
import { declareSerializer, serializerAnnotation } from "./declarations/serializers.ts";
import { declareReaders, declareTests } from "./declarations/tests.ts";
import { declareFromLibrary, declareHelpers, declareRoutines } from "./helper-files.ts";
import { optInForJava } from "./java/annotations.ts";
import { library } from "./library.ts";
import type { KotlinOptions } from "./options.ts";
import { helperSegmentOf, Scope } from "./scope.ts";
import { stringLiteral } from "./syntax/literals.ts";

/** The files of one source set. The helpers come last, since they follow from what the others use. */
class SourceSet {
  readonly files: GeneratedFile[] = [];
  readonly symbols: CodeSymbol[] = [];
  readonly #scope: Scope;
  readonly #folder: string;
  readonly #spaces: number | undefined;

  constructor(scope: Scope, name: string, spaces: number | undefined) {
    this.#scope = scope;
    this.#folder = `src/${name}/kotlin/${scope.program.module.packageName.replaceAll(".", "/")}`;
    this.#spaces = spaces;
  }

  add(name: string, lines: Lines, annotation?: Code): void {
    this.#add(`${this.#folder}/${name}.kt`, this.#scope.ownPackage, lines, annotation);
  }

  addHelper(name: string, lines: Lines): void {
    const scope = this.#scope;
    // Two modules may share a package and a class path, and each holds only the helpers that it uses.
    const suffix = pascalCase(scope.program.module.name.replace(/[^\p{L}\d]+/gu, " ").trim());
    const annotation = code`@file:${scope.jvmAnnotation("JvmName")}("${name}Of${suffix}")`;
    this.#add(
      `${this.#folder}/${helperSegmentOf(scope.classNames)}/${name}.kt`,
      scope.helperPackage,
      lines,
      annotation,
    );
  }

  addHelpersInUse(): void {
    this.addHelper("FixityFunctions", declareRoutines(this.#scope, this.symbols));
    for (const [name, lines] of declareHelpers(this.#scope, this.symbols)) this.addHelper(name, lines);
  }

  #add(path: string, home: string, lines: Lines, annotation?: Code): void {
    const { text, symbols } = print(lines, this.#spaces);
    if (text === "") return;
    const imports = this.#scope.importsFor(home, [...symbols, ...(annotation?.symbols ?? [])]);
    const header = spaced(
      `// ${generatedMark}`,
      annotation,
      `package ${home}`,
      imports.map((name) => `import ${name}`),
    );
    this.files.push({ path, text: `${print(header).text}\n${text}` });
    this.symbols.push(...symbols);
  }
}

/** `type` is its name in the run-time library. */
function addDynamicClass(scope: Scope, sources: SourceSet, type: string, { type: { name } }: DynamicDeclaration): void {
  const optionalKeys = type === "Quantity" ? `${name}.OPTIONAL_KEYS` : undefined;
  const serializer = declareSerializer(scope, name, `${name}.JSON_KEYS`, "it.toFields()", optionalKeys);
  const slots = { annotation: serializerAnnotation(scope, name), serializer: serializer && ["", serializer] };
  sources.add(name, declareFromLibrary(scope, library.get(type), slots, name));
}

function addUnitTable(scope: Scope, sources: SourceSet, table: DynamicDeclaration): void {
  const slots = {
    bases: table.bases.map((base) => code`${stringLiteral(base.name)},`),
    ...slotsOfUnitTable(scope, table),
  };
  const linesOf = (type: string): Lines => declareFromLibrary(scope, library.get(type), slots);
  for (const type of ["Dimension", "DimensionException"]) sources.add(type, linesOf(type));
  sources.addHelper("FixityUnitTable", linesOf("UnitTable"));
}

/** The type of a parameter of `format`, which the text of an uncertain value is written with too. */
function addNotationEnum(scope: Scope, sources: SourceSet): void {
  const name = "NumberNotation";
  if (!library.select(sources.symbols.map((symbol) => symbol.name)).some((each) => each.name === name)) return;
  const lines = declareFromLibrary(scope, library.get(name));
  if (scope.homeOf(name) === scope.ownPackage) sources.add(name, lines);
  else sources.addHelper(name, lines);
}

function declareGenerator(scope: Scope, name: string): Lines {
  const serializer = declareSerializer(scope, name, 'listOf("state")', 'mapOf("state" to it.state)');
  const slots = { annotation: serializerAnnotation(scope, name), serializer: serializer && ["", serializer] };
  return declareFromLibrary(scope, library.get("Dice"), slots, name);
}

export function emitModule(module: Module, { tests, spaces, options }: EmitContext<KotlinOptions>): GeneratedFile[] {
  const program = programOf(module);
  const scope = new Scope(program, options);
  const sources = new SourceSet(scope, scope.platform.sourceSets.main, spaces);
  for (const declaration of program.declarations)
    sources.add(declaration.type.name, declareClass(scope, declaration), optInForJava(scope));
  const { dynamic, precise } = program;
  const table = dynamic ?? precise;
  if (dynamic !== undefined) addDynamicClass(scope, sources, "Quantity", dynamic);
  if (precise !== undefined) addDynamicClass(scope, sources, "PreciseQuantity", precise);
  if (table !== undefined) addUnitTable(scope, sources, table);
  for (const type of module.isCorrelated ? ["CorrelatedValue", "Contribution"] : [])
    sources.add(type, declareFromLibrary(scope, library.get(type)));
  if (module.random !== undefined) sources.add(module.random.name, declareGenerator(scope, module.random.name));
  for (const declaration of program.enums) sources.add(declaration.kind.enumName, declareEnum(declaration));
  sources.add("FixedPointException", declareFromLibrary(scope, library.get("FixedPointException")));
  addNotationEnum(scope, sources);
  sources.addHelpersInUse();

  const suites = tests ? testSuitesOf(program) : [];
  if (suites.length === 0) return sources.files;
  const testSources = new SourceSet(scope, scope.platform.sourceSets.test, spaces);
  for (const suite of suites) testSources.add(`Test${suite.type.name}`, declareTests(scope, suite));
  testSources.add("FixityReaders", declareReaders(scope));
  testSources.addHelpersInUse();
  return [...sources.files, ...testSources.files];
}
