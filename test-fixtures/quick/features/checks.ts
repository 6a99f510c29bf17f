import { expect } from "vitest";
import { labelOf, plainAnswerOf } from "./commands.ts";

/** Fails with the first few `problems`, since a fault in a property test gives hundreds. */
export function expectNone(problems) {
  expect(problems.slice(0, 12).join("\n"), `${problems.length} problems`).toBe("");
}

/** `targets` may be filled later, by a hook. */
export function checksFor(targets) {
  /** The answers, which must have the same text or bits in every target. */
  async function ask(commands, locale) {
    expect(commands.length).toBeGreaterThan(0);
    const all = await Promise.all(
      targets.map((target) => target.answer(commands, locale).then((answers) => answers.map(plainAnswerOf))),
    );
    expect(all.map(({ length }) => length)).toEqual(targets.map(() => commands.length));
    expectNone(
      commands.flatMap((command, index) => {
        if (all.every((answers) => Object.is(answers[index], all[0][index]))) return [];
        return `${labelOf(command)}: ${targets.map(({ name }, at) => `${name} ${labelOf(all[at][index])}`).join(", ")}`;
      }),
    );
    return all[0];
  }

  /** A case is a command with its answer, or with a pattern or a function that accepts its answer. */
  async function check(cases, locale) {
    const answers = await ask(
      cases.map(([command]) => command),
      locale,
    );
    expectNone(
      cases.flatMap(([command, expected], index) => {
        const answer = answers[index];
        if (expected instanceof RegExp ? expected.test(answer) : Object.is(answer, expected)) return [];
        if (typeof expected === "function" && expected(answer)) return [];
        return `${labelOf(command)} gave ${labelOf(answer)}, not ${labelOf(expected)}`;
      }),
    );
  }

  return { ask, check };
}
