import { truncateSync } from "node:fs";
import { limits } from "@fixity/core/internal";
import { expect, test } from "vitest";
import { Project } from "./project.ts";
import { config, emitterModule, numbers, upTo, varied } from "./samples.ts";

const gddl = (body) => `{ moduleName = "units@", packageName = "app", ${body} }`;
const filling = (text) => text.repeat((limits.size - 200) / text.length);
const classes = (count) => numbers(...upTo(count).map((index) => `N${index}`));
const doubling = upTo(40).map((index) => `a${index} = { x = ../a${index + 1}, y = ../a${index + 1} }`);

const reportingMemory = 'process.on("exit", () => fs.writeSync(1, String(process.resourceUsage().maxRSS)));';

function expectCheapRefusal(folder, message) {
  const { status, stdout, stderr } = folder.runWith({ preload: reportingMemory }, "units.json");
  expect({ status, stderr }).toEqual({ status: 3, stderr: expect.stringContaining(message) });
  expect(stderr.length).toBeLessThan(1000);
  expect(Number.parseInt(stdout, 10) / 1024).toBeLessThan(256);
  expect(folder.files()).toEqual(["units.json"]);
}

test.each([
  ["4 MiB at most", () => config().padEnd(limits.size + 1)],
  ["64 levels", () => `${filling("\n")}${"[".repeat(65)}`],
  ["100,000 values at most", () => gddl(`numbers = [${filling("{}")}]`)],
  ["more than 10,000 modules", () => varied(10_001)],
  ["give more than", () => gddl(`variations = [${upTo(64).map((index) => `{ "@${index}@" = [1, 2] }`)}]`)],
  ["2,000 classes", () => config({ numbers: classes(2001) })],
  ["200,000 classes", () => varied(10_000, { numbers: classes(2000) })],
  ["far too large", () => config().replace("100", "1e999999999")],
  ["1,000 characters", () => config().replace("100", filling("7"))],
  ["References expand", () => gddl(`${doubling}, a40 = {}`)],
  ["A variation expands", () => gddl(`"$schema" = "${filling("@")}", variations = [{ "@" = ["longer"] }]`)],
  ["64 MiB", () => varied(10_000, { $schema: "x".repeat(1e6) })],
])("the refusal with `%s` takes under 256 MB", (message, text) => {
  expectCheapRefusal(new Project({ "units.json": text() }), message);
});

test("a huge file or an endless input is not read to its end", () => {
  const folder = new Project({ "units.json": "" });
  truncateSync(folder.path("units.json"), 2 ** 30);
  expectCheapRefusal(folder, "4 MiB at most");
  expect(folder.shell("fixity - < <(yes)")).toMatchObject({
    status: 3,
    stderr: expect.stringContaining("4 MiB at most"),
  });
});

test("a config of exactly the largest size generates", () => {
  expect(new Project({ "units.json": config().padEnd(limits.size) }).generate("units.json")).toContain("files written");
});

test("the output may be larger than Node's heap", () => {
  const size = 4 * 2 ** 20;
  const body = `return { files: [{ path: "big.txt", text: Buffer.alloc(${size}, module.name).toString() }] };`;
  const folder = new Project({ "units.json": varied(40), "big.mjs": emitterModule(body) });
  expect(folder.runWith({ node: ["--max-old-space-size=128"] }, "units.json", "-t", "./big.mjs").status).toBe(0);
  expect(folder.read("units39/big.txt") === "".padEnd(size, "units39")).toBe(true);
});
