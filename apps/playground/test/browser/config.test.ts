import { expect, test } from "vitest";
import { fragmentOf } from "../../src/sharing/link.ts";
import { useBrowser } from "../harness/browser.ts";
import { configWith, numberConfig } from "../harness/configs.ts";
import { expectText } from "../harness/playground.ts";

const { visit } = useBrowser();

test("a mistake is underlined, keeps the last files on show, and has a fix", async () => {
  const app = await visit();
  await expectText(app.editor("Generated file")).toContain("class Displacement");
  await app.write("Config", numberConfig("Coins", "Itn"));
  await expectText(app.list("Problems in the config")).toMatch(/Line 2.*Did you mean Int\?/s);
  await expectText(app.page.locator(".cm-lintRange-error")).toBe('"Itn"');
  expect(await app.button("Download zip").isDisabled()).toBe(true);
  await app.choose("TS classes");
  await expectText(app.editor("Generated file")).toContain("export class Displacement");
  await expectText(app.page.getByRole("tabpanel")).toContain("The config has errors");

  await app.button("Use Int").click();
  await expectText(app.editor("Generated file")).toContain("export class Coins");
  expect(await app.list("Problems in the config").count()).toBe(0);
});

test.each([
  ['{ "speed": [{ ', '{ "speed": [{ "oneUnit": "knot"'],
  ["{ speed = [{ ", '{ speed = [{ oneUnit = "knot"'],
])("a key and then a unit complete after %s", async (start, completed) => {
  const app = await visit();
  await app.write("Config", start);
  for (const [typed, offered] of [
    [start.includes('"') ? '"oneU' : "oneU", "oneUnit"],
    ["kno", "knot"],
  ] as const) {
    await app.page.keyboard.type(typed);
    await app.page.getByRole("listbox", { name: "Completions" }).getByRole("option", { name: offered }).first().click();
  }
  await expectText(app.editor("Config")).toBe(completed);
});

test("edits survive looking at examples, and a reload", async () => {
  const app = await visit();
  await app.write("Config", numberConfig("Mine"));
  await app.openExample("lab");
  await app.openExample("space");
  await expectText(app.editor("Config")).toContain("space-units");
  await app.button("Undo").click();
  await expectText(app.editor("Config")).toContain("Mine");

  await app.openExample("lab");
  await app.editor("Config").press("ControlOrMeta+z");
  await expectText(app.page.getByLabel("Example")).toMatch(/^Travel.*\(edited\)/);
  await app.page.reload();
  await expectText(app.editor("Generated file")).toContain("class Mine");
  await expectText(app.notice()).toContain("Restored");
});

test("the next edit ends a generation that takes long", async () => {
  const entry = (index: number): string =>
    `{ className = "N${index}", internalType = "Long", oneValue = ${index + 2} }`;
  const large = configWith(`numbers = [${Array.from({ length: 1900 }, (_, index) => entry(index)).join(",\n")}]`);
  const app = await visit({ fragment: await fragmentOf(large) });
  // The worker starts when it is given the config.
  await expect.poll(() => app.page.workers().length).toBe(1);
  const [busy] = app.page.workers();

  await app.write("Config", numberConfig("Small"));
  await expectText(app.editor("Generated file")).toContain("class Small");
  await expect.poll(() => app.page.workers().some((worker) => worker === busy)).toBe(false);
});
