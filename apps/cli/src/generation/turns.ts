import type { Module } from "@fixity/core";

/** The index of the next module that no thread has taken, in memory that all threads share. */
export type Counter = Int32Array;

export const newCounter = (): Counter => new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));

/** The modules that fall to this thread. Each is taken out of `modules`, so that its plans can be freed. */
export function* turns(counter: Counter, modules: Map<number, Module>): Iterable<[number, Module]> {
  for (;;) {
    const index = Atomics.add(counter, 0, 1);
    const module = modules.get(index);
    if (module === undefined) return;
    modules.delete(index);
    yield [index, module];
  }
}
