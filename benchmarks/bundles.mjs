import { mkdirSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { configWith, numbers, programs } from "../test-fixtures/harness/bundle-programs.mjs";
import { cli, here, printTable, run } from "./tools.mjs";

/** In kB of 1,000 bytes. */
function sizesOf(contents, resolveDir) {
  const options = { bundle: true, minify: true, write: false, format: "esm", target: "es2022" };
  const [{ contents: bytes }] = buildSync({ stdin: { contents, resolveDir }, ...options }).outputFiles;
  return [bytes, gzipSync(bytes)].map(({ length }) => (length / 1000).toFixed(2)).join(" / ");
}

function generate(name, number, style) {
  mkdirSync(here(".work"), { recursive: true });
  writeFileSync(here(".work/bundles.json"), JSON.stringify(configWith(name, number, style)));
  run(process.execPath, [cli, here(".work/bundles.json"), "--no-tests"]);
  return here(".work", name, "src");
}

export function benchmarkBundles() {
  const folders = Object.entries(numbers).map(([name, number]) => generate(name, number, "primitives"));
  const rows = Object.values(programs).map(({ work, code }) => [
    work,
    ...folders.map((folder) => sizesOf(code, folder)),
  ]);
  const classes = Object.entries(numbers).map(([name, number]) => generate(`${name}-classes`, number, "classes"));
  const step = 'import { kmph, m } from "./index.js"; export const run = (tick) => m(10).plus(kmph(36).times(tick));';
  printTable(
    "Bundles: kB minified / also gzipped",
    ["Work", "Unchecked Int", "Checked Int", "Checked Long"],
    [...rows, ["`x + speed * tick`, in the class style", ...classes.map((folder) => sizesOf(step, folder))]],
  );
  const peer =
    'import { convertMany } from "convert"; export const run = (text) => convertMany(text).to("mi").toFixed(2);';
  console.log(`\nThe package convert takes ${sizesOf(peer, here())} to parse, convert and format.`);
}
