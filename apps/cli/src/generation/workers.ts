import { join } from "node:path";
import type { Worker } from "node:worker_threads";
import type { ConfigFile } from "../read-config.ts";
import type { EmitterSettings, Generated } from "./generate-module.ts";
import type { Counter } from "./turns.ts";

export interface Job {
  readonly configs: readonly ConfigFile[];
  /** The built-in targets that the command line names. */
  readonly requested: readonly string[];
  readonly settings: EmitterSettings;
  readonly counter: Counter;
}

/** A module's index, and what it gave. */
export type Delivery = readonly [number, Generated];

// A thread has to load the configs and warm up, which fewer classes do not make up for.
const classesPerThread = 300;
// Each holds every module.
const mostThreads = 4;

/** The threads that generate beside the main one. If one fails, the main thread does what it had taken. */
export class Workers {
  readonly #job: Job;
  readonly #running = new Set<Worker>();
  readonly #delivered = new Map<number, Generated>();
  #onChange: (() => void) | undefined;
  #threads = 1;
  #modules = 0;
  #classes = 0;

  constructor(job: Job) {
    this.#job = job;
  }

  /** Starts as many as the work that is known so far is worth. */
  expect({ modules, classes }: { modules: number; classes: number }): void {
    this.#modules += modules;
    this.#classes += classes;
    for (const wanted = Math.min(this.#modules, threadsFor(this.#classes)); this.#threads < wanted; this.#threads++) {
      this.#start();
    }
  }

  /** Waits for a module that a worker has taken. Gives nothing if no worker is left that could deliver it. */
  async resultOf(index: number): Promise<Generated | undefined> {
    while (!this.#delivered.has(index) && this.#running.size > 0) {
      await new Promise<void>((resolve) => {
        this.#onChange = resolve;
      });
    }
    return this.#delivered.get(index);
  }

  stop(): void {
    for (const worker of this.#running) worker.terminate();
  }

  #start(): void {
    let worker: Worker;
    try {
      // With streams of its own, it can print nothing, such as a warning of Node's.
      const options = { workerData: this.#job, stdout: true, stderr: true };
      worker = new (process.getBuiltinModule("node:worker_threads").Worker)(join(__dirname, "worker.js"), options);
    } catch {
      // Node's permissions may forbid threads.
      return;
    }
    this.#running.add(worker);
    worker.on("message", ([index, generated]: Delivery) => {
      this.#delivered.set(index, generated);
      this.#onChange?.();
    });
    worker.on("error", () => undefined);
    worker.on("exit", () => {
      this.#running.delete(worker);
      this.#onChange?.();
    });
  }
}

function threadsFor(classes: number): number {
  const { FIXITY_THREADS: asked = "" } = process.env;
  if (/^[1-9]\d?$/.test(asked)) return Number(asked);
  const worthwhile = Math.min(Math.floor(classes / classesPerThread), mostThreads);
  return worthwhile < 2 ? 1 : Math.min(worthwhile, process.getBuiltinModule("node:os").availableParallelism());
}
