import { copyFileSync, cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { fixturePath, writeFiles } from "../harness/files.ts";
import { outputOf, run } from "../harness/processes.ts";

const repository = fixturePath("..");
const libraries = ["core", "emitter-kotlin", "emitter-typescript", "conformance"].map((name) => `fixity-${name}`);
const { version } = JSON.parse(readFileSync(join(repository, "apps/cli/package.json"), "utf8"));
const tarballOf = (name: string) => join(repository, "dist-packages", `${name}-${version}.tgz`);
const tool = (name: string) => join(repository, "node_modules/.bin", name);
const success = expect.objectContaining({ status: 0 });

function emptyFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "fixity-packages-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

async function projectWith(...installArguments: string[]): Promise<string> {
  const cwd = emptyFolder();
  await outputOf("npm", ["install", "--prefix", cwd, "--no-audit", ...installArguments], { cwd });
  return cwd;
}

async function expectToGenerate(cwd: string, packageName: string): Promise<void> {
  const installed = readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."));
  expect(installed).toEqual([packageName]);
  // V8 does not check that bytecode comes from the same build of Node, or the same processor.
  expect(readdirSync(join(cwd, "node_modules"), { recursive: true }).join("\n")).not.toContain(".bytecode");

  copyFileSync(join(repository, "example-configs/travel.json"), join(cwd, "travel.json"));
  await outputOf("npx", ["--no-install", "fixity", "travel.json", "-t", "kotlin", "-t", "typescript"], { cwd });
  const read = (path: string) => readFileSync(join(cwd, "travel-units/src", path), "utf8");
  expect(read("main/kotlin/example/travel/Speed.kt")).toContain("value class Speed");
  expect(read("Speed.ts")).toContain("export class Speed");
}

describe("npm run pack", () => {
  beforeAll(() => outputOf("npm", ["run", "pack"], { cwd: repository }).then(() => undefined));

  test("builds five tarballs", () => {
    const folder = join(repository, "dist-packages");
    const built = readdirSync(folder).map((file) => join(folder, file));
    expect(built.sort()).toEqual(["fixity", ...libraries].map(tarballOf).sort());
  });

  test.each(["fixity", ...libraries])("%s has a licence and a README, and passes publint and attw", async (name) => {
    const files = (await outputOf("tar", ["-tzf", tarballOf(name)])).split(/\r?\n/);
    expect(files).toEqual(expect.arrayContaining(["package/LICENSE", "package/README.md"]));
    expect(await run(tool("publint"), ["run", tarballOf(name), "--strict"])).toEqual(success);
    expect(await run(tool("attw"), [tarballOf(name), "--profile", "esm-only", "--no-definitely-typed"])).toEqual(
      success,
    );
  });

  test("the CLI installs on its own, with the licences of what it bundles, and generates", async () => {
    const cwd = await projectWith("--offline", tarballOf("fixity"));
    await expectToGenerate(cwd, "fixity");
    expect(readFileSync(join(cwd, "node_modules/fixity/dist/third-party-notices.txt"), "utf8")).toContain("=== zod ");
  });

  /** Compiles a program that has core's `module` at hand, with the packages' own declarations checked, and runs it. */
  async function outputOfProgram(packages: string[], program: string): Promise<string> {
    const cwd = await projectWith(...packages.map(tarballOf));
    const text = `
      import { loadConfigObject, type Module } from "@fixity/core";
      const numbers = [{ className: "Fixed", internalType: "Int", oneValue: 1000 }];
      const module: Module = loadConfigObject({ moduleName: "units", packageName: "app", numbers }).modules[0];
      // @ts-expect-error
      module.name satisfies number;
      ${program}`;
    writeFiles(cwd, [{ path: "main.mts", text }]);
    await outputOf(tool("tsc"), ["--strict", "--module", "nodenext", "--target", "es2022", "main.mts"], { cwd });
    return outputOf(process.execPath, ["main.mjs"], { cwd });
  }

  test("core imports with types", async () => {
    expect(await outputOfProgram(["fixity-core"], "console.log(module.classes[0].name);")).toBe("Fixed\n");
  });

  test("the emitters and conformance import with types beside core", async () => {
    const program = `
      import { vectorsOf } from "@fixity/conformance";
      import { runEmitter } from "@fixity/core";
      import { kotlinEmitter } from "@fixity/emitter-kotlin";
      import { typescriptEmitter } from "@fixity/emitter-typescript";
      // @ts-expect-error
      kotlinEmitter.name satisfies number;
      // @ts-expect-error
      typescriptEmitter.name satisfies number;
      // @ts-expect-error
      vectorsOf satisfies number;
      for (const emitter of [kotlinEmitter, typescriptEmitter]) console.log(runEmitter(emitter, module).files[0].path);
      console.log(vectorsOf(module).length > 0);`;
    expect(await outputOfProgram(libraries, program)).toBe("src/main/kotlin/app/Fixed.kt\nsrc/Fixed.ts\ntrue\n");
  });
});

test("the CLI installs from git, and generates", async () => {
  // A repository of the working tree, so that what is not yet committed is tested too.
  const copy = emptyFolder();
  const paths = await outputOf("git", ["ls-files", "-z", "-co", "--exclude-standard"], { cwd: repository });
  for (const path of paths.split("\0").filter((each) => each !== "" && existsSync(join(repository, each)))) {
    cpSync(join(repository, path), join(copy, path));
  }
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "--message", "Copy"]]) {
    await outputOf("git", args, { cwd: copy });
  }
  await expectToGenerate(await projectWith(`git+${pathToFileURL(copy)}`), "fixity-workspace");
});
