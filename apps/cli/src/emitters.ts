import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Emitter } from "@fixity/core";
import { suggest } from "@fixity/core/internal";
import { builtInNames, loadBuiltIn } from "./built-in-emitters.ts";
import { Failure } from "./failure.ts";
import type { Importer } from "./host.ts";
import { reasonOf } from "./system-errors.ts";

interface Project {
  /** Where to look for packages. */
  readonly folders: readonly string[];
  readonly importModule: Importer;
}

// Loaded late, since most runs have no outside emitter.
const createRequire = (from: string): NodeJS.Require => process.getBuiltinModule("node:module").createRequire(from);

const badTarget = (message: string, hint?: string): Failure => new Failure({ code: "bad-target", message, hint });

/** Loads what `--target` names. */
export async function loadEmitters(specifiers: readonly string[], project: Project): Promise<Emitter[]> {
  const byName = new Map<string, Emitter>();
  for (const specifier of specifiers) {
    const [builtIn] = await loadBuiltIn([specifier.toLowerCase()]);
    const emitter = builtIn ?? (await importEmitter(specifier, project));
    if ((byName.get(emitter.name) ?? emitter) !== emitter) {
      throw badTarget(`Two of the targets are named \`${emitter.name}\`.`);
    }
    byName.set(emitter.name, emitter);
  }
  return [...byName.values()];
}

async function importEmitter(specifier: string, { folders, importModule }: Project): Promise<Emitter> {
  const url = await locate(specifier, folders);
  let exported: unknown;
  try {
    exported = await importModule(url);
  } catch (error) {
    throw badTarget(`The target \`${specifier}\` failed to load: ${error instanceof Error ? error.message : error}`);
  }
  // CommonJS that was compiled from an ES module has its default export one level further down.
  const emitter = [defaultOf(exported), defaultOf(defaultOf(exported))].find(isEmitter);
  if (emitter !== undefined) return emitter;
  throw badTarget(
    `The target \`${specifier}\` is not an emitter: its default export must be an object with a \`name\` and an \`emit\` function.`,
  );
}

async function locate(specifier: string, projectFolders: readonly string[]): Promise<string> {
  const isPath = /^(\.{1,2}([\\/]|$)|[\\/]|[a-z]:[\\/])/i.test(specifier);
  const path = resolve(specifier);
  if (existsSync(path) && statSync(path).isFile()) return pathToFileURL(path).href;
  if (isPath) return locateFolder(specifier, path);

  const { resolve: resolvePackage } = await import("import-meta-resolve");
  // A CommonJS package may offer its entry point to `require` alone.
  const resolvers = [
    resolvePackage,
    (name: string, from: string) => pathToFileURL(createRequire(from).resolve(name)).href,
  ];
  for (const folder of projectFolders) {
    for (const resolver of resolvers) {
      try {
        return resolver(specifier, pathToFileURL(join(resolve(folder), "/")).href);
      } catch {
        // Another way or another folder may find it.
      }
    }
  }
  const hint = suggest(specifier, builtInNames);
  throw badTarget(`The target \`${specifier}\` is not built in, and is no file or installed package.`, hint);
}

/** The entry point of a package's own folder. */
async function locateFolder(specifier: string, path: string): Promise<string> {
  const manifest = join(path, "package.json");
  try {
    const require = createRequire(manifest);
    const { name, exports }: { name?: string; exports?: unknown } = existsSync(manifest) ? require(manifest) : {};
    if (name === undefined || exports === undefined) return pathToFileURL(require.resolve(path)).href;
    return (await import("import-meta-resolve")).resolve(name, pathToFileURL(manifest).href);
  } catch (error) {
    const reason = existsSync(path) ? reasonOf(error).split("\n")[0] : "there is no such file";
    throw badTarget(`Cannot load the target \`${specifier}\`: ${reason}.`);
  }
}

function defaultOf(exported: unknown): unknown {
  return typeof exported === "object" && exported !== null && "default" in exported ? exported.default : undefined;
}

function isEmitter(value: unknown): value is Emitter {
  if (typeof value !== "object" || value === null) return false;
  return (
    "name" in value &&
    typeof value.name === "string" &&
    value.name !== "" &&
    "emit" in value &&
    typeof value.emit === "function"
  );
}
