import { join } from "node:path";
import ts from "typescript";
import { fixturePath } from "../../harness/files.ts";

export function programOf(folder: string, files: readonly string[]): ts.Program {
  return ts.createProgram(files, {
    target: ts.ScriptTarget.ES2023,
    lib: ["lib.es2023.d.ts"],
    module: ts.ModuleKind.NodeNext,
    types: ["node"],
    typeRoots: [fixturePath("../node_modules/@types")],
    strict: true,
    noUncheckedIndexedAccess: true,
    // Unused imports stay, so that loading a file of uses proves that each export is there at run time too.
    verbatimModuleSyntax: true,
    allowJs: true,
    checkJs: true,
    skipLibCheck: true,
    rootDir: folder,
    outDir: join(folder, "dist"),
  });
}

/** Each error with the line that it is about, which names the declaration. */
function describe({ file, start = 0, messageText }: ts.Diagnostic): string {
  const message = ts.flattenDiagnosticMessageText(messageText, " ");
  if (file === undefined) return message;
  const { line } = file.getLineAndCharacterOfPosition(start);
  return `${file.fileName}:${line + 1}: ${file.text.split("\n")[line]?.trim()} ${message}`;
}

/** Compiles files and all that they import into the folder's `dist/`, and gives the errors in the files themselves. */
export function compileTypeScript(folder: string, files: readonly string[]): string[] {
  const program = programOf(folder, files);
  const own = files.map((path) => program.getSourceFile(path));
  const errors = [
    ...program.getOptionsDiagnostics(),
    ...program.getSyntacticDiagnostics(),
    ...own.flatMap((file) => program.getSemanticDiagnostics(file)),
    ...program.emit().diagnostics,
  ];
  return errors.map(describe);
}

/** What a module exports, by name, with re-exports followed. */
export function exportsOf(checker: ts.TypeChecker, module: ts.Symbol): [name: string, symbol: ts.Symbol][] {
  return checker
    .getExportsOfModule(module)
    .map((symbol) => [symbol.name, symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol]);
}

export function moduleAt(program: ts.Program, path: string): ts.Symbol {
  const file = program.getSourceFile(path);
  const module = file && program.getTypeChecker().getSymbolAtLocation(file);
  if (module === undefined) throw new Error(`${path} is no module.`);
  return module;
}
