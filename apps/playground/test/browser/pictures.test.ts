import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { useBrowser } from "../harness/browser.ts";
import { numberConfig, repositoryPath } from "../harness/configs.ts";
import { expectText } from "../harness/playground.ts";

const { visit } = useBrowser();

test("a bar runs from the step to the largest value on the axis, in the chosen unit", async () => {
  const app = await visit({ reducedMotion: "reduce" });
  await app.show("Ranges");
  await app.page.getByLabel("Unit of Displacement").selectOption("millimeter");
  await expectText(app.page.getByRole("listitem", { name: "Displacement" })).toMatch(/step 0.001 mm\s+±9.22×10¹⁵ mm/);

  await app.write("Config", numberConfig("Coins"));
  await expectText(app.list("Ranges")).toMatch(/step 0.001\s+±2.15×10⁶/);
  const edgesOf = (selector: string): Promise<DOMRect> =>
    app.page.locator(selector).evaluate((element) => element.getBoundingClientRect().toJSON());
  const [bar, one, thousand] = await Promise.all([
    edgesOf(".bar"),
    edgesOf('.ticks :text-is("1")'),
    edgesOf('.ticks :text-is("10³")'),
  ]);
  const middleOf = ({ left, right }: DOMRect): number => (left + right) / 2;
  const powerAt = (x: number): number => (3 * (x - middleOf(one))) / (middleOf(thousand) - middleOf(one));
  expect(powerAt(bar.left)).toBeCloseTo(-3, 1);
  expect(powerAt(bar.right)).toBeCloseTo(Math.log10(2 ** 31 / 1000), 1);
});

test("the graph shows the products, and a class its operators", async () => {
  const app = await visit();
  await app.openExample("physics-2d");
  await app.show("Relations");
  await app.page.locator(".diagram").getByRole("button", { name: "Force" }).press("Enter");
  await expectText(app.list("Operators")).toContain("Mass × Acceleration = Force");
  expect((await app.page.locator(".arrow.lit").allTextContents()).sort()).toEqual([
    "× Displacement",
    "× Duration",
    "× Mass",
  ]);
});

test("the simulation has Kotlin's hash after 100,000 steps, and after a rollback by 1,000", async () => {
  // test-fixtures/quick/lockstep.test.ts holds compiled Kotlin to these lines.
  const readme = readFileSync(repositoryPath("examples/rigid-bodies/README.md"), "utf8");
  const [, last, rolledBack] = /^After 100000 steps: (\d+).*\nRolled back: (\d+)$/m.exec(readme) ?? [];
  const app = await visit();
  const readout = app.page.locator(".readout dd");
  const picture = (): Promise<string> =>
    app.page.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  await app.show("Simulation");
  await expectText(readout).toMatch(/^[1-9]/);

  await app.button("Run there and compare").click();
  await expectText(app.status("Comparison")).toBe("The same hash as Kotlin");
  await expectText(readout).toBe(`100,000\n${last}`);
  const lastPicture = await picture();

  await app.page.getByLabel("Step to go to").fill("98999");
  await app.button("Go").click();
  await expectText(readout).toMatch(/^98,999/);
  await app.button("+1 step").click();
  await expectText(readout).toBe(`99,000\n${rolledBack}`);
  expect(await picture()).not.toBe(lastPicture);

  await app.button("Play").click();
  await expectText(readout).not.toMatch(/^99,000/);
  await app.button("Pause").click();
  await app.button("Play").waitFor();
});
