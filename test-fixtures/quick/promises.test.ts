import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { workFolder, writeFiles } from "../harness/files.ts";
import { run } from "../harness/processes.ts";
import { type Change, copyChanged, removalOf } from "../promises/breakage.ts";
import { publishedPackages, todaysBuild } from "../promises/build.ts";
import { catalogOf } from "../promises/catalog.ts";
import { outcomesOf } from "../promises/command-line.ts";
import { compileKotlin, type KotlinFailure } from "../promises/kotlin/compiler.ts";
import { lossesOf } from "../promises/losses.ts";
import { wordsIn } from "../promises/plan-vocabulary.ts";
import { compileScripts, linesOf } from "../promises/programs.ts";
import { filesIn, link, openProject, type Project } from "../promises/project.ts";
import { folderOfRelease, recordOf, releasedVersions, storedValuesFile } from "../promises/release.ts";
import { computationsOf, resultsOf } from "../promises/results.ts";
import { addKotlinReader, parseStoredValues, readInKotlin, readInTypeScript } from "../promises/stored-values.ts";
import { compileTypeScript } from "../promises/typescript/compiler.ts";

// CONTRIBUTING.md says what to do when one of these fails.

const build = await todaysBuild();
const { core } = build;

/** The smallest module, in which members are broken on purpose. */
const victim = { name: "travel-units", packageName: "example.travel" };

/** One run of the compiler serves both ends: the broken copy has a package of its own, and its uses come last. */
async function compileKotlinWithBrokenCopy(project: Project): Promise<KotlinFailure | undefined> {
  const move: Change = [new RegExp(victim.packageName, "g"), "broken"];
  const hide: Change = [/(?:public )?fun toLong\(\)/g, "internal fun toLong()"];
  const copy = (from: string, to: string, changes: Change[]) =>
    copyChanged(join(project.folder, from), join(project.folder, to), ".kt", [move, ...changes]);
  copy(`generated/${victim.name}`, "generated/broken", [removalOf("roundTo"), hide]);
  copy(`uses/${victim.name}`, "broken", []);
  addKotlinReader(project);
  return compileKotlin(project, ["generated", "programs", "broken"]);
}

test("a release is recorded", () => {
  expect(releasedVersions()).not.toEqual([]);
});

test("a loss is a member or an item that is gone or changed, and not one that is added or moved", () => {
  const released = { name: "a", items: [{ id: 1, size: 2 }, { id: 3 }] };
  expect(
    lossesOf(released, { name: "a", more: 1, items: [{ id: 4 }, { id: 3, more: 1 }, { id: 1, size: 2 }] }),
  ).toEqual([]);
  expect(lossesOf(released, { items: [{ id: 3 }, { id: 1, size: "2" }] })).toEqual([
    '$.name was "a", and is undefined',
    '$.items[0].size was 2, and is "2"',
  ]);
  expect(lossesOf([1], [])).toEqual(["$[0] was 1, and is undefined"]);
});

describe.each(releasedVersions())("release %s", (version) => {
  const storedValues = parseStoredValues(readFileSync(join(folderOfRelease(version), storedValuesFile), "utf8"));
  const outputs = Object.entries(recordOf(version, "program-output"));
  const programsIn = (extension: string) => outputs.filter(([name]) => name.endsWith(extension));
  let project: Project;
  let kotlinCompilation: Promise<KotlinFailure | undefined>;

  beforeAll(async () => {
    const { compiledConfigs } = recordOf(version, "release");
    project = await openProject(`promises-${version}`, folderOfRelease(version), compiledConfigs, build);
    // It takes as long as all the rest, so it runs beside that. The tests in Kotlin report what it throws.
    kotlinCompilation = compileKotlinWithBrokenCopy(project);
    const ended = Promise.allSettled([kotlinCompilation]);
    return () => ended;
  });

  test("its kinds and units keep their names, sizes and defaults", () => {
    expect(lossesOf(recordOf(version, "catalog"), catalogOf(core))).toEqual([]);
  });

  test("its configs give the same constants, and each operation the same bits", () => {
    const results = Object.fromEntries(project.modules.map((module) => [module.name, resultsOf(core, module)]));
    expect(lossesOf(recordOf(version, "results"), results)).toEqual([]);
  });

  test("the plans for its configs hold only what its emitters know", () => {
    const known = recordOf(version, "plan-vocabulary");
    const plans = project.modules.flatMap((module) => computationsOf(core, module)).map(({ plan }) => plan);
    const words = wordsIn([...plans, core.standardNormal.plan]);
    expect(words.filter((word) => !known.includes(word))).toEqual([]);
    // The last occurs only inside a routine.
    expect(words).toEqual(expect.arrayContaining(["integer divide", "step fail", "fit wrap", "float powerOfTwo"]));
  });

  test("its commands keep their flags, exit codes and JSON", async () => {
    const outcomes = await outcomesOf(project, recordOf(version, "commands"));
    expect(lossesOf(recordOf(version, "command-outcomes"), outcomes)).toEqual([]);
  });

  describe("in TypeScript", () => {
    let errors: string[];

    beforeAll(() => {
      errors = compileScripts(project);
    });

    /** Loads the compiled uses of the packages, which import every value that they exported. */
    function loadPackageUses(folder: string) {
      const imports = filesIn(join(folder, "dist/uses/@fixity"), ".js").map(
        (path) => `--import=${pathToFileURL(path)}`,
      );
      return run(process.execPath, [...imports, "--print", `${imports.length}`]);
    }

    test("its programs, its example emitter and a use of each declaration compile", () => {
      expect(errors).toEqual([]);
    });

    test("the packages have each of its exports at run time", async () => {
      const { stdout, stderr } = await loadPackageUses(project.folder);
      expect(stderr).toBe("");
      expect(Number(stdout)).toBeGreaterThanOrEqual(publishedPackages.length);
    });

    test.each(programsIn(".ts"))("%s prints the same", async (name, lines) => {
      expect(await linesOf(project, name)).toEqual(lines);
    });

    test("its JSON reads back as the same values", async () => {
      expect(await readInTypeScript(project, storedValues)).toEqual(storedValues);
    });

    /** A project with only some of the uses, for one thing that is broken on purpose. */
    function projectWith(name: string, uses: string): string {
      const folder = workFolder(`promises-${version}-${name}`);
      writeFiles(folder, [{ path: "package.json", text: '{ "type": "module" }' }]);
      cpSync(join(project.folder, uses), join(folder, uses));
      return folder;
    }

    test("removing a generated member fails", () => {
      const [uses, generated] = [`uses/${victim.name}/uses.ts`, `generated/${victim.name}`];
      const folder = projectWith("member", uses);
      copyChanged(join(project.folder, generated), join(folder, generated), ".ts", [removalOf("roundTo")]);
      const errors = compileTypeScript(folder, [join(folder, uses)]);
      expect(errors).toContainEqual(expect.stringContaining("a<Speed>().roundTo("));
      expect(errors.filter((error) => !error.includes("roundTo"))).toEqual([]);
    });

    test("removing an export of core fails, both to compile and to load", async () => {
      const uses = "uses/@fixity/core.ts";
      const folder = projectWith("export", uses);
      const [from, to] = [join(build.root, "packages/core"), join(folder, "node_modules/@fixity/core")];
      copyChanged(join(from, "dist"), join(to, "dist"), "", [removalOf("findUnit")]);
      cpSync(join(from, "package.json"), join(to, "package.json"));
      link(join(from, "node_modules"), join(to, "node_modules"));
      expect(compileTypeScript(folder, [join(folder, uses)])).toEqual([expect.stringContaining("findUnit")]);
      expect((await loadPackageUses(folder)).stderr).toContain("does not provide an export named 'findUnit'");
    });
  });

  describe("in Kotlin", () => {
    let failure: KotlinFailure | undefined;

    beforeAll(async () => {
      failure = await kotlinCompilation;
    });

    test("its programs and a use of each declaration compile", () => {
      expect(failure?.module === "broken" ? undefined : failure).toBeUndefined();
    });

    test.each(programsIn(".kt"))("%s prints the same", async (name, lines) => {
      expect(await linesOf(project, name)).toEqual(lines);
    });

    test("its JSON reads back as the same values", async () => {
      expect(await readInKotlin(project, storedValues)).toEqual(storedValues);
    });

    test("removing a generated member fails, and so does making one internal", () => {
      expect(failure?.module).toBe("broken");
      expect(failure?.errors).toContainEqual(expect.stringContaining("aSpeed.roundTo("));
      expect(failure?.errors).toContainEqual(expect.stringContaining("aFixed.toLong("));
      expect(failure?.errors.filter((error) => !/roundTo|toLong/.test(error))).toEqual([]);
    });
  });
});
