import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Options } from "tsup";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

function noticeOf(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const files = readdirSync(folder);
  const licence = files.find((file) => /^licen[cs]e/i.test(file));
  if (licence === undefined) throw new Error(`${name} is bundled, but has no licence file.`);
  const notices = files.filter((file) => /^(third-?party-?)?notice/i.test(file));
  const texts = [licence, ...notices].map((file) => readFileSync(join(folder, file), "utf8").trim());
  return `=== ${name} ${version} ===\n\n${texts.join("\n\n")}\n`;
}

// With "licence" in its name, pnpm would take it for our own, and leave that out of the tarball.
export const noticesFile = "third-party-notices.txt";

/** The licence of each library that one of these files belongs to. */
export function noticesOf(inputs: readonly string[]): string {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  return [...new Set(Array.from(folders, noticeOf))].sort().join("\n");
}

/** Collects the licences of the libraries in a bundle, which ask to travel with each copy. */
export const bundledLicences: Plugin = {
  name: "bundled-licences",
  setup(build): void {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      const { outdir = "dist" } = build.initialOptions;
      mkdirSync(outdir, { recursive: true });
      writeFileSync(join(outdir, noticesFile), noticesOf(Object.keys(metafile?.inputs ?? {})));
    });
  },
};
