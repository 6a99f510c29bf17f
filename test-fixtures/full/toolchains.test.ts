import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { sampleModules } from "@fixity/conformance";
import { typescriptEmitter } from "@fixity/emitter-typescript";
import { describe, expect, test } from "vitest";
import { denoOf, folderWith, nodeOf } from "../../tooling/fetch-tools.mjs";
import { workFolder, writeFiles } from "../harness/files.ts";
import { filesOf } from "../harness/modules.ts";
import { outputOf, run } from "../harness/processes.ts";
import { styles } from "../harness/typescript-driver.ts";

// It has every part that a module can have: points, uncertainty, durations and the dynamic class.
const { workshop } = sampleModules();

const tools = () =>
  folderWith("toolchains", {
    "@babel/core": "^7.28.0",
    "@babel/preset-typescript": "^7.28.0",
    "@types/jest": "^30.0.0",
    jest: "^30.0.0",
    "ts-jest": "^29.4.0",
    typescript: "~5.9.3",
    vue: "^3.5.0",
  });

/** An expression in each style on `Length`, `Speed`, `m`, `mps`, `seconds` and `unit`, which gives "50 ft". */
const uses = {
  classes: "m(9.24).plus(mps(3).times(seconds(2))).format({ unit, decimals: 0 })",
  primitives: "Length.format(Length.plus(m(9.24), Speed.timesDuration(mps(3), seconds(2))), { unit, decimals: 0 })",
};

describe.each(styles)("the style %s", (style) => {
  const sourcesWith = (importExtension: string, tests = true) =>
    filesOf(typescriptEmitter, workshop, { tests, options: { style, importExtension } });
  const importOfAll = (path: string) => `import { DistanceUnit, Length, Speed, m, mps, seconds } from "${path}";`;

  /** A folder with the files, and `all.ts` or `all.js`, which runs each generated test. */
  function projectOf(name: string, files: readonly { path: string; text: string }[], extension: string): string {
    const folder = workFolder(`toolchains/${name}-${style}`);
    writeFiles(folder, [...files, { path: "package.json", text: '{ "type": "module" }' }]);
    const imports = readdirSync(join(folder, "test")).map((file) => `import "./test/${file}";`);
    writeFiles(folder, [{ path: `all.${extension}`, text: imports.join("\n") }]);
    return folder;
  }

  const allPass = /# pass [1-9]\d\d+\n# fail 0\n/;

  test.each(["22.18.0", "24"])("runs from source on Node %s, with `ts`", async (version) => {
    const cwd = projectOf("node", sourcesWith("ts"), "ts");
    expect(await outputOf(nodeOf(version), ["--test-reporter=tap", "all.ts"], { cwd })).toMatch(allPass);
  });

  test("runs from source on Deno, and passes its type check, with `ts`", async () => {
    const cwd = projectOf("deno", sourcesWith("ts"), "ts");
    const options = { cwd, env: { DENO_DIR: join(cwd, "cache"), DENO_NO_UPDATE_CHECK: "1", NO_COLOR: "1" } };
    await outputOf(denoOf("2"), ["check", "src/index.ts"], options);
    expect(await outputOf(denoOf("2"), ["test", "--no-check", "--allow-env", "all.ts"], options)).toMatch(
      /ok \| [1-9]\d+ passed \(\d{3,} steps\) \| 0 failed/,
    );
  });

  test("loads in Jest with ts-jest's defaults, with `none`", async () => {
    const jest = join(tools(), "node_modules/jest/bin/jest.js");
    const cwd = workFolder(`toolchains/jest-${style}`);
    const compilerOptions = {
      target: "es2022",
      module: "commonjs",
      strict: true,
      esModuleInterop: true,
      types: ["jest"],
    };
    const check = `test("a step", () => { const unit = DistanceUnit.FOOT; expect(${uses[style]}).toBe("50 ft"); });`;
    writeFiles(cwd, [
      ...sourcesWith("none", false),
      { path: "package.json", text: JSON.stringify({ jest: { preset: "ts-jest" } }) },
      { path: "tsconfig.json", text: JSON.stringify({ compilerOptions }) },
      { path: "step.test.ts", text: `${importOfAll("./src")}\n${check}` },
    ]);
    const { status, stderr } = await run(process.execPath, [jest, "--no-cache"], { cwd });
    expect(stderr).toMatch(/Tests: +1 passed, 1 total/);
    expect(status).toBe(0);
  });

  /** Through Babel's preset with its default options. */
  function babelProject(name: string): string {
    const require = createRequire(join(tools(), "package.json"));
    const options = { presets: [require.resolve("@babel/preset-typescript")], configFile: false, babelrc: false };
    const files = sourcesWith("js").map(({ path, text }) => ({
      path: path.replace(/ts$/, "js"),
      text: require("@babel/core").transformSync(text, { ...options, filename: path }).code,
    }));
    return projectOf(name, files, "js");
  }

  test("passes through Babel's TypeScript preset", async () => {
    const cwd = babelProject("babel");
    expect(await outputOf(process.execPath, ["--test-reporter=tap", "all.js"], { cwd })).toMatch(allPass);
  });

  test("takes a unit that Vue has wrapped in a proxy", async () => {
    const script = `${importOfAll("./src/index.js")} import { isProxy, ref } from "vue";
      const unit = ref(DistanceUnit.FOOT).value;
      console.log(isProxy(unit), \`\${unit}\`, JSON.parse(JSON.stringify(unit)).divisor, ${uses[style]});`;
    const output = await outputOf(process.execPath, ["--input-type=module", "--eval", script], {
      cwd: babelProject("vue"),
    });
    expect(output).toBe("true FOOT 5280 50 ft\n");
  });
});
