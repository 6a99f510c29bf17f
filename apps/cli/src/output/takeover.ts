import { posix } from "node:path";
import type { FileLayout } from "@fixity/core/emit";
import { Failure } from "../failure.ts";
import { reasonOf } from "../system-errors.ts";
import type { ExistingFiles } from "./existing-files.ts";
import { staysInModule } from "./manifest.ts";
import { bearsFixieMark, bearsOurMark } from "./marks.ts";
import type { Output } from "./output.ts";

/** The generated files in a folder that no manifest describes, such as one that fixie or Fixity 0.1.0 wrote. */
export function filesToTakeOver(
  { target, layout, files }: Output,
  existing: ExistingFiles,
  isOurs: (packages: readonly string[]) => boolean,
): string[] {
  if (layout === undefined) return [];
  const ownFolders = [...new Set(files.map(({ path }) => posix.dirname(path)))];
  try {
    const marked = filesIn(layout, ownFolders, existing).filter(
      (path) =>
        layout.isSource(path) && bearsOurMark(existing.get(path)?.bytes) && isOurs(layout.packagesOf?.(path) ?? []),
    );
    return [...marked, ...filesOfFixie(layout, ownFolders, existing)];
  } catch (error) {
    if (error instanceof Failure) throw error;
    const message = `The target \`${target}\` has a \`layout\` that cannot be used: ${reasonOf(error)}`;
    throw new Failure({ code: "bad-target", message });
  }
}

/** Leaves out installed packages, and the modules that were generated inside this one's sources. */
function filesIn({ folders }: FileLayout, ownFolders: readonly string[], existing: ExistingFiles): string[] {
  const enters = (folder: string): boolean =>
    ownFolders.some((own) => `${own}/`.startsWith(`${folder}/`)) ||
    (!folder.endsWith("/node_modules") && existing.get(`${folder}/${folders[0]}`)?.isFolder !== true);
  return folders.filter(staysInModule).flatMap((folder) => existing.below(folder, enters));
}

/** fixie's tests count even with --no-tests: they have no mark, so once its classes are replaced no run can tell them. */
function filesOfFixie(layout: FileLayout, ownFolders: readonly string[], existing: ExistingFiles): string[] {
  return ownFolders
    .flatMap((folder) => [...existing.inFolder(folder)])
    .flatMap(([path, file]) => {
      const paths = layout.fixieFilesWith?.(path) ?? [];
      return paths.length > 0 && bearsFixieMark(file.bytes) ? paths.filter(staysInModule) : [];
    });
}
