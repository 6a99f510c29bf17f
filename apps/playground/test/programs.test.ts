import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { examples, programOf } from "../src/examples.ts";
import { generate } from "../src/generation/generate.ts";
import type { Output, Style } from "../src/generation/protocol.ts";
import { build } from "../src/run/compiler.ts";
import { runModule } from "../src/run/inside/modules.ts";
import { show } from "../src/run/inside/show.ts";
import { programPath } from "../src/run/protocol.ts";
import { starterProgram } from "../src/run/starter.ts";
import { configWith, numberConfig } from "./harness/configs.ts";

const overflow = expect.stringMatching(/^FixedPointException: /);

/** Both styles must print this. */
const promised: Record<string, unknown[]> = {
  travel: [
    "Walking at 5 km/h",
    "After 12 minutes: 609 m to go",
    "0.1 + 0.2 in doubles is 0.30000000000000004",
    "0.1 m + 0.2 m equals 0.3 m: true",
  ],
  "physics-2d": ["To reach 90 km/h in 10 s: 3 kN", "Over 125 m, that takes 375 kJ", "A wrench gives 80 N·m"],
  "web-game": ["After 500 frames: 100 m", "Heading: -90°"],
  "lockstep-game": ["After 3 s it has climbed 60 m", overflow],
  "rigid-bodies": ["Moved by (6 m, 8 m) which is 10 m", expect.stringMatching(/^A random radius: [3-6]\d\d\.\d mm$/)],
  space: ["Turned: (-4.00 m, 3.00 m, 12.00 m)", "Its length: 13 m"],
  lab: ["Density: 2.46 ± 0.11kg/l", "Weight in newtons: 19.62", "Warmer by 80 K"],
  bench: [
    "Resistance: 5.00 ± 0.25Ω",
    "64% from the ammeter",
    "36% from the voltmeter",
    "Current: 200.0 mA ∠ -53.1°",
    "Received: -66.00dBm",
  ],
  variations: [overflow],
};

function outputOf(config: string, flavor: Style): Output {
  const { output, diagnostics } = generate({ config, flavor, moduleIndex: 0 });
  if (output === undefined) throw new Error(diagnostics[0]?.message);
  return output;
}

/** Checks that just the marked lines fail to compile, and gives what the others print. */
async function printedBy(program: string, { files }: Output): Promise<string[]> {
  const { script, linesLeftOut } = build({ program, files });
  const marked = program.split("\n").flatMap((line, index) => (line.endsWith("// does not compile") ? index + 1 : []));
  expect(linesLeftOut).toEqual(marked);
  expect(script).toBeDefined();
  const lines: string[] = [];
  const log = (...values: unknown[]): number => lines.push(values.map((value) => show(value)).join(" "));
  await runModule(runInNewContext(`${script} compiledModules`, { console: { log } }), programPath);
  return lines;
}

describe.each<Style>(["classes", "primitives"])("in the %s style", (style) => {
  test.each(examples)("$id has a program that works, and a starter", async (example) => {
    const output = outputOf(example.config, style);
    const program = programOf(example, style) ?? "";
    expect(program).toContain("// does not compile");
    expect(await printedBy(program, output)).toEqual(promised[example.id]);
    expect((await printedBy(starterProgram(output.classes, style), output))[0]).toMatch(/^The largest \w+: \d/);
  });

  test.each(["ts", "none"])("a module runs whose imports end in %s", async (extension) => {
    const config = numberConfig("Größe").replace(
      "{",
      `{ targets = { typescript = { importExtension = "${extension}" } },`,
    );
    const output = outputOf(config, style);
    expect(await printedBy(starterProgram(output.classes, style), output)).toEqual(["The largest Größe: 2147483.647"]);
  });

  test("a module without classes has a starter", async () => {
    const output = outputOf(configWith(""), style);
    expect(await printedBy(starterProgram(output.classes, style), output)).toHaveLength(1);
  });
});

test.each(['const count: number = "1";', "console.log(1", 'import "./src/index.js"; if (1) fetch;'])(
  "nothing is built from %s",
  (program) => expect(build({ program, files: [] })).toEqual({ linesLeftOut: [] }),
);

test("values are shown as a console would", () => {
  const loop: Record<string, unknown> = {};
  loop.self = loop;
  expect(show([1n, "a", null, { x: new Map([[1, 2]]) }])).toBe('[1n, "a", null, { x: [[1, 2]] }]');
  expect(show(loop)).toBe("{ self: { self: { self: { self: … } } } }");
  expect(show(new Int32Array(1e6))).toBe(`[${"0, ".repeat(100)}…]`);
});
