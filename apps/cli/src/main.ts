#!/usr/bin/env node
import { loadBundle } from "./start/bundle.ts";

const { run, storeBytecode } = loadBundle();
run(process.argv).then((exitCode) => {
  process.exitCode = exitCode;
  // Bytecode fits only the flags that Node ran with, so a run with `--inspect` must not replace that of the usual runs.
  if (process.execArgv.length === 0) storeBytecode();
});
