import { code, type Lines, type Member } from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { typeName } from "../syntax/types.ts";

/** The functions that the duration's file exports beside it. */
export const durationFunctions: readonly string[] = [
  "nanoseconds",
  "microseconds",
  "milliseconds",
  "seconds",
  "minutes",
  "hours",
  "days",
];

/** The signatures of the operators that have a duration on the left, and a class on the right. */
export function slotsOfDuration(scope: Scope): Record<string, Lines> {
  const operators = scope.program.declarations
    .flatMap(({ declares, members }): readonly Member[] => (declares === "value" ? members : []))
    .filter(({ parameters }) => parameters[0]?.type.category === "duration");
  const signatures = (operator: string, parameter: string): Lines =>
    operators
      .filter(({ name }) => name === operator)
      .map(
        ({ owner, result }) => code`${operator}(${parameter}: ${typeName(scope, owner)}): ${typeName(scope, result)};`,
      );
  return { products: signatures("times", "factor"), quotients: signatures("div", "divisor") };
}
