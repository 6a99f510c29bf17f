import { join, posix } from "node:path";
import type { Problem } from "../failure.ts";
import type { Progress } from "../report/progress.ts";
import { displayPath } from "../report/wording.ts";
import { NewBuildFiles } from "./build-files.ts";
import { ExistingFiles } from "./existing-files.ts";
import { bearsFixieMark, bearsOurMark } from "./marks.ts";
import { Neighbours } from "./neighbours.ts";
import { pathIn } from "./on-disk.ts";
import type { Output } from "./output.ts";
import { ownershipOf } from "./ownership.ts";
import { protectedFiles } from "./protected-files.ts";
import { contentOf, type StoredFile, stored } from "./stored-file.ts";
import { isAbandoned, isTemporary } from "./temporary-files.ts";

export interface PlannedFile {
  readonly file: StoredFile;
  readonly status: "unchanged" | "changed" | "missing";
  /** The deepest folder on the way to it that exists already, or else the module's own. */
  readonly nearestFolder: string;
}

/** What it takes to bring one output's folder up to date. Paths are from that folder. */
export interface Changes {
  readonly output: Output;
  readonly files: readonly PlannedFile[];
  /** The paths among `files` that are build files, which become the user's. */
  readonly buildFiles: readonly string[];
  readonly removals: readonly string[];
  /** The temporary files of a run that was killed. */
  readonly leftovers: readonly string[];
  /**
   * The files to replace or remove that bear fixie's mark. Only its `Fixed.kt` shows that the unmarked `TestFixed.kt` is
   * fixie's too. So these change last, and the next run can complete one that was killed.
   */
  readonly markedByFixie: ReadonlySet<string>;
  /** The user's files that are in the way. With any, nothing may be written. */
  readonly refusals: readonly Problem[];
}

export interface ChangeSettings {
  readonly configs: readonly string[];
  readonly clearExistingFiles?: boolean;
  readonly check?: boolean;
}

interface Run {
  readonly clearExistingFiles: boolean;
  /** Absent in a check, since build files are the user's. */
  readonly newBuildFiles: NewBuildFiles | undefined;
  readonly neighbours: Neighbours;
  readonly isProtected: (absolutePath: string) => boolean;
  /** The absolute paths that an output of this run generates or already removes. */
  readonly claimed: Set<string>;
}

/** Looks at the disk and changes nothing, so that a refusal comes before any write. */
export function planChanges(outputs: readonly Output[], settings: ChangeSettings, progress: Progress): Changes[] {
  const run: Run = {
    clearExistingFiles: settings.clearExistingFiles === true,
    newBuildFiles: settings.check ? undefined : new NewBuildFiles(outputs),
    neighbours: new Neighbours(settings.configs, outputs),
    isProtected: protectedFiles(settings.configs),
    claimed: new Set(
      outputs.flatMap(({ folder, manifest, files }) => [manifest, ...files].map(({ path }) => pathIn(folder, path))),
    ),
  };
  return outputs.map((output, index) => {
    progress.step("Comparing", index, outputs.length);
    return planOutput(output, run);
  });
}

function planOutput(output: Output, run: Run): Changes {
  const existing = new ExistingFiles(output.folder);
  const buildFiles = run.newBuildFiles?.claim(output, existing).map(stored) ?? [];
  const files = [output.manifest, ...output.files, ...buildFiles].map((file) => compare(file, existing));
  const { earlier, ofOthers } = ownershipOf(output, existing, run.neighbours);
  const absolute = (path: string): string => pathIn(output.folder, path);
  const isSpared = (path: string): boolean =>
    existing.get(path)?.isFolder === true || (!earlier.has(path) && run.isProtected(absolute(path)));

  // The module's own folder is no package folder: it holds the user's project files.
  const packageFolders = new Set(output.files.map(({ path }) => posix.dirname(path)).filter((path) => path !== "."));
  const cleared = run.clearExistingFiles
    ? [...packageFolders].flatMap((each) => [...existing.inFolder(each).keys()])
    : [];
  const isInUse = (path: string): boolean => ofOthers.has(path) || run.claimed.has(absolute(path));
  const removals = [...new Set([...earlier, ...cleared])].filter(
    (path) => !isInUse(path) && existing.get(path) && !isTemporary(path) && !isSpared(path),
  );
  for (const path of removals) run.claimed.add(absolute(path));

  const changed = files.filter(({ status }) => status === "changed").map(({ file }) => file.path);
  const foreign = changed.flatMap((path): Problem[] => {
    const present = existing.get(path);
    if (!isSpared(path) && (run.clearExistingFiles || earlier.has(path) || bearsOurMark(present?.bytes))) return [];
    const message = `Will not overwrite ${displayPath(absolute(path))}: Fixity did not generate it.`;
    const hint = isSpared(path)
      ? "Move it away: even -c leaves folders, configs and build files."
      : "Move it away, or pass -c to replace it and clear its folder.";
    return [{ code: "foreign-file", file: absolute(path), message, hint }];
  });
  return {
    output,
    files,
    buildFiles: buildFiles.map(({ path }) => path),
    removals,
    leftovers: existing.seen.filter(
      (path) => isTemporary(path) && !existing.get(path)?.isFolder && isAbandoned(absolute(path)),
    ),
    markedByFixie: new Set(
      [...changed, ...removals].filter((path) => earlier.has(path) && bearsFixieMark(existing.get(path)?.bytes)),
    ),
    refusals: [...foreign, ...refuseCaseTwins(output, existing, new Set(removals))],
  };
}

function compare(file: StoredFile, existing: ExistingFiles): PlannedFile {
  const absentPart = existing.firstAbsentPart(file.path);
  const nearestFolder = posix.dirname(absentPart ?? file.path);
  if (absentPart !== undefined) return { file, status: "missing", nearestFolder };
  const [present, wanted] = [existing.get(file.path)?.bytes, contentOf(file)];
  const isSame =
    present !== undefined && (present.equals(wanted) || differOnlyInLineEnds(present, Buffer.from(wanted)));
  return { file, status: isSame ? "unchanged" : "changed", nearestFolder };
}

/** Git may have turned the line ends to CRLF in a checkout. */
function differOnlyInLineEnds(first: Buffer, second: Buffer): boolean {
  const plain = (bytes: Buffer): string => bytes.toString("latin1").replaceAll("\r\n", "\n");
  return plain(first) === plain(second);
}

/** Where case is ignored, a new file or folder would land on one that is staying. */
function refuseCaseTwins({ folder, files }: Output, existing: ExistingFiles, removals: ReadonlySet<string>): Problem[] {
  const stays = (path: string): boolean =>
    (existing.get(path)?.isFolder ? existing.below(path) : [path]).some(
      (each) => !removals.has(each) && !isTemporary(each),
    );
  return [...new Set(files.flatMap(({ path }) => existing.firstAbsentPart(path) ?? []))].flatMap((path) =>
    existing
      .caseTwinsOf(path)
      .filter(stays)
      .map((twin): Problem => {
        const file = join(folder, twin);
        const message = `Will not create ${displayPath(join(folder, path))}: it differs only in case from ${displayPath(file)}.`;
        return { code: "foreign-file", file, message, hint: "Rename one of them: Windows and macOS cannot hold both." };
      }),
  );
}
