import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { readBytecode, writeBytecode } from "./bytecode-cache.ts";
import type { ExitCode } from "./failure.ts";
import type * as program from "./run.ts";

export interface Bundle {
  readonly usesBytecode: boolean;
  run(argv: readonly string[]): Promise<ExitCode>;
  /** Stores what has been compiled so far. */
  storeBytecode(): void;
}

const head = Buffer.from("(function (module, require, __dirname) {");
const tail = Buffer.from("\n})");

/** Loads the program, with the build's bytecode if that fits, since compiling is a large part of a short run. */
export function loadBundle(): Bundle {
  const filename = join(__dirname, "run.js");
  // Joined as bytes, which are half the size of the text, and so quicker to copy.
  const source = Buffer.concat([head, readFileSync(filename), tail]);
  // Bytecode also holds the file's name, for stack traces.
  const origin = [filename, source];
  const cachedData = readBytecode(origin);
  const script = new Script(source.toString(), { filename, cachedData });
  const module = { exports: {} as typeof program };
  script.runInThisContext()(module, require, __dirname);
  return {
    usesBytecode: script.cachedDataRejected === false,
    // A script that is loaded this way cannot import by itself.
    run: (argv) => module.exports.run(argv, (url) => import(url)),
    storeBytecode: () => writeBytecode(origin, script.createCachedData()),
  };
}
