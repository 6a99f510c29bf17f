import { deepStrictEqual } from "node:assert";
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fixturePath, workFolder, writeFiles } from "../harness/files.ts";
import { type Build, buildAt, entryPointsOf } from "./build.ts";
import { catalogOf } from "./catalog.ts";
import { outcomesOf } from "./command-line.ts";
import { compileKotlin, runKotlin } from "./kotlin/compiler.ts";
import { vocabularyAt } from "./plan-vocabulary.ts";
import { compileScripts, linesOf } from "./programs.ts";
import { openProject, type Project } from "./project.ts";
import { folderOfRelease, type Records, storedValuesFile } from "./release.ts";
import { resultsOf } from "./results.ts";
import { scriptsFor } from "./samples/commands.ts";
import { compiledConfigs } from "./samples/compiled-configs.ts";
import {
  addKotlinReader,
  printStoredValues,
  readInKotlin,
  readInTypeScript,
  writeInTypeScript,
} from "./stored-values.ts";
import { programOf } from "./typescript/compiler.ts";
import { usesOf } from "./typescript/uses.ts";

const samplePath = (name: string) => fixturePath("promises/samples", name);

/** The files that are copied as they are. */
function copySources({ root }: Build, folder: string): void {
  for (const name of ["configs", "programs"]) cpSync(samplePath(name), join(folder, name), { recursive: true });
  for (const entry of readdirSync(join(root, "example-configs"), { withFileTypes: true })) {
    if (entry.isFile()) cpSync(join(root, "example-configs", entry.name), join(folder, "configs", entry.name));
  }
  for (const path of ["emitter-example/src", "emitter-example/test/driver.js"]) {
    cpSync(join(root, "packages", path), join(folder, path), { recursive: true });
  }
}

function writeTypeScriptUses({ folder, build, generated }: Project): void {
  const packages = entryPointsOf(build);
  const modules = generated.map(({ name }) => ({
    name,
    specifier: `../../generated/${name}/src/index.js`,
    types: join(folder, "generated", name, "src/index.ts"),
  }));
  const program = programOf(
    folder,
    [...packages, ...modules].map(({ types }) => types),
  );
  writeFiles(join(folder, "uses"), [
    ...packages.map((entry) => ({ path: `${entry.specifier}.ts`, text: usesOf(program, entry, packages) })),
    ...modules.map((entry) => ({ path: `${entry.name}/uses.ts`, text: usesOf(program, entry) })),
  ]);
}

/** Also leaves the programs compiled. */
async function writeKotlinUses(project: Project): Promise<void> {
  addKotlinReader(project);
  cpSync(fixturePath("promises/kotlin/WriteUses.kt"), join(project.folder, "programs/WriteUses.kt"));
  const profile = "--activate-profiles=recording";
  deepStrictEqual(await compileKotlin(project, ["generated", "programs"], profile), undefined);
  for (const { name, packageName } of project.generated) {
    await runKotlin(project, "recording.WriteUsesKt", [packageName, `uses/${name}`]);
  }
  deepStrictEqual(await compileKotlin(project, ["programs"], profile), undefined);
}

/** The release must read what it wrote, and write the same in both targets, or one file could not stand for both. */
async function storedValuesOf(project: Project): Promise<string> {
  const values = await writeInTypeScript(project);
  deepStrictEqual(await readInTypeScript(project, values), values);
  deepStrictEqual(await readInKotlin(project, values, "rewrite"), await readInTypeScript(project, values, "rewrite"));
  return printStoredValues(values);
}

/** One line for each member down to `depth`, so that a change by hand shows in a review. */
function jsonOf(value: unknown, depth: number, indent = ""): string {
  if (depth === 0 || typeof value !== "object" || value === null) return JSON.stringify(value);
  const items = Object.entries(value).map(([key, item]) => {
    const label = Array.isArray(value) ? "" : `${JSON.stringify(key)}: `;
    return `${indent}\t${label}${jsonOf(item, depth - 1, `${indent}\t`)}`;
  });
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  return `${open}\n${items.join(",\n")}\n${indent}${close}`;
}

/** Writes the fixtures of the release that is built at `root`. Nothing is written unless they work with it. */
export async function record(version: string, commit: string, root: string): Promise<void> {
  const build = await buildAt(root);
  const fixtures = workFolder("recorded-fixtures");
  copySources(build, fixtures);
  const project = await openProject("recording", fixtures, compiledConfigs, build);
  writeTypeScriptUses(project);
  deepStrictEqual(compileScripts(project), []);
  await writeKotlinUses(project);
  cpSync(join(project.folder, "uses"), join(fixtures, "uses"), { recursive: true });

  const write = <Name extends keyof Records>(name: Name, depth: number, value: Records[Name]) =>
    writeFiles(fixtures, [{ path: `${name}.json`, text: `${jsonOf(value, depth)}\n` }]);
  const commands = scriptsFor(build.core.generatedMark);
  const outputs = readdirSync(samplePath("programs")).map(async (name) => [name, await linesOf(project, name)]);
  write("program-output", 2, Object.fromEntries(await Promise.all(outputs)));
  write("release", 1, { version, commit, compiledConfigs });
  write("catalog", 1, catalogOf(build.core));
  write("commands", 2, commands);
  write("command-outcomes", 1, await outcomesOf(project, commands));
  write("plan-vocabulary", 1, vocabularyAt(root));
  write(
    "results",
    3,
    Object.fromEntries(project.modules.map((module) => [module.name, resultsOf(build.core, module)])),
  );
  writeFiles(fixtures, [{ path: storedValuesFile, text: await storedValuesOf(project) }]);

  cpSync(fixtures, folderOfRelease(version), { recursive: true });
}
