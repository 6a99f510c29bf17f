import ts from "typescript";
import { type Build, type CompileError, type Project, programPath } from "./protocol.ts";

const libraries = import.meta.glob<string>(
  ["../../node_modules/typescript/lib/lib.{es5,es201*,es202[0-3]*,decorators*}.d.ts", "!**/*.full.d.ts"],
  { query: "?raw", import: "default", eager: true, exhaustive: true },
);

const fixedFiles: [string, string][] = [
  ...Object.entries(libraries).map(([path, text]): [string, string] => [path.slice(path.lastIndexOf("/")), text]),
  [
    "/console.d.ts",
    'declare const console: Record<"log" | "info" | "warn" | "error", (...values: unknown[]) => void>;',
  ],
];

const main = `/${programPath}`;

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowImportingTsExtensions: true,
  isolatedModules: true,
  noEmit: true,
  types: [],
};

let texts = new Map<string, string>();

const service = ts.createLanguageService({
  getCompilationSettings: () => options,
  getScriptFileNames: () => ["/console.d.ts", main],
  // The service only compares versions, so a text can be its own.
  getScriptVersion: (path) => texts.get(path) ?? "",
  getScriptSnapshot(path): ts.IScriptSnapshot | undefined {
    const text = texts.get(path);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
  getCurrentDirectory: () => "/",
  getDefaultLibFileName: () => "/lib.es2023.d.ts",
  useCaseSensitiveFileNames: () => true,
  readFile: (path) => texts.get(path),
  fileExists: (path) => texts.has(path),
});

const sourcesOf = ({ files }: Project): Project["files"] => files.filter(({ path }) => path.startsWith("src/"));

function open(project: Project): ts.SourceFile {
  const generated = sourcesOf(project).map(({ path, text }): [string, string] => [`/${path}`, text]);
  texts = new Map([...fixedFiles, ...generated, [main, project.program]]);
  const source = service.getProgram()?.getSourceFile(main);
  if (source === undefined) throw new Error("The compiler did not read the program.");
  return source;
}

export function check(project: Project): CompileError[] {
  const source = open(project);
  const ofSyntax = service.getSyntacticDiagnostics(main);
  const diagnostics = ofSyntax.length > 0 ? ofSyntax : service.getSemanticDiagnostics(main);
  return diagnostics.map(({ start = 0, length = 0, messageText }) => {
    const [message = "", ...details] = ts.flattenDiagnosticMessageText(messageText, "\n").split("\n");
    const line = source.getLineAndCharacterOfPosition(start).line + 1;
    return { from: start, to: start + length, line, message, detail: details.join("\n") };
  });
}

export function complete(project: Project, offset: number): string[] {
  open(project);
  return service.getCompletionsAtPosition(main, offset, {})?.entries.map(({ name }) => name) ?? [];
}

/** The signature and the doc comment of one of the names that `complete` last gave. */
export function describe(offset: number, name: string): string {
  const details = service.getCompletionEntryDetails(main, offset, name, {}, undefined, {}, undefined);
  const signature = ts.displayPartsToString(details?.displayParts);
  return `\`${signature}\` ${ts.displayPartsToString(details?.documentation)}`;
}

function toCommonJs(text: string): string {
  const compilerOptions = { target: options.target, module: ts.ModuleKind.CommonJS, removeComments: true };
  return ts.transpileModule(text, { compilerOptions }).outputText;
}

/** By their source, so that a second run compiles only the program. */
let compiled = new Map<string, string>();

/**
 * Nothing that fails to compile ever runs. A top-level expression with a type error is left out, since nothing can
 * refer to it, and any other error stops the build.
 */
export function build(project: Project): Build {
  const errors = check(project);
  const source = open(project);
  if (service.getSyntacticDiagnostics(main).length > 0) return { linesLeftOut: [] };
  const isAtFault = (node: ts.Node): boolean => errors.some(({ from }) => node.pos <= from && from < node.end);
  const faulty = source.statements.filter(isAtFault);
  if (!faulty.every(ts.isExpressionStatement)) return { linesLeftOut: [] };

  const program = source.statements.map((each) => (isAtFault(each) ? ";" : each.getFullText())).join("");
  const sources = sourcesOf(project);
  compiled = new Map(sources.map(({ text }) => [text, compiled.get(text) ?? toCommonJs(text)]));
  const entries = [
    ...sources.map(({ path, text }) => `[${JSON.stringify(path)}, (exports, require) => {\n${compiled.get(text)}\n}]`),
    `[${JSON.stringify(programPath)}, async (exports, require) => {\n"use strict";\n${toCommonJs(program)}\n}]`,
  ];
  return {
    script: `const compiledModules = new Map([${entries.join(",\n")}]);\n`,
    linesLeftOut: faulty.map((each) => source.getLineAndCharacterOfPosition(each.getStart()).line + 1),
  };
}
