import { expect, test } from "vitest";
import { limits } from "../../src/run/protocol.ts";
import { useBrowser } from "../harness/browser.ts";
import { expectText, type Playground } from "../harness/playground.ts";

const { visit, site } = useBrowser();

async function visitRunPane(): Promise<Playground> {
  const app = await visit();
  await app.show("Run");
  return app;
}

test("a speed plus a mass does not compile in either style, and the rest runs", async () => {
  const app = await visitRunPane();
  for (const style of ["Classes", "Primitives"]) {
    await app.choose(style);
    await expectText(app.list("Problems in the program")).toMatch(/'Mass' is not assignable .* 'Speed'/);
    const lines = await app.run();
    expect(lines).toContain("After 12 minutes: 609 m to go");
    expect(lines.at(-1)).toMatch(/^Finished\. Line \d+ does not compile/);
  }

  expect(await app.run('const count: number = "1";\nconsole.log(count);')).toEqual([
    "Nothing ran, since the program does not compile.",
  ]);
  expect(await app.run('await Promise.resolve();\nthrow new RangeError("<b>no</b>");')).toEqual([
    "Uncaught RangeError: <b>no</b>",
    "Finished.",
  ]);

  await app.write("Program", 'import { Speed } from "./src/index.js";\nSpeed.');
  await app.page.keyboard.type("timesD");
  await expectText(app.page.getByRole("listbox", { name: "Completions" })).toContain("timesDuration");
  await app.choose("Classes");
  await expectText(app.editor("Program")).toContain("km(2).div(minutes(24))");
  await app.choose("Primitives");
  await expectText(app.editor("Program")).toMatch(/Speed\.timesD$/);
  await app.button("Reset").click();
  await expectText(app.editor("Program")).toContain("Displacement.divDuration");
});

test("time and output are limited, and the page outlives both", async () => {
  const app = await visitRunPane();
  expect((await app.run("for (;;) {}")).at(-1)).toBe(`Stopped: it ran for more than ${limits.seconds} seconds.`);

  const flood = await app.run('for (;;) console.log("again");');
  expect(flood).toHaveLength(limits.lines + 1);
  expect(flood.at(-1)).toContain("printed more than");

  expect(await app.run('console.log("x".repeat(1e7));')).toEqual([`${"x".repeat(limits.lineLength)}…`, "Finished."]);
});

test("Stop ends a program, and its worker", async () => {
  const app = await visitRunPane();
  const sandboxWorkers = (): number => app.page.workers().filter((worker) => worker.url().startsWith("blob:")).length;
  await app.write("Program", 'console.log("begun");\nfor (;;) {}');
  await expectText(app.status("Type check")).toBe("It compiles");
  // With the page's clock stopped, the time limit cannot come first.
  await app.page.clock.pauseAt(Date.now() + 3_600_000);
  await app.button("Run").click();
  await expectText(app.output()).toContain("begun");
  await expect.poll(sandboxWorkers).toBe(1);
  await app.button("Stop").click();
  await expectText(app.output()).toMatch(/Stopped\.$/);
  await expect.poll(sandboxWorkers).toBe(0);
});

test("a program has an opaque origin, no storage, and no way to the server", async () => {
  const app = await visitRunPane();
  const address = `${site().address}from-the-sandbox`;
  const lines = await app.run(`
    declare const origin: string, indexedDB: { open(name: string): unknown }, document: unknown;
    declare function fetch(address: string, options: object): unknown;
    declare function importScripts(address: string): unknown;
    console.log(origin, typeof document);
    const address: string = "${address}";
    const attempts = [
      () => indexedDB.open("any"),
      () => fetch(address, { mode: "no-cors" }),
      () => importScripts(address),
      () => eval("1"),
    ];
    for (const attempt of attempts) {
      console.log(await Promise.resolve().then(attempt).then(() => "allowed", () => "refused"));
    }
  `);
  expect(lines).toEqual(["null undefined", ...Array(4).fill("refused"), "Finished."]);
  expect(site().requests.filter((path) => path.includes("from-the-sandbox"))).toEqual([]);
});
