import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { describe, expect, test } from "vitest";
import { configWith, numbers, programs } from "../harness/bundle-programs.mjs";
import { moduleFrom } from "../harness/modules.ts";
import { TypeScriptProject } from "../harness/typescript-project.ts";

const project = new TypeScriptProject("bundles", "primitives");

describe.each(Object.entries(numbers))("a bundle of %s primitives, from a module of 20 classes,", (name, number) => {
  const module = moduleFrom(name, configWith(name, number, "primitives"));
  project.generate(module, { tests: false });

  async function bundle(contents: string) {
    const stdin = { contents, resolveDir: join(project.folder, name, "src") };
    const [file] = (await build({ stdin, bundle: true, minify: true, write: false, format: "esm" })).outputFiles;
    const { run } = await import(`data:text/javascript,${encodeURIComponent(file.text)}`);
    return { run, bytes: file.contents };
  }

  const steps = (amount: number) => (number.internalType === "Long" ? BigInt : Number)(amount * number.oneValue);

  test("has nothing of a module that is only imported", async () => {
    expect(module.classes.length).toBe(20);
    expect((await bundle('import "./index.js";')).bytes.length).toBe(0);
  });

  test("has a sum and a product in 2 kB", async () => {
    const [scaling, step] = await Promise.all([bundle(programs.scaling.code), bundle(programs.step.code)]);
    expect(scaling.run(1, 1.5)).toBe(steps(3.25));
    expect(step.run({ inNanoseconds: 5e8, inWholeNanoseconds: 500_000_000n })).toBe(steps(15));
    for (const { bytes } of [scaling, step, await bundle(programs.stepFromFloat.code)]) {
      expect(bytes.length).toBeLessThanOrEqual(2000);
    }
  });

  test("parses, converts and formats in less than 8.1 kB, gzipped", async () => {
    const { run, bytes } = await bundle(programs.text.code);
    expect(run("5 km")).toBe("3.11 mi");
    expect(gzipSync(bytes).length).toBeLessThan(8100);
  });
});
