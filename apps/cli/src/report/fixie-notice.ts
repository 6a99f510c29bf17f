import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Changes } from "../output/changes.ts";
import { bearsFixieMark } from "../output/marks.ts";
import type { Notice } from "./report.ts";

const notice: Notice = {
  code: "replaced-fixie",
  message: "Fixity has replaced fixie's files. Two differences can break a program that worked with them.",
  hint: [
    "fixie turns a NaN into 0, even in a checked class, and so too an input outside a function's domain, such as the",
    'root of a negative area. Fixity throws, unless the number class has `"nan": "zero"`.',
    "fixie's output compiles for Java 8. A Fixity module with a 64-bit class needs Java 9, unless the config has",
    '`"targets": { "kotlin": { "java": 8 } }`.',
    "docs/moving-from-fixie.md, in Fixity's repository, lists every difference.",
  ].join("\n"),
};

/**
 * For the run that takes the last of fixie's marks away, even if it then fails, since no later run can know of them.
 * While one is left, the run that completes the work tells.
 */
export function noticesOfFixie(changes: readonly Changes[]): Notice[] {
  const paths = changes.flatMap(({ output, markedByFixie }) =>
    Array.from(markedByFixie, (path) => join(output.folder, path)),
  );
  return paths.length > 0 && !paths.some(isStillMarked) ? [notice] : [];
}

function isStillMarked(path: string): boolean {
  try {
    return bearsFixieMark(readFileSync(path));
  } catch {
    return false;
  }
}
