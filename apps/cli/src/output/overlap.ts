import type { Diagnostic } from "@fixity/core";
import { errorAt } from "@fixity/core/emit";
import { foldFileName } from "@fixity/core/internal";
import { displayPath } from "../report/wording.ts";
import type { Output } from "./output.ts";

/** Two outputs may share a module's folder, as long as they share no file in it. */
export function checkOverlap(outputs: readonly Output[], diagnostics: Diagnostic[]): void {
  const byFolder = new Map<string, Output[]>();
  for (const output of outputs) {
    const { module, folder } = output;
    const earlier = byFolder.get(foldFileName(folder)) ?? [];
    const rival = earlier.find((each) => each.folder !== folder || shareAFile(each, output));
    if (rival === undefined) {
      byFolder.set(foldFileName(folder), [...earlier, output]);
      continue;
    }
    const other = rival.module === module ? `the target \`${rival.target}\`` : rival.module.location.file;
    const message = `The module \`${module.name}\` would overwrite what ${other} puts in ${displayPath(rival.folder)}.`;
    const hint = "Give each its own name or directory. Names must differ in more than case.";
    diagnostics.push(errorAt(module.location, "duplicate-name", message, hint));
  }
}

function shareAFile(first: Output, second: Output): boolean {
  const paths = new Set([first.manifest, ...first.files].map(({ path }) => foldFileName(path)));
  return [second.manifest, ...second.files].some(({ path }) => paths.has(foldFileName(path)));
}
