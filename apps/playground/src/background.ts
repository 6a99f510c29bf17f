import { type Remote, wrap } from "comlink";

type Task<Api, Result> = (api: Remote<Api>) => Promise<Result>;

/** A worker that starts on first use, and again after it was stopped or has failed. */
export class Background<Api> {
  readonly #start: () => Worker;
  readonly #rejecters = new Set<(error: Error) => void>();
  #running: { readonly worker: Worker; readonly api: Remote<Api> } | undefined;
  #newestTurn = 0;
  #newestTask: Promise<unknown> = Promise.resolve();

  constructor(start: () => Worker) {
    this.#start = start;
  }

  call<Result>(task: Task<Api, Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#rejecters.add(reject);
      task(this.#api())
        .then(resolve, reject)
        .finally(() => this.#rejecters.delete(reject));
    });
  }

  /**
   * For work that newer input makes useless: gives `undefined` once there is a newer call. An earlier task gets
   * `patience` milliseconds to end, since a warm worker is faster than a new one, and is then cut off.
   */
  async latest<Result>(patience: number, task: Task<Api, Result>): Promise<Result | undefined> {
    const turn = ++this.#newestTurn;
    const isNewest = (): boolean => turn === this.#newestTurn;
    const timer = setTimeout(() => this.#stop("Newer work took its place."), patience);
    await Promise.allSettled([this.#newestTask]);
    clearTimeout(timer);
    if (!isNewest()) return undefined;
    const pending = this.call(task);
    this.#newestTask = pending;
    await Promise.allSettled([pending]);
    return isNewest() ? pending : undefined;
  }

  #api(): Remote<Api> {
    if (this.#running === undefined) {
      const worker = this.#start();
      worker.onerror = ({ message }) => this.#stop(message || "A part of the playground could not be loaded.");
      this.#running = { worker, api: wrap<Api>(worker) };
    }
    return this.#running.api;
  }

  #stop(reason: string): void {
    this.#running?.worker.terminate();
    this.#running = undefined;
    for (const reject of this.#rejecters) reject(new Error(reason));
    this.#rejecters.clear();
  }
}
