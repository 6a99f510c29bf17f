import type { GeneratedFile } from "@fixity/core";
import { generatedMark } from "@fixity/core/emit";
import type { ExistingFiles } from "./existing-files.ts";
import { bearsOurMark } from "./marks.ts";
import { isTemporary } from "./temporary-files.ts";

// Each output has a manifest in its module's folder, which lists its files, so that the next run knows them.
// Its name is `.fixity-<target>`, or `.fixity-<target>@<package>` for a target whose packages can share the folder.

const nameStart = ".fixity-";
const markedSuffix = "\tmarked";

/** Escapes what a file's name cannot hold, and the `@` that comes before a package: `@my/x` gives `.fixity-%40my%2Fx`. */
const stemOf = (target: string): string => nameStart + encodeURIComponent(target).replaceAll("*", "%2A");

export function manifestOf(
  target: string,
  packageName: string | undefined,
  files: readonly GeneratedFile[],
): GeneratedFile {
  const lines = files.map(({ path, text }) => `${path}${bearsOurMark(text) ? markedSuffix : ""}\n`);
  const path = packageName === undefined ? stemOf(target) : `${stemOf(target)}@${packageName}`;
  return { path, text: `# ${generatedMark}\n${lines.join("")}` };
}

export interface Manifest {
  readonly path: string;
  readonly packageName: string | undefined;
  readonly entries: readonly { readonly path: string; readonly wasMarked: boolean }[];
}

export function isOfTarget({ path }: Manifest, target: string): boolean {
  return path.split("@")[0] === stemOf(target);
}

export function staysInModule(path: string): boolean {
  return !/(^|\/)\.\.(\/|$)|^\/|\\/.test(path);
}

/** Those of every target, leaving out any entry that would lead out of the module. */
export function readManifests(existing: ExistingFiles): Manifest[] {
  return [...existing.inFolder(".")].flatMap(([path, file]) => {
    const text = path.startsWith(nameStart) && !isTemporary(path) ? (file.bytes?.toString() ?? "") : "";
    if (!bearsOurMark(text)) return [];
    const entries = text
      .split(/\r?\n/)
      .slice(1, -1)
      .filter(staysInModule)
      .map((line) => ({ path: line.replace(markedSuffix, ""), wasMarked: line.endsWith(markedSuffix) }));
    return { path, packageName: path.split("@")[1], entries };
  });
}
