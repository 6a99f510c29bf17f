import { assertConformance, checkVectors, describeMismatches, features, isCall, vectorsOf } from "@fixity/conformance";
import { beforeAll, describe, expect, test } from "vitest";
import { textCommands } from "./fuzzing.ts";
import { broken, modules } from "./modules.ts";

/** The other tests hold the targets to the vectors that are no calls. */
const callsOf = (module, casesPerCheck) =>
  vectorsOf(module, { features: features.filter((name) => name !== "arithmetic"), casesPerCheck }).filter(isCall);

const noMismatches = { Kotlin: "", TypeScript: "", "TypeScript primitives": "" };

export function describeConformance(targets, { ask, check }) {
  async function mismatchesOf(vectors, locale) {
    const reports = targets.map(async ({ name, answer }) => {
      const report = await checkVectors(vectors, (given) =>
        answer(
          given.map(({ call }) => call),
          locale,
        ),
      );
      return [name, describeMismatches(report)];
    });
    return Object.fromEntries(await Promise.all(reports));
  }

  describe("conformance", () => {
    test.each(modules)("$name answers every call", async (module) => {
      const calls = callsOf(module, 120);
      expect(calls.length).toBeGreaterThan(5000);
      expect(await mismatchesOf(calls)).toEqual(noMismatches);
    });

    describe("no answer changes", () => {
      let calls = [];
      let cases = [];

      beforeAll(async () => {
        calls = modules.flatMap((module) => callsOf(module, 4));
        const commands = textCommands(300);
        const answers = await ask(commands);
        cases = commands.map((command, index) => [command, answers[index]]);
      });

      test.each(["de-DE", "tr-TR", "ar-EG"])("in the locale %s", async (locale) => {
        expect(await Promise.all(targets.map((target) => target.localeUnder(locale)))).toEqual(
          targets.map(() => locale),
        );
        expect(await mismatchesOf(calls, locale)).toEqual(noMismatches);
        await check(cases, locale);
      });
    });

    test("a broken parser fails the features that read, and a broken message only `messages`", async () => {
      for (const { answer } of targets) {
        const run = (...named) =>
          assertConformance(broken, (vectors) => answer(vectors.map(({ call }) => call)), { features: named });
        await expect(run("parse")).rejects.toThrow(/Mass\.parse\(".*"\)\.raw\(\): expected .*, but got /);
        await expect(run("json")).rejects.toThrow(/Mass\.fromJSON\(/);
        await expect(run("format", "messages")).rejects.toThrow(/expected the failure argument \(Give only one/);
        expect(await run("format", "equals", "arrays")).toBeGreaterThan(100);
      }
    });
  });
}
