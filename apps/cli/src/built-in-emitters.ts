import type { Emitter } from "@fixity/core";

// Each is evaluated only for a run that needs it.
const loaders = new Map<string, () => Promise<Emitter>>([
  ["kotlin", async () => (await import("@fixity/emitter-kotlin")).kotlinEmitter],
  ["typescript", async () => (await import("@fixity/emitter-typescript")).typescriptEmitter],
]);

export const builtInNames: readonly string[] = [...loaders.keys()];

export const defaultTarget = "kotlin";

/** Passes over the names that are not built in. */
export function loadBuiltIn(names: Iterable<string>): Promise<Emitter[]> {
  return Promise.all([...names].flatMap((name) => loaders.get(name)?.() ?? []));
}
