import { type Diagnostic, errorAt, type Location } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import type { Module } from "../model/model.ts";
import { namedTypesOf } from "../model/type-names.ts";
import type { GeneratedFile } from "./emitter.ts";

// Generated files are checked out on every system, so each system's rules apply everywhere.

const deviceName = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;
const unplainName = /^$|[. ]$|[\\:<>"|?*\p{Cc}]/u;

/** Equal for the names that Windows or macOS takes for the same file. */
export function foldFileName(name: string): string {
  return name.normalize().toLowerCase();
}

/**
 * Refuses each name in the config that gives a file or a folder the name of a Windows device. `paths` are those that a
 * target makes from the config's names, or only the parts of them, such as the names of the classes.
 */
export function checkDeviceNames(module: Module, paths: readonly string[]): Diagnostic[] {
  const parts = [...new Set(paths.flatMap((path) => path.split("/")))].filter((part) => deviceName.test(part));
  const stems = new Set(parts.map((part) => part.split(".")[0]?.toLowerCase()));
  const refuse = (what: string, name: string, location: Location): Diagnostic => {
    const message = `The ${what} ${quote(name)} is reserved on Windows, where no file or folder can have it.`;
    return errorAt(location, "reserved-name", message, "Choose another name, so that the code works on every system.");
  };
  return [
    ...(deviceName.test(module.name) ? [refuse("module name", module.name, module.locations.name)] : []),
    ...module.packageName
      .split(".")
      .filter((name) => stems.has(name.toLowerCase()))
      .map((name) => refuse("package name", name, module.locations.packageName)),
    ...namedTypesOf(module)
      .filter(({ name }) => stems.has(name.toLowerCase()))
      .map(({ name, location }) => refuse("class name", name, location)),
  ];
}

/** What is wrong with an emitter's paths, as the end of a sentence about that emitter. */
export function findPathProblem(files: readonly GeneratedFile[]): string | undefined {
  const seen = new Map<string, { path: string; isFile: boolean }>();
  const soundFolders = new Set<string>();
  for (const file of files) {
    const parts = file.path.split("/");
    // Most files share their folder with an earlier one, and then only the last part is new.
    const folder = file.path.slice(0, file.path.lastIndexOf("/") + 1);
    const soundParts = soundFolders.has(folder) ? parts.length - 1 : 0;
    soundFolders.add(folder);
    if (parts.slice(soundParts).some((part) => unplainName.test(part))) {
      return `gave the path ${quote(file.path)}, which is not a plain path inside the module's folder.`;
    }
    if (parts.slice(soundParts).some((part) => deviceName.test(part))) {
      return `gave the path ${quote(file.path)}, which has a name that Windows reserves.`;
    }
    for (let depth = soundParts + 1; depth <= parts.length; depth++) {
      const [path, isFile] = [parts.slice(0, depth).join("/"), depth === parts.length];
      const earlier = seen.get(foldFileName(path));
      if (earlier === undefined) seen.set(foldFileName(path), { path, isFile });
      else if (earlier.isFile !== isFile) return `gave the path ${quote(path)} both to a file and to a folder.`;
      else if (isFile || earlier.path !== path) {
        return `gave the path ${quote(path)} twice, counting paths that differ only in case.`;
      }
    }
  }
  return undefined;
}
