import {
  camelCase,
  type EmitContext,
  finishText,
  type GeneratedFile,
  generatedMark,
  type Module,
  pascalCase,
  type UncertainClass,
  uncertainClassesWithOperations,
  uncertainDoubleName,
  wrapLongLines,
} from "@fixity/core";
import { selectHelpers } from "./helpers/helper-files.ts";
import { printRoutines, routinesFile } from "./helpers/routines.ts";
import type { KotlinOptions } from "./options.ts";
import { FileScope, ModuleScope } from "./scope.ts";
import { escapePackage } from "./syntax/names.ts";
import { render } from "./templates/render.ts";
import { viewOfClass, withMessageMembers } from "./views/class-view.ts";
import { viewOfDimension, viewOfDynamic, viewOfUnitTable } from "./views/dynamic-view.ts";
import { viewOfEnum } from "./views/enum-view.ts";
import type { Test } from "./views/tests/assertions.ts";
import { roundedResultsOf, testsOfClass } from "./views/tests/class-tests.ts";
import { testsOfDynamic } from "./views/tests/dynamic-tests.ts";
import { testsOfUncertain } from "./views/tests/uncertain-tests.ts";
import { viewOfUncertain } from "./views/uncertain-view.ts";

interface SourceFile {
  readonly name: string;
  readonly body: string;
  readonly imports?: readonly string[];
  readonly jvmName?: string;
}

export function emitModule(module: Module, { tests, spaces, options }: EmitContext<KotlinOptions>): GeneratedFile[] {
  const scope = new ModuleScope(module, options);
  const finish = (sourceSet: string, { name, body, imports = [], jvmName }: SourceFile): GeneratedFile => {
    const packageName = escapePackage(module.packageName);
    const isHelperFile = jvmName !== undefined;
    const text = render.file({
      mark: generatedMark,
      jvmName: jvmName ?? null,
      packageName,
      imports: isHelperFile && scope.platform.isCommon ? [...imports, "kotlin.jvm.JvmName"].sort() : imports,
      body: isHelperFile ? body : wrapLongLines(body),
    });
    return {
      path: `src/${sourceSet}/kotlin/${module.packageName.replaceAll(".", "/")}/${name}.kt`,
      text: finishText(text, spaces),
    };
  };
  const uncertain = uncertainClassesWithOperations(module);
  // These come first, since they add to what the classes and the helpers must hold.
  const uncertainSources = uncertainFiles(uncertain, scope);
  const testSources = tests ? testFiles(module, uncertain, scope) : [];
  const sources = [
    ...classFiles(module, scope),
    ...uncertainSources,
    ...dynamicFiles(module, scope),
    ...module.kinds.map((kind) => ({ name: kind.enumName, body: render.enum(viewOfEnum(kind)) })),
    { name: "FixedPointException", body: render.exception({}) },
    ...helperFiles(module, scope),
  ];
  return [
    ...sources.map((file) => finish(scope.platform.sourceSets.main, file)),
    ...testSources.map((file) => finish(scope.platform.sourceSets.test, file)),
  ];
}

function classFiles(module: Module, scope: ModuleScope): SourceFile[] {
  const viewed = module.classes.map((owner) => {
    const file = new FileScope(scope);
    return { owner, file, view: viewOfClass(file, owner) };
  });
  return viewed.map(({ owner, file, view }) => ({
    name: owner.name,
    body: render.class(withMessageMembers(file, owner, view)),
    imports: file.imports,
  }));
}

function sourceFile(scope: ModuleScope, name: string, print: (file: FileScope) => string): SourceFile {
  const file = new FileScope(scope);
  const body = print(file);
  return { name, body, imports: file.imports };
}

function uncertainFiles(uncertain: readonly UncertainClass[], scope: ModuleScope): SourceFile[] {
  if (uncertain.length === 0) return [];
  return [
    ...uncertain.map((each) =>
      sourceFile(scope, each.name, (file) => render.uncertain(viewOfUncertain(file, each.owner, each.operations))),
    ),
    sourceFile(scope, uncertainDoubleName, (file) => render.uncertain(viewOfUncertain(file, undefined, []))),
  ];
}

function dynamicFiles({ dynamic }: Module, scope: ModuleScope): SourceFile[] {
  if (dynamic === undefined) return [];
  const { name } = dynamic;
  return [
    sourceFile(scope, name, (file) => render.dynamic(viewOfDynamic(file, name))),
    sourceFile(scope, "Dimension", (file) => render.dimension(viewOfDimension(file, name))),
    sourceFile(scope, "DimensionException", () => render.dimensionException({})),
    sourceFile(scope, "FixityUnitTable", (file) => render.unitTable(viewOfUnitTable(file, name))),
  ];
}

function helperFiles(module: Module, scope: ModuleScope): SourceFile[] {
  const routines = new FileScope(scope);
  const files = [
    { name: routinesFile, body: printRoutines(routines).trimStart(), imports: routines.imports },
    ...selectHelpers(scope),
  ];
  // Two modules may share a package and a class path, and each holds only the helpers that it uses.
  const suffix = pascalCase(module.name.replace(/[^\p{L}\d]+/gu, " ").trim());
  return files.filter(({ body }) => body !== "").map((file) => ({ ...file, jvmName: `${file.name}Of${suffix}` }));
}

function testFiles(
  { classes, dynamic }: Module,
  uncertain: readonly UncertainClass[],
  scope: ModuleScope,
): SourceFile[] {
  // Android and older compilers for JavaScript take no spaces in a name, even between backticks.
  const functionName = (title: string): string => (scope.platform.isCommon ? camelCase(title) : `\`${title}\``);
  const testFile = (
    tested: string,
    compared: readonly string[],
    testsOf: (file: FileScope) => readonly Test[],
  ): SourceFile =>
    sourceFile(scope, `Test${tested}`, (file) => {
      const tests = testsOf(file).map((test) => ({ ...test, name: functionName(test.name) }));
      return render.test({
        name: `Test${tested}`,
        annotation: file.testing("test"),
        tests,
        roundedTypes: [...new Set(compared)],
      });
    });
  return [
    ...classes.map((owner) => testFile(owner.name, roundedResultsOf(owner), (file) => testsOfClass(file, owner))),
    ...uncertain.map(({ name, owner, operations }) =>
      testFile(name, [name, ...operations.map(({ resultName }) => resultName)], (file) =>
        testsOfUncertain(file, owner, operations),
      ),
    ),
    ...(dynamic === undefined ? [] : [testFile(dynamic.name, [], (file) => testsOfDynamic(file, dynamic.name))]),
  ];
}
