import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { explainModule, kinds, loadConfig, runEmitter } from "@fixity/core";
import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { typescriptEmitter } from "@fixity/emitter-typescript";
import { describe, expect, test } from "vitest";
import { fixturePath, workFolder, writeFiles } from "../harness/files.ts";
import { filesOf } from "../harness/modules.ts";
import { outputOf, run } from "../harness/processes.ts";
import { pages, programsIn, snippetsIn, textOfPage, withAssertions } from "../harness/snippets.ts";
import { TypeScriptProject } from "../harness/typescript-project.ts";

// The Kotlin snippets share the compiler's run in kotlin.test.ts.

function expectToGenerate(text: string | Uint8Array) {
  const { modules, diagnostics } = loadConfig(text);
  const results = modules.flatMap((module) =>
    [kotlinEmitter, typescriptEmitter].map((emitter) => runEmitter(emitter, module, { tests: false })),
  );
  expect([...diagnostics, ...results.flatMap((result) => result.diagnostics)]).toEqual([]);
  expect(modules.length).toBeGreaterThan(0);
}

describe("the example configs", () => {
  const folder = fixturePath("../example-configs");

  test.each(readdirSync(folder).filter((name) => /\.(json|gddl)$/.test(name)))("%s generates", (name) => {
    expectToGenerate(readFileSync(join(folder, name)));
  });

  test("the output that is checked in is current (if not, run `npm run docs`)", async () => {
    const args = [
      fixturePath("../apps/cli/dist/main.js"),
      "travel.json",
      "-t",
      "kotlin",
      "-t",
      "typescript",
      "--check",
    ];
    expect(await run(process.execPath, args, { cwd: folder })).toMatchObject({ status: 0 });
  });

  test("the README shows travel.json as it is", () => {
    expect(snippetsIn("json")[0]?.code).toBe(readFileSync(join(folder, "travel.json"), "utf8"));
  });
});

describe("the samples of config.md", () => {
  const page = "docs/config.md";

  /** A sample shows only the keys that it is about. */
  function loadSample(code: string) {
    const missing = ["moduleName", "packageName"].filter((key) => !code.includes(`"${key}"`));
    return loadConfig(`{ ${missing.map((key) => `"${key}": "docs",`).join(" ")} ${code} }`);
  }

  test.each(snippetsIn("json").filter((snippet) => snippet.page === page))("$name generates", ({ code }) => {
    const { diagnostics, modules } = loadSample(code);
    expect(diagnostics.filter(({ code }) => code !== "unused-variation")).toEqual([]);
    expect(modules.flatMap((module) => filesOf(kotlinEmitter, module)).length).toBeGreaterThan(0);
  });

  test("each list of operators is what the sample before it gives", () => {
    const lists = Array.from(textOfPage(page).matchAll(/^```json\n([^`]*)```\n(?:(?!```).*\n)*```text\n([^`]*)```/gm));
    expect(lists.length).toBeGreaterThan(3);
    for (const [, code = "", listed = ""] of lists) {
      const operators = loadSample(code)
        .modules.flatMap((module) => explainModule(module).classes)
        .flatMap(({ relations }) => relations)
        .filter(({ name }) => name === "*" || name === "/")
        .map(({ name, operands, result }) => `${operands.join(` ${name} `)} = ${result}`);
      expect(operators).toEqual(listed.trim().split("\n"));
    }
  });
});

test("the TypeScript snippets compile, and print what they say", async () => {
  const programs = programsIn("ts");
  const project = new TypeScriptProject("docs-typescript");
  for (const module of new Map(programs.map(({ module }) => [module.name, module])).values()) {
    project.add(module, filesOf(typescriptEmitter, module, { tests: false }));
  }
  const files = programs.map(({ name, code, module }) => {
    // Only an object can also be checked at run time.
    const refusal = module.targets.get("typescript")?.options.style === "primitives" ? "void " : "assert.throws";
    const refusing = code.replace(/^(.*); \/\/ does not compile$/gm, `// @ts-expect-error\n${refusal}(() => $1);`);
    const asserting = withAssertions(
      refusing,
      (expression, literal) => `assert.equal(String(${expression}), ${literal});`,
      (expression, literal) => `assert.throws(() => ${expression}, { message: ${literal} });`,
    );
    return { path: `${name}.ts`, text: `import assert from "node:assert/strict";\n${asserting}` };
  });
  writeFiles(project.folder, files);
  await project.compile();
  for (const { name } of programs) await outputOf(process.execPath, [project.compiled(`${name}.js`)]);
  expect(programs.length).toBe(snippetsIn("ts").length);
});

test("the snippets of using-core.md form a program that prints what they say", async () => {
  const snippets = snippetsIn("js").filter(({ page }) => page === "docs/using-core.md");
  const program = snippets.map(({ code }) => code).join("\n");
  const folder = workFolder("docs-core");
  writeFiles(folder, [{ path: "program.mjs", text: program }]);
  const promised = Array.from(program.matchAll(/\/\/ → (.*)/g), ([, text]) => `${text}\n`);
  expect(promised.length).toBeGreaterThan(10);
  expect(await outputOf(process.execPath, [join(folder, "program.mjs")])).toBe(promised.join(""));
});

test.each(pages)("each link of %s leads somewhere", (page) => {
  const anchorsOf = (text: string) =>
    Array.from(text.matchAll(/^#+ (.*)/gm), ([, title = ""]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = Array.from(textOfPage(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)).filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return (
        !existsSync(fixturePath("..", target)) ||
        (anchor !== undefined && !anchorsOf(textOfPage(target)).includes(anchor))
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README counts the catalog rightly", () => {
  const units = kinds.flatMap(({ knownUnits }) => knownUnits);
  expect(textOfPage("README.md")).toContain(`${kinds.length} kinds and ${units.length} units`);
});

test.each([
  ["index.ts", "docs/using-core.md"],
  ["emit.ts", "docs/writing-an-emitter.md"],
])("each name of core's %s is in %s", (entryPoint, page) => {
  const source = readFileSync(fixturePath("../packages/core/src", entryPoint), "utf8");
  const lists = source.match(/(?<=export (type )?\{)[^}]*/g) ?? [];
  const names = lists.join().replaceAll("type ", "").match(/\w+/g) ?? [];
  const inCode =
    textOfPage(page)
      .replace(/```.*?```/gs, "")
      .match(/`[^`]+`/g)
      ?.join()
      .match(/\w+/g) ?? [];
  expect(names.length).toBeGreaterThan(30);
  expect(names.filter((name) => !inCode.includes(name))).toEqual([]);
});
