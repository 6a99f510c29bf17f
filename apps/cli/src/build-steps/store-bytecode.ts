import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadBundle } from "../start/bundle.ts";

// The last step of every build. Turbo must not cache it, since its result fits one Node on one machine.
// It does what a copy's first runs would, so that no test or benchmark has to.

const targets = ["kotlin", "typescript"];
const { compiledTargets, run, storeBytecode } = loadBundle();
if (!targets.every((target) => compiledTargets.includes(target))) {
  const folder = mkdtempSync(join(tmpdir(), "fixity-build-"));
  run([...process.argv, ...targets.map((target) => `--target=${target}`), "--directory", folder]).then((exitCode) => {
    rmSync(folder, { recursive: true });
    storeBytecode();
    process.exitCode = exitCode;
  });
}
