import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadBundle } from "../bundle.ts";

// The last step of every build. Turbo must not cache it, since its result fits one Node on one machine.
// V8 compiles a function when it is first called, so typical configs are run first.

const { usesBytecode, run, storeBytecode } = loadBundle();
if (!usesBytecode) {
  const folder = mkdtempSync(join(tmpdir(), "fixity-build-"));
  run([...process.argv, "--target", "kotlin", "--target", "typescript", "--directory", folder]).then((exitCode) => {
    rmSync(folder, { recursive: true });
    if (exitCode === 0) storeBytecode();
    process.exitCode = exitCode;
  });
}
