import { join } from "node:path";
import type { GeneratedFile } from "@fixity/core";
import { foldFileName } from "@fixity/core/internal";
import type { ExistingFiles } from "./existing-files.ts";
import type { Output } from "./output.ts";

const keyOf = (folder: string, path: string): string => foldFileName(join(folder, path));

/** Picks the build files that a run adds. Outputs may share a module's folder, where the first to ask gets a name. */
export class NewBuildFiles {
  readonly #taken: Set<string>;

  constructor(outputs: readonly Output[]) {
    this.#taken = new Set(
      outputs.flatMap(({ folder, files }) =>
        files.filter(({ path }) => !path.includes("/")).map(({ path }) => keyOf(folder, path)),
      ),
    );
  }

  claim({ folder, builds }: Output, existing: ExistingFiles): GeneratedFile[] {
    const isFree = (path: string): boolean =>
      existing.get(path) === undefined &&
      existing.caseTwinsOf(path).length === 0 &&
      !this.#taken.has(keyOf(folder, path));
    return builds.flatMap(({ buildFile, otherNames = [], companions = [] }) => {
      if (![buildFile.path, ...otherNames].every(isFree)) return [];
      // The build file goes last, so that the next run completes a killed one.
      const files = [...companions.filter((each) => [each.path, ...(each.otherNames ?? [])].every(isFree)), buildFile];
      for (const { path } of files) this.#taken.add(keyOf(folder, path));
      return files;
    });
  }
}
