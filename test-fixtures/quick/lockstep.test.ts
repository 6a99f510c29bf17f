import { scalarTypes } from "@fixity/core/emit";
import { edgeValues, randomValue, seededRandom } from "@fixity/core/internal";
import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { beforeAll, describe, expect, test } from "vitest";
import { writeFiles } from "../harness/files.ts";
import { KotlinProject } from "../harness/kotlin-project.ts";
import { filesOf, moduleFromFile } from "../harness/modules.ts";
import { outputOf } from "../harness/processes.ts";
import { exampleFiles, promisedOutput, rigidUnits } from "../harness/rigid-bodies.ts";
import { engines, TypeScriptProject } from "../harness/typescript-project.ts";

const game = moduleFromFile("../example-configs/lockstep-game.gddl");
const kotlin = new KotlinProject("lockstep-kotlin", [
  ...filesOf(kotlinEmitter, game),
  ...filesOf(kotlinEmitter, rigidUnits, { tests: false }),
  ...exampleFiles(".kt", "src/main/kotlin"),
]).include("lockstep", "main");
const bodies = new TypeScriptProject("rigid-bodies", "primitives").generate(rigidUnits, { tests: false });
const typescript = new TypeScriptProject("lockstep-typescript").generate(game).include("lockstep");
const primitives = new TypeScriptProject("lockstep-typescript", "primitives")
  .generate(game, { tests: false })
  .include("primitive-lockstep");

beforeAll(async () => {
  expect((await kotlin.test()).filter(({ problem }) => problem !== undefined)).toEqual([]);
  writeFiles(bodies.folder, [...exampleFiles(".ts"), ...exampleFiles("tsconfig.json")]);
  await Promise.all([typescript, primitives, bodies].map((project) => project.compile()));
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

describe("the rigid-body example", () => {
  test("prints the README's hashes on the JVM, Node and Bun", async () => {
    expect(await outputOf("java", kotlin.javaArguments("rigid.MainKt"))).toBe(promisedOutput());
    for (const engine of Object.values(engines))
      expect(await outputOf(engine, [bodies.compiled("main.js")])).toBe(promisedOutput());
  });

  test("has another state after the rollback, and replays to the first", () => {
    const [first, rolledBack, replayed] = promisedOutput().match(/(?<=: )\d+/g);
    expect(replayed).toBe(first);
    expect(rolledBack).not.toBe(first);
  });

  test("keeps its discs in the box, apart from each other, and mostly on the floor", async () => {
    const { World, COUNT } = await import(bodies.compiled("world.js"));
    const world = new World(1);
    const discs = () =>
      Array.from({ length: COUNT }, (_, body) =>
        [world.positions.raw[2 * body], world.positions.raw[2 * body + 1], world.radii[body]].map((raw) => raw / 65536),
      );
    const [farthest, overlaps, heights] = [[], [], []];
    for (let step = 1; step <= 20_000; step++) {
      world.step();
      if (step % 100 !== 0) continue;
      for (const [body, [x, y, radius]] of discs().entries()) {
        const gaps = discs()
          .slice(0, body)
          .map(([a, b, other]) => Math.hypot(x - a, y - b) - radius - other);
        farthest.push(Math.max(Math.abs(x), Math.abs(y)));
        overlaps.push(-Math.min(0, ...gaps));
        heights.push(y);
      }
    }
    const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
    expect(Math.max(...farthest)).toBeLessThan(6);
    expect(mean(overlaps)).toBeLessThan(0.02);
    expect(mean(heights)).toBeLessThan(-3);
  });

  test("needs no raw value, no `value` and no float in its class", () => {
    for (const { text } of [...exampleFiles("World.kt"), ...exampleFiles("world.ts")]) {
      const simulation = /class World.*?fun save|class World.*?save\(\)/s.exec(text)[0];
      expect(simulation).not.toMatch(/\b(raw|toRaw|value|toDouble|Double|Float|Math)\b|\d\.\d/);
    }
  });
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
