import { computed, signal } from "@preact/signals";
import { examples } from "./examples.ts";
import type { Flavor, Style } from "./generation/protocol.ts";

/** `config` is a pane only where the screen has no room for it beside the others. */
export type PaneId = "config" | "files" | "run" | "ranges" | "relations" | "simulation";

export interface Notice {
  readonly text: string;
  readonly isError?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** The config's editor writes these two. The example is the one that the config started from. */
export const config = signal(examples[0].config);
export const exampleId = signal<string | undefined>(examples[0].id);

export const pane = signal<PaneId>("files");
export const language = signal<"kotlin" | "typescript">("kotlin");
export const style = signal<Style>("classes");
export const moduleIndex = signal(0);
export const notice = signal<Notice>();

export const flavor = computed<Flavor>(() =>
  language.value === "kotlin" && pane.value !== "run" ? "kotlin" : style.value,
);
