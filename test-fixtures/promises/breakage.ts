import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { filesIn } from "./project.ts";

export type Change = readonly [pattern: RegExp, replacement: string];

/** Renaming takes a member from its users wherever the code declares it, and leaves the code itself whole. */
export const removalOf = (name: string): Change => [new RegExp(`\\b${name}\\b`, "g"), `${name}Renamed`];

/** Copies a folder, with changes to the files that end in `extension`. Each must apply somewhere. */
export function copyChanged(from: string, to: string, extension: string, changes: readonly Change[]): void {
  cpSync(from, to, { recursive: true });
  for (const [pattern, replacement] of changes) {
    const files = filesIn(to, extension).map((path) => ({ path, text: readFileSync(path, "utf8") }));
    if (!files.some(({ text }) => text.search(pattern) >= 0)) throw new Error(`Nothing in ${from} matches ${pattern}.`);
    for (const { path, text } of files) writeFileSync(path, text.replace(pattern, replacement));
  }
}
