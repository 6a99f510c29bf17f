import { mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { onDisk, pathIn } from "./on-disk.ts";
import { temporaryName } from "./temporary-files.ts";

/** New contents, which wait in temporary files until all of them are on the disk. Paths are absolute. */
export class Staging {
  readonly #temporaries = new Map<string, string>();
  readonly #createdFolders: string[] = [];
  #serial = 0;

  createFolder(folder: string): void {
    const outermost = onDisk("create", folder, () => mkdirSync(folder, { recursive: true }));
    if (outermost === undefined) return;
    const created = [folder];
    for (let parent = dirname(folder); parent.length >= outermost.length; parent = dirname(parent))
      created.unshift(parent);
    this.#createdFolders.push(...created);
  }

  stage(path: string, content: Uint8Array, folder: string): void {
    const temporary = pathIn(folder, temporaryName(this.#serial++));
    this.#temporaries.set(path, temporary);
    onDisk("write", path, () => writeFileSync(temporary, content, { flag: "wx" }));
  }

  /** Puts a staged file in its place atomically. */
  commit(path: string): void {
    const temporary = this.#temporaries.get(path);
    if (temporary !== undefined) onDisk("write", path, () => renameSync(temporary, path));
    this.#temporaries.delete(path);
  }

  /** Takes back what is not committed. */
  discard(): void {
    for (const temporary of this.#temporaries.values()) attempt(() => rmSync(temporary));
    for (const folder of this.#createdFolders.toReversed()) attempt(() => rmdirSync(folder));
  }
}

/** A folder that is in use stays, and no failure here may hide the one that led here. The next run clears what is left. */
function attempt(cleanUp: () => void): void {
  try {
    cleanUp();
  } catch {}
}
