import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, sep } from "node:path";
import { unzipSync } from "fflate";
import { expect, onTestFinished, test } from "vitest";
import { useBrowser } from "../harness/browser.ts";
import { numberConfig, repositoryPath } from "../harness/configs.ts";
import { expectText } from "../harness/playground.ts";

const { visit, site } = useBrowser();

/** One character for each byte. */
const textOfBytes = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1");

/** All that the command line writes for one module, but for the manifest. */
function writtenByCli(config: string, target: string, moduleName: string): Record<string, string> {
  const folder = mkdtempSync(join(tmpdir(), "fixity-playground-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const paths = ["apps/cli/dist/main.js", `example-configs/${config}`].map(repositoryPath);
  execFileSync(process.execPath, [...paths, "-t", target, "-d", folder, "-q"]);
  const entries = readdirSync(join(folder, moduleName), { recursive: true, encoding: "utf8" })
    .filter((path) => !path.startsWith(".fixity-"))
    .map((path) => join(moduleName, path))
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => [path.replaceAll(sep, "/"), textOfBytes(readFileSync(join(folder, path)))]);
  return Object.fromEntries(entries);
}

test("the page opens on a highlighted file, which follows the config", async () => {
  const app = await visit();
  const file = app.editor("Generated file");
  await expectText(file).toContain("public value class Displacement");
  const colors = await file.locator("span").evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color));
  expect(new Set(colors).size).toBeGreaterThan(3);
  expect(app.page.workers(), "only the generator is loaded").toHaveLength(1);

  await app.write("Config", numberConfig("Coins"));
  await expectText(file).toContain("2147483.647");
  await app.write("Config", numberConfig("Coins", "Short"));
  await expectText(file.locator(".changed")).toContain("32.767");
  await app.choose("TestCoins.kt");
  await expectText(file).toContain("class TestCoins");
  await app.choose("TS primitives");
  await expectText(file).toContain("export function plus(self: Coins");
});

test("the zip of each target, style and variation has the command line's bytes", async () => {
  const app = await visit();
  for (const [config, flavor, moduleName] of [
    ["travel.json", "Kotlin", "travel-units"],
    ["lab.gddl", "TS classes", "lab-units"],
    ["web-game.gddl", "TS primitives", "web-units"],
    ["variations.json", "Kotlin", "world-large-release"],
  ] as const) {
    await app.openExample(config.replace(/\..*/, ""));
    await app.choose(flavor);
    if (config === "variations.json") await app.page.getByLabel("Module", { exact: true }).selectOption(moduleName);
    const [download] = await Promise.all([app.page.waitForEvent("download"), app.button("Download zip").click()]);
    const zipped = Object.entries(unzipSync(readFileSync(await download.path())));
    expect(zipped.length).toBeGreaterThan(10);
    expect(Object.fromEntries(zipped.map(([path, bytes]) => [path, textOfBytes(bytes)]))).toEqual(
      writtenByCli(config, flavor === "Kotlin" ? "kotlin" : "typescript", moduleName),
    );
  }
});

test("the licences of the libraries in the page and in its workers come with it", async () => {
  const notices = await (await fetch(`${site().address}third-party-notices.txt`)).text();
  const libraries = Array.from(notices.matchAll(/^=== (\S+) \S+ ===$/gm), ([, name]) => name);
  expect(libraries).toEqual(
    expect.arrayContaining(["@codemirror/view", "@dagrejs/dagre", "fflate", "typescript", "zod"]),
  );
});
