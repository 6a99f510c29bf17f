import { computed, signal } from "@preact/signals";
import { exampleWithId, programOf } from "../examples.ts";
import { output } from "../generation/results.ts";
import { exampleId, style } from "../state.ts";
import { keepEdits, recall } from "../storage.ts";
import type { Project } from "./protocol.ts";
import { starterProgram } from "./starter.ts";

/** Each example has a program in each style, and each keeps its own edits. */
export const programKey = computed(() => `program:${exampleId.value ?? "own"}:${style.value}`);

const edits = signal<ReadonlyMap<string, string | undefined>>(new Map());

export const originalProgram = computed(() => {
  const example = exampleWithId(exampleId.value);
  return (example && programOf(example, style.value)) ?? starterProgram(output.value?.classes ?? [], style.value);
});

export const program = computed(() => {
  const key = programKey.value;
  return (edits.value.has(key) ? edits.value.get(key) : recall(key)) ?? originalProgram.value;
});

export function editProgram(text: string): void {
  const edited = text === originalProgram.value ? undefined : text;
  edits.value = new Map(edits.value).set(programKey.value, edited);
  keepEdits(programKey.value, edited);
}

/** Absent until there is a module in the chosen style. */
export const project = computed((): Project | undefined =>
  output.value?.flavor === style.value ? { program: program.value, files: output.value.files } : undefined,
);
