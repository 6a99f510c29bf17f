import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type { ExitCode } from "../failure.ts";
import type * as program from "../run.ts";
import { readBytecode, writeBytecode } from "./bytecode-cache.ts";

export interface Bundle {
  /** The targets whose code is in the stored bytecode. None, if that does not fit. */
  readonly compiledTargets: readonly string[];
  run(argv: readonly string[]): Promise<ExitCode>;
  /** Does a worker thread's share of a run. */
  work(): Promise<void>;
  /** Stores what has been compiled so far, if the run has generated a target that the stored bytecode lacks. */
  storeBytecode(): void;
}

/** Loads the program, with stored bytecode if that fits, since compiling is a large part of a short run. */
export function loadBundle(): Bundle {
  const filename = join(__dirname, "run.js");
  const origin = { filename, source: readFileSync(filename) };
  const stored = readBytecode(origin);
  const text = `(function (module, require, __dirname) {${decode(origin.source)}\n})`;
  const script = new Script(text, { filename, cachedData: stored?.bytecode });
  const module = { exports: {} as typeof program };
  script.runInThisContext()(module, require, __dirname);

  const compiledTargets = stored === undefined || script.cachedDataRejected ? [] : stored.targets;
  const targets = new Set(compiledTargets);
  return {
    compiledTargets,
    run: (argv) =>
      module.exports.run(argv, {
        importModule: (url) => import(url),
        noteTargets(names) {
          for (const name of names) targets.add(name);
        },
      }),
    work: () => module.exports.work(),
    storeBytecode() {
      // V8 compiles a function when it is first called, so only a run that generates has compiled enough.
      if (targets.size === compiledTargets.length) return;
      writeBytecode(origin, () => ({ targets: [...targets], bytecode: script.createCachedData() }));
    },
  };
}

/** Decodes in pieces of whole lines. V8 is far slower after a character outside ASCII, but only until the piece ends. */
function decode(bytes: Buffer): string {
  let text = "";
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = bytes.indexOf(0x0a, start + 16_384) + 1 || bytes.length;
    text += bytes.toString("utf8", start, end);
  }
  return text;
}
