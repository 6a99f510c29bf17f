import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fixturePath } from "../harness/files.ts";

export type Core = typeof import("@fixity/core");

/** A built copy of this repository: a release while it is recorded, and today's while it is checked. */
export interface Build {
  readonly root: string;
  readonly cli: string;
  readonly core: Core;
}

/** The folders of `packages/` that are published, each as `@fixity/<folder>`. */
export const publishedPackages = ["core", "conformance", "emitter-kotlin", "emitter-typescript"];

export async function buildAt(root: string): Promise<Build> {
  const core: Core = await import(pathToFileURL(join(root, "packages/core/dist/index.js")).href);
  return { root, cli: join(root, "apps/cli/dist/main.js"), core };
}

export const todaysBuild = () => buildAt(fixturePath(".."));

/** Each name by which a program can import a package, with the file of its types. */
export function entryPointsOf({ root }: Build): { specifier: string; types: string }[] {
  return publishedPackages.flatMap((name) => {
    const folder = join(root, "packages", name);
    const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return Object.entries<{ types: string }>(exports).map(([subpath, { types }]) => ({
      specifier: `@fixity/${name}${subpath.slice(1)}`,
      types: join(folder, types),
    }));
  });
}
