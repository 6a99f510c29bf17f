import { scalarTypes } from "@fixity/core/emit";
import { edgeValues, randomValue, seededRandom } from "@fixity/core/internal";
import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { beforeAll, expect, test } from "vitest";
import { KotlinProject } from "../harness/kotlin-project.ts";
import { filesOf, moduleFromFile } from "../harness/modules.ts";
import { outputOf } from "../harness/processes.ts";
import { engines, TypeScriptProject } from "../harness/typescript-project.ts";

const game = moduleFromFile("../example-configs/lockstep-game.gddl");
const kotlin = new KotlinProject("lockstep-kotlin", filesOf(kotlinEmitter, game)).include("lockstep", "main");
const typescript = new TypeScriptProject("lockstep-typescript").generate(game).include("lockstep");
const primitives = new TypeScriptProject("lockstep-typescript", "primitives")
  .generate(game, { tests: false })
  .include("primitive-lockstep");

beforeAll(async () => {
  expect((await kotlin.test()).filter(({ problem }) => problem !== undefined)).toEqual([]);
  await Promise.all([typescript.compile(), primitives.compile()]);
});

test("a simulation ends 1,000,000 steps in the same state on the JVM, and in both styles on Node and Bun", async () => {
  const steps = "1000000";
  const onJvm = await outputOf("java", [
    ...kotlin.javaArguments("lockstep.SimulationKt", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"),
    steps,
  ]);
  expect(Number.parseInt(onJvm, 10), "collisions").toBeGreaterThan(1000);
  for (const engine of Object.values(engines)) {
    for (const script of [
      typescript.compiled("lockstep/simulation.js"),
      primitives.compiled("primitive-lockstep/simulation.js"),
    ]) {
      expect((await outputOf(engine, [script, steps])).trim(), script).toBe(onJvm.trim());
    }
  }
});

function durationQuestions(count: number): string[] {
  const random = seededRandom("durations");
  const pick = <Item>(items: readonly Item[]) => items[Math.floor(random() * items.length)] as Item;
  const plain = (type: typeof scalarTypes.int64 | typeof scalarTypes.float64) =>
    random() < 0.2 ? pick(edgeValues(type)) : randomValue(type, random);
  const float = () => `${plain(scalarTypes.float64)}`;
  const duration = () => {
    const amount = random() < 0.5 ? `${plain(scalarTypes.int64)}n` : float();
    return `${amount} ${pick(["nanoseconds", "microseconds", "milliseconds", "seconds", "minutes", "hours", "days"])}`;
  };
  return Array.from({ length: count }, () => {
    const operation = pick(["text", "nanoseconds", "plus", "minus", "compare", "ratio", "times", "div"]);
    const scale = random() < 0.5 ? float() : `${randomValue(scalarTypes.int32, random)}`;
    return `${duration()} ${operation} ${operation === "times" || operation === "div" ? scale : duration()}`;
  });
}

test("TypeScript's Duration gives the same results as Kotlin's", async () => {
  const questions = durationQuestions(100_000);
  const input = `${questions.join("\n")}\n`;
  const linesOf = async (...call: Parameters<typeof outputOf>) => (await outputOf(...call)).trim().split(/\r?\n/);
  const expected = await linesOf("java", kotlin.javaArguments("lockstep.durations.DurationsKt"), { input });
  expect(expected.length).toBe(questions.length);
  for (const engine of Object.values(engines)) {
    const actual = await linesOf(engine, [typescript.compiled("lockstep/durations.js")], { input });
    const differences = questions.flatMap((question, index) =>
      actual[index] === expected[index] ? [] : `${question}: ${actual[index]}, not ${expected[index]}`,
    );
    expect(differences.slice(0, 20)).toEqual([]);
  }
});
