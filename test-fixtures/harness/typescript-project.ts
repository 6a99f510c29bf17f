import { cpSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Driver } from "@fixity/conformance";
import type { GeneratedFile, Module, RunOptions } from "@fixity/core";
import { typescriptEmitter } from "@fixity/emitter-typescript";
import { fixturePath, workFolder, writeFiles } from "./files.ts";
import { filesOf } from "./modules.ts";
import { outputOf, processDriver, run } from "./processes.ts";
import { callTableOf, type Style } from "./typescript-driver.ts";

const require = createRequire(import.meta.url);

export const engines = { node: process.execPath, bun: join(require.resolve("bun/package.json"), "../bin/bun.exe") };

const strictest = {
  target: "es2022",
  lib: ["es2022"],
  types: ["node"],
  strict: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  exactOptionalPropertyTypes: true,
  noImplicitOverride: true,
  noImplicitReturns: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  declaration: true,
  isolatedDeclarations: true,
  skipLibCheck: true,
  rootDir: ".",
  outDir: "dist",
};

/** Generated TypeScript modules, side by side in one project. */
export class TypeScriptProject {
  readonly folder: string;
  readonly #style: Style;

  constructor(name: string, style: Style = "classes") {
    this.folder = workFolder(style === "classes" ? name : `${name}-${style}`);
    this.#style = style;
    const config = (options: object) =>
      JSON.stringify({ compilerOptions: { ...strictest, ...options }, exclude: ["dist"] });
    writeFiles(this.folder, [
      { path: "package.json", text: '{ "type": "module" }' },
      { path: "tsconfig.json", text: config({ module: "nodenext" }) },
      { path: "tsconfig.bundler.json", text: config({ module: "esnext", moduleResolution: "bundler", noEmit: true }) },
    ]);
  }

  add(module: Module, files: readonly GeneratedFile[]): this {
    writeFiles(join(this.folder, module.name), [
      ...files,
      { path: "calls.json", text: callTableOf(module, this.#style) },
    ]);
    return this;
  }

  /** The module's files in the project's style. */
  filesOf(module: Module, run: RunOptions = {}): readonly GeneratedFile[] {
    return filesOf(typescriptEmitter, module, { ...run, options: { style: this.#style, ...run.options } });
  }

  generate(module: Module, run?: RunOptions): this {
    return this.add(module, this.filesOf(module, run));
  }

  /** Adds a folder of test-fixtures/typescript. */
  include(fixture: string): this {
    cpSync(fixturePath("typescript", fixture), join(this.folder, fixture), { recursive: true });
    return this;
  }

  compile(config = "tsconfig.json"): Promise<string> {
    // A larger young generation spares the compiler most of its garbage collections.
    const args = ["--max-semi-space-size=128", require.resolve("typescript/bin/tsc"), "--project", config];
    return outputOf(process.execPath, args, { cwd: this.folder });
  }

  compiled(...parts: string[]): string {
    return join(this.folder, "dist", ...parts);
  }

  /** Runs the compiled tests of a folder in one process, and gives the names of those that passed and failed. */
  async test(...folder: string[]): Promise<{ passed: string[]; failed: string[] }> {
    const files = readdirSync(this.compiled(...folder)).filter((file) => file.endsWith(".test.js"));
    const script = files.map((file) => `import ${JSON.stringify(`./${file}`)};`).join("");
    const args = ["--test-reporter=tap", "--input-type=module", "--eval", script];
    const { stdout, stderr } = await run(process.execPath, args, { cwd: this.compiled(...folder) });
    if (stderr !== "") throw new Error(stderr);
    const namesAfter = (verdict: string) =>
      Array.from(stdout.matchAll(new RegExp(`^ *${verdict} \\d+ - (.*)`, "gm")), ([, name = ""]) => name);
    return { passed: namesAfter("ok"), failed: namesAfter("not ok") };
  }

  driverFor(module: Module, engine: keyof typeof engines, entry = this.compiled(module.name, "src/index.js")): Driver {
    const args = [fixturePath("typescript/driver.mjs"), entry, join(this.folder, module.name, "calls.json")];
    return processDriver(engines[engine], args);
  }

  /** Needs no `compile`, since Bun runs TypeScript as it is. */
  sourceDriverFor(module: Module): Driver {
    return this.driverFor(module, "bun", join(this.folder, module.name, "src/index.ts"));
  }
}
