import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { noticesFile, noticesOf } from "../../../tooling/bundled-licences.ts";

/** Vite bundles each worker apart, so `collect` goes into every bundle, and `write` only into the page's, the last. */
export function licenceCollector(): Record<"collect" | "write", () => Plugin> {
  const inputs = new Set<string>();
  return {
    collect: () => ({
      name: "collect-licences",
      renderChunk(_, { moduleIds }): void {
        for (const id of moduleIds) inputs.add(id);
      },
    }),
    write: () => ({
      name: "write-licences",
      generateBundle(): void {
        const own = readFileSync(new URL("../../../LICENSE", import.meta.url));
        this.emitFile({ type: "asset", fileName: "licence.txt", source: own });
        this.emitFile({ type: "asset", fileName: noticesFile, source: noticesOf([...inputs]) });
      },
    }),
  };
}
