import { parentPort, workerData } from "node:worker_threads";
import { loadConfig } from "@fixity/core";
import { loadBuiltIn } from "../built-in-emitters.ts";
import { FileStore } from "../output/stored-file.ts";
import { generateModule } from "./generate-module.ts";
import { Targets } from "./targets.ts";
import { turns } from "./turns.ts";
import type { Delivery, Job } from "./workers.ts";

/** A worker thread's life. Modules cannot pass between threads, so it builds its own from the same bytes. */
export async function work(): Promise<void> {
  const { configs, requested, settings, counter }: Job = workerData;
  const modules = new Map(configs.flatMap(({ name, bytes }) => loadConfig(bytes, { file: name }).modules).entries());
  const targets = await Targets.load(await loadBuiltIn(requested), [...modules.values()]);
  const store = new FileStore();
  for (const [index, module] of turns(counter, modules)) {
    parentPort?.postMessage([index, generateModule(module, targets, settings, store)] satisfies Delivery);
  }
}
