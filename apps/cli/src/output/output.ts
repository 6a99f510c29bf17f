import type { Module } from "@fixity/core";
import type { BuildSetup, FileLayout, Location } from "@fixity/core/emit";
import type { StoredFile } from "./stored-file.ts";

/** One module in one target, in memory. */
export interface Output {
  /** Not the module itself, so that its plans can be freed once its files exist. */
  readonly module: Pick<Module, "name" | "packageName"> & { readonly classCount: number; readonly location: Location };
  readonly target: string;
  readonly layout: FileLayout | undefined;
  /** The module's own folder, as an absolute path. */
  readonly folder: string;
  readonly files: readonly StoredFile[];
  /** The list of `files`, which is written with them. */
  readonly manifest: StoredFile;
  readonly builds: readonly BuildSetup[];
}
