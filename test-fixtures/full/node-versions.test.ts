import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { nodeOf } from "../../tooling/fetch-tools.mjs";
import { fixturePath, workFolder } from "../harness/files.ts";
import { outputOf, run } from "../harness/processes.ts";

// The two releases of Node 20 have one version of V8, which accepts the other's bytecode and crashes on it.
const versions = ["20.19.0", "20.20.2", "22", "24"];
const built = fixturePath("../apps/cli/dist");
const examples = ["travel.json", "lab.gddl", "lockstep-game.gddl"].map((name) =>
  fixturePath("../example-configs", name),
);
const targets = ["-t", "kotlin", "-t", "typescript"];

async function checkedNodeOf(version: string): Promise<string> {
  const binary = nodeOf(version);
  expect(await outputOf(binary, ["--version"])).toContain(`v${version}`);
  return binary;
}

function copyOfBuild(): string {
  const folder = workFolder("node-versions-cli");
  cpSync(built, folder, { recursive: true });
  rmSync(join(folder, "run.bytecode"), { force: true });
  writeFileSync(join(folder, "package.json"), "{}");
  return folder;
}

/** What a user sees of one run for each exit code, and the files that those leave. */
async function outcomeOf(node: string, dist: string) {
  const cwd = workFolder("node-versions");
  writeFileSync(join(cwd, "invalid.json"), "{ ? }");
  const runs = [];
  for (const args of [
    [...examples, ...targets, "-d", "out"],
    ["--fast"],
    ["absent.json"],
    ["invalid.json"],
    [examples[0], "-d", "invalid.json"],
    [examples[0], "-d", "out", "--spaces", "3", "--check", "--json"],
  ]) {
    runs.push(await run(node, [join(dist, "main.js"), ...args], { cwd }));
  }
  const paths = readdirSync(cwd, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return { runs, files: Object.fromEntries(paths.map((path) => [relative(cwd, path), readFileSync(path, "utf8")])) };
}

let expected: Awaited<ReturnType<typeof outcomeOf>>;

beforeAll(async () => {
  expected = await outcomeOf(process.execPath, copyOfBuild());
  expect(expected.runs.map(({ status }) => status)).toEqual([0, 1, 2, 3, 4, 5]);
  expect(expected.files[join("out/travel-units/src/Speed.ts")]).toContain("export class Speed");
});

test.each(versions)("the built CLI does on Node %s what it does without bytecode", async (version) => {
  expect(await outcomeOf(await checkedNodeOf(version), built)).toEqual(expected);
});

test.each(versions)("with bytecode from Node %s, so does every version", async (builder) => {
  const dist = copyOfBuild();
  await outputOf(await checkedNodeOf(builder), [join(dist, "store-bytecode.js"), ...examples]);
  expect(existsSync(join(dist, "run.bytecode"))).toBe(true);
  for (const version of versions)
    expect(await outcomeOf(await checkedNodeOf(version), dist), version).toEqual(expected);
});
