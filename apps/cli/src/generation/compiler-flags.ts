// Generating is spread over many functions, few of which run for long. Inlining them costs V8's optimizing compiler a
// fifth of a run's processor time, which it never wins back, on the core that a worker thread needs.

// V8 complains on standard error of a flag that it does not know, so this is only for the versions that were tried.
const isTried = /^1[1-3]\./.test(process.versions.v8);

/** Holds for all threads. It is undone afterwards, since bytecode fits only the flags that it was stored with. */
export async function withoutInlining<Result>(work: () => Promise<Result>): Promise<Result> {
  if (!isTried) return work();
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  setFlagsFromString("--no-turbo-inlining");
  try {
    return await work();
  } finally {
    setFlagsFromString("--turbo-inlining");
  }
}
