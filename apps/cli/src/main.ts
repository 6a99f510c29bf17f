#!/usr/bin/env node
import { loadBundle } from "./start/bundle.ts";

const { run, storeBytecode } = loadBundle();
run(process.argv).then((exitCode) => {
  process.exitCode = exitCode;
  // Flags are for one run, as of a debugger, whose bytecode must not take the place of what the usual runs need.
  if (process.execArgv.length === 0) storeBytecode();
});
