import type { ExistingFiles } from "./existing-files.ts";
import { isOfTarget, type Manifest, readManifests } from "./manifest.ts";
import { bearsOurMark } from "./marks.ts";
import type { Neighbours } from "./neighbours.ts";
import type { Output } from "./output.ts";
import { filesToTakeOver } from "./takeover.ts";

export interface Ownership {
  /** What was generated earlier in this output's place, which a run may replace or remove. */
  readonly earlier: ReadonlySet<string>;
  /** What the manifests of other targets and other configs list. */
  readonly ofOthers: ReadonlySet<string>;
}

export function ownershipOf(output: Output, existing: ExistingFiles, neighbours: Neighbours): Ownership {
  // Whether a file in one of these packages is this output's. It is another's only if some config names its package:
  // after `app` is renamed to `game`, no config names `app`, so the files of `app` are those of `game`.
  const isOurs = (packages: readonly string[]): boolean => {
    const { packageName } = output.module;
    const named = packages.find((each) => each === packageName || neighbours.hasPackage(output, each));
    return named === undefined || named === packageName;
  };
  const isOwn = (manifest: Manifest): boolean =>
    isOfTarget(manifest, output.target) && (manifest.packageName === undefined || isOurs([manifest.packageName]));
  const manifests = readManifests(existing);
  const own = manifests.filter(isOwn);
  const others = manifests.filter((manifest) => !own.includes(manifest));
  const ofOthers = new Set(others.flatMap(({ entries }) => entries.map(({ path }) => path)));

  const listed = own.flatMap(({ entries }) => entries);
  // A file that has lost its mark has been taken over by the user.
  const kept = listed.filter(({ path, wasMarked }) => !wasMarked || bearsOurMark(existing.get(path)?.bytes));
  // A manifest can be out of date, as when a checkout brings fixie's files back beside it.
  const isIntact = kept.length === listed.length && own.some(({ path }) => path === output.manifest.path);
  const unlisted = isIntact ? [] : filesToTakeOver(output, existing, isOurs).filter((path) => !ofOthers.has(path));
  // Manifests come last, so that a run which is killed as it removes these can be completed.
  return { earlier: new Set([...unlisted, ...[...kept, ...own].map(({ path }) => path)]), ofOthers };
}
