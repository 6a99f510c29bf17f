import { existsSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { join, posix } from "node:path";
import { foldFileName } from "@fixity/core/internal";
import type { Progress } from "../report/progress.ts";
import type { Changes } from "./changes.ts";
import { onDisk, pathIn } from "./on-disk.ts";
import { Staging } from "./staging.ts";
import { contentOf } from "./stored-file.ts";

const endingSignals = ["SIGINT", "SIGTERM"] as const;

/** Stages every file before it replaces any, so a full disk or a read-only folder leaves the earlier output whole. */
export async function applyChanges(changes: readonly Changes[], progress: Progress): Promise<void> {
  const staging = new Staging();
  const endCleanly = (signal: NodeJS.Signals): void => {
    staging.discard();
    progress.erase();
    process.kill(process.pid, signal);
  };
  const forEachOutput = async (activity: string, work: (each: Changes, staging: Staging) => void): Promise<void> => {
    for (const [index, each] of changes.entries()) {
      progress.step(activity, index, changes.length);
      work(each, staging);
      // Lets a signal through.
      await new Promise(setImmediate);
    }
  };

  for (const signal of endingSignals) process.once(signal, endCleanly);
  try {
    // Leftovers go first, since they may be what fills the disk.
    for (const { output, leftovers } of changes) removeFiles(output.folder, leftovers);
    await forEachOutput("Writing", stage);
    await forEachOutput("Finishing", commit);
  } catch (error) {
    staging.discard();
    throw error;
  } finally {
    for (const signal of endingSignals) process.off(signal, endCleanly);
  }
}

function stage({ output: { folder }, files }: Changes, staging: Staging): void {
  const writes = files.filter(({ status }) => status !== "unchanged");
  if (writes.length > 0) staging.createFolder(folder);
  for (const { file, nearestFolder } of writes)
    staging.stage(pathIn(folder, file.path), contentOf(file), pathIn(folder, nearestFolder));
}

function commit({ output: { folder, manifest }, files, removals, markedByFixie }: Changes, staging: Staging): void {
  const writes = files.filter(({ status }) => status !== "unchanged").map(({ file }) => file.path);
  const written = new Set(writes.map(foldFileName));
  // Removing comes first: where case is ignored, a renamed class's old file is also its new one.
  const waits = (path: string): boolean => markedByFixie.has(path) && !written.has(foldFileName(path));
  const [early, late] = [removals.filter((path) => !waits(path)), removals.filter(waits)];
  removeWithEmptiedFolders(folder, early);
  for (const each of new Set(writes.map(posix.dirname))) staging.createFolder(pathIn(folder, each));
  // The manifest comes first, as only it vouches for files with no mark. But it would hide what is left of fixie's.
  const last = markedByFixie.size > 0 ? manifest.path : undefined;
  for (const path of writes.filter((each) => !markedByFixie.has(each) && each !== last))
    staging.commit(pathIn(folder, path));
  for (const path of writes.filter((each) => markedByFixie.has(each))) staging.commit(pathIn(folder, path));
  removeWithEmptiedFolders(folder, late);
  if (last !== undefined) staging.commit(pathIn(folder, last));
}

function removeFiles(root: string, paths: readonly string[]): void {
  for (const path of paths.map((each) => join(root, each))) onDisk("remove", path, () => rmSync(path, { force: true }));
}

function removeWithEmptiedFolders(root: string, paths: readonly string[]): void {
  removeFiles(root, paths);
  for (const folder of new Set(paths.map(posix.dirname))) removeEmptyFolders(root, folder);
}

/** Clears away what is left of a package that was renamed. */
function removeEmptyFolders(root: string, folder: string): void {
  const path = join(root, folder);
  if (folder === "." || !existsSync(path) || onDisk("read", path, () => readdirSync(path)).length > 0) return;
  onDisk("remove", path, () => rmdirSync(path));
  removeEmptyFolders(root, posix.dirname(folder));
}
