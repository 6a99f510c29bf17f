import { expect, test } from "vitest";
import { fragmentOf, longestFragment } from "../../src/sharing/link.ts";
import { useBrowser } from "../harness/browser.ts";
import { configWith, numberConfig } from "../harness/configs.ts";
import { expectText } from "../harness/playground.ts";

const { visit, site } = useBrowser();

test("a link carries the config to another user, whose edits then outlive a reload", async () => {
  const sender = await visit({ permissions: ["clipboard-read", "clipboard-write"] });
  await sender.write("Config", numberConfig("Größe"));
  await sender.button("Share").click();
  await expectText(sender.notice()).toContain("Link copied");
  const link = new URL(await sender.page.evaluate(() => navigator.clipboard.readText()));
  expect(link.href).toBe(site().address + link.hash);

  const receiver = await visit({ fragment: link.hash });
  await expectText(receiver.editor("Generated file")).toContain("class Größe");
  await receiver.write("Config", numberConfig("Later"));
  await receiver.page.waitForURL(site().address);
  await receiver.page.reload();
  await expectText(receiver.editor("Generated file")).toContain("class Later");

  await receiver.page.goto(link.href);
  await expectText(receiver.editor("Config")).toContain("Größe");
  await receiver.button("Undo").click();
  await expectText(receiver.editor("Config")).toContain("Later");
});

test("a link's text stays text, and nothing runs until Run is pressed", async () => {
  const markup = "<img/src=x><b>*/";
  const units = `[{ name = "Coin", symbol = "${markup}" }]`;
  const config = configWith(`quantities = [{ className = "Gold", floatType = "Double", units = ${units} }]`);
  const app = await visit({ fragment: await fragmentOf(config) });
  const frames: unknown[] = [];
  app.page.on("frameattached", (frame) => frames.push(frame));
  const elements = app.page.locator("main b, main img[src=x]");

  await app.show("Ranges");
  await expectText(app.list("Ranges")).toContain(markup);
  expect(await elements.count()).toBe(0);
  await app.show("Run");
  await expectText(app.status("Type check")).toBe("It compiles");
  expect(frames).toEqual([]);
  expect((await app.run())[0]).toContain(markup);
  expect(frames).toHaveLength(1);
  expect(await elements.count()).toBe(0);

  await app.page.goto(site().address + (await fragmentOf(configWith(`"${markup}" = 1`))));
  await expectText(app.list("Problems in the config")).toContain(markup);
  await app.page.locator(".cm-lintRange-error").hover();
  await expectText(app.page.locator(".cm-tooltip-lint")).toContain(markup);
  expect(await elements.count()).toBe(0);
});

test("a damaged or huge link gets a message, and the page still works", async () => {
  const app = await visit({ fragment: (await fragmentOf(numberConfig("Lost"))).slice(0, -10) });
  await expectText(app.notice()).toContain("This link is damaged");
  await expectText(app.editor("Generated file")).toContain("class Displacement");
  await app.page.goto(`${site().address}#config=${"A".repeat(longestFragment)}`);
  await expectText(app.notice()).toContain("This link is too large");
});
