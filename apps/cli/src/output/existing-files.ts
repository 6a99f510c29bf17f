import { type Dirent, existsSync, lstatSync, readdirSync, readFileSync, type Stats } from "node:fs";
import { dirname, join, posix } from "node:path";
import { foldFileName } from "@fixity/core/internal";
import type { Failure } from "../failure.ts";
import { systemCodeOf } from "../system-errors.ts";
import { onDisk, pathIn, unwritable } from "./on-disk.ts";

export interface ExistingFile {
  /** Absent for a symbolic link, and for anything else that is not a plain file. */
  readonly bytes: Buffer | undefined;
  readonly isFolder: boolean;
  readonly isLink: boolean;
}

class Entry implements ExistingFile {
  readonly isFolder: boolean;
  readonly isLink: boolean;
  readonly #isFile: boolean;
  readonly #path: string;
  #bytes: Buffer | undefined;

  constructor(path: string, entry: Dirent | Stats) {
    this.isFolder = entry.isDirectory();
    this.isLink = entry.isSymbolicLink();
    this.#isFile = entry.isFile();
    this.#path = path;
  }

  get bytes(): Buffer | undefined {
    if (this.#isFile) this.#bytes ??= onDisk("read", this.#path, () => readFileSync(this.#path));
    return this.#bytes;
  }
}

/** What is in a module's folder, by path from there. Each folder and file is read once, when it is first asked for. */
export class ExistingFiles {
  readonly #root: string;
  readonly #folders = new Map<string, ReadonlyMap<string, ExistingFile>>();
  readonly #byFoldedPath = new Map<string, string[]>();
  readonly #absentParts = new Map<string, string | undefined>();

  constructor(root: string) {
    this.#root = root;
  }

  get(path: string): ExistingFile | undefined {
    return this.inFolder(posix.dirname(path)).get(path);
  }

  /** The paths in the folders that were read so far. */
  get seen(): string[] {
    return [...this.#byFoldedPath.values()].flat();
  }

  /** The first part of a path that is not there, or nothing if all of it is. */
  firstAbsentPart(path: string): string | undefined {
    if (path === "." || this.get(path) !== undefined) return undefined;
    const folder = posix.dirname(path);
    if (!this.#absentParts.has(folder)) this.#absentParts.set(folder, this.firstAbsentPart(folder));
    return this.#absentParts.get(folder) ?? path;
  }

  /** What Windows or macOS would find at an absent path, since it differs only in case. */
  caseTwinsOf(absentPath: string): readonly string[] {
    return this.#byFoldedPath.get(foldFileName(absentPath)) ?? [];
  }

  /** Refuses a folder that is reached through a symbolic link, which could lead out of the module. */
  inFolder(folder: string): ReadonlyMap<string, ExistingFile> {
    const known = this.#folders.get(folder);
    if (known !== undefined) return known;
    const path = join(this.#root, folder);
    const self = folder === "." ? this.#rootEntry() : this.get(folder);
    if (self?.isLink) {
      const hint = "It could lead out of the module. Put a folder in its place, or choose the output's place with -d.";
      throw unwritable("write to", path, "it is a symbolic link, not a folder", hint);
    }
    if (self?.isFolder === false) throw fileInTheWay(path);
    const entries = self === undefined ? [] : onDisk("read", path, () => readdirSync(path, { withFileTypes: true }));
    const files = new Map(
      entries.map((entry) => [
        folder === "." ? entry.name : `${folder}/${entry.name}`,
        new Entry(pathIn(path, entry.name), entry),
      ]),
    );
    this.#folders.set(folder, files);
    for (const each of files.keys()) this.#byFoldedPath.set(foldFileName(each), [...this.caseTwinsOf(each), each]);
    return files;
  }

  /** The paths of the files at any depth in a folder, leaving out the subfolders that `enters` refuses. */
  below(folder: string, enters: (subfolder: string) => boolean = () => true): string[] {
    if (this.get(folder)?.isFolder !== true) return [];
    return [...this.inFolder(folder)].flatMap(([path, { isFolder }]) => {
      if (!isFolder) return [path];
      return enters(path) ? this.below(path, enters) : [];
    });
  }

  #rootEntry(): ExistingFile | undefined {
    const stats = onDisk("write to", this.#root, () => {
      try {
        return lstatSync(this.#root, { throwIfNoEntry: false });
      } catch (error) {
        throw systemCodeOf(error) === "ENOTDIR" ? fileInTheWay(nearestExisting(this.#root)) : error;
      }
    });
    return stats && new Entry(this.#root, stats);
  }
}

function nearestExisting(path: string): string {
  return existsSync(path) || path === dirname(path) ? path : nearestExisting(dirname(path));
}

function fileInTheWay(path: string): Failure {
  return unwritable("write to", path, "it is a file, not a folder", "Move it away, or choose another folder with -d.");
}
