import { join } from "node:path";
import type { Plan } from "@fixity/core";
import type ts from "typescript";
import { exportsOf, moduleAt, programOf } from "./typescript/compiler.ts";
import { partsOf } from "./typescript/type-printer.ts";

/** The members of a plan's parts that an emitter switches over, besides a node's `op`. */
const choices = ["step", "fit", "rounding", "failure"];

/** The words that core's types allow in a plan, such as `integer divide` and `fit wrap`. */
export function vocabularyAt(root: string): string[] {
  const path = join(root, "packages/core/dist/index.d.ts");
  const program = programOf(root, [path]);
  const checker = program.getTypeChecker();
  const valuesOf = (variant: ts.Type, key: string) => {
    const member = variant.getProperty(key);
    const parts = member === undefined ? [] : partsOf(checker.getTypeOfSymbol(member));
    return parts.filter((part) => part.isStringLiteral()).map(({ value }) => value);
  };
  const words = exportsOf(checker, moduleAt(program, path))
    .filter(([name]) => ["Expression", "Condition", "Step", "Result"].includes(name))
    .flatMap(([, symbol]) => partsOf(checker.getDeclaredTypeOfSymbol(symbol)))
    .flatMap((variant) => [
      ...valuesOf(variant, "op").map((op) => `${valuesOf(variant, "type")} ${op}`),
      ...choices.flatMap((key) => valuesOf(variant, key).map((value) => `${key} ${value}`)),
    ]);
  return [...new Set(words)].sort();
}

/** The words in some plans, and in the routines that they call. */
export function wordsIn(plans: readonly Plan[]): string[] {
  const words = new Set<string>();
  // The set grows during the loop, and visits a routine that calls itself once.
  const parts = new Set<object>(plans);
  for (const part of parts) {
    for (const [key, value] of Object.entries(part)) {
      if (key === "op") words.add(`${"type" in part && part.type} ${value}`);
      else if (choices.includes(key)) words.add(`${key} ${value}`);
      else if (typeof value === "object" && value !== null) parts.add(value);
    }
  }
  return [...words].sort();
}
