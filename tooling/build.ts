import { readFileSync } from "node:fs";
import Handlebars from "handlebars";
import type { Options } from "tsup";
import { readRuntimeLibrary } from "./runtime-library.ts";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

/** Compiles templates now, so that a run loads only Handlebars' small runtime. A tab stands for the view's `indent`. */
const precompileTemplates: Plugin = {
  name: "precompile-templates",
  setup(build): void {
    build.onLoad({ filter: /\.hbs$/ }, ({ path }) => {
      const options = { noEscape: true, strict: true, knownHelpersOnly: true };
      // The comment keeps a brace that follows from being read as part of the tag.
      const template = readFileSync(path, "utf8").replaceAll("\t", "{{@root.indent}}{{!-- --}}");
      return { contents: `export default ${Handlebars.precompile(template, options)}` };
    });
  },
};

const loadRuntimeLibraries: Plugin = {
  name: "load-runtime-libraries",
  setup(build): void {
    build.onLoad({ filter: /\.runtime$/ }, ({ path }) => {
      const { declarations, paths } = readRuntimeLibrary(path);
      return { contents: `export default ${JSON.stringify(declarations)}`, watchFiles: paths };
    });
  },
};

export const libraryBuild: Options = {
  entry: ["src/index.ts"],
  format: "esm",
  target: "es2023",
  platform: "neutral",
  dts: true,
  clean: true,
  silent: true,
  esbuildPlugins: [precompileTemplates, loadRuntimeLibraries],
};
