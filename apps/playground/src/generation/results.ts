import type { Diagnostic } from "@fixity/core";
import { batch, computed, effect, signal } from "@preact/signals";
import { Background } from "../background.ts";
import { config, flavor, moduleIndex } from "../state.ts";
import { messageOf } from "../wording.ts";
import type { generate } from "./generate.ts";
import type { Generation, Output, Request } from "./protocol.ts";

const typingPause = 150;
const patience = 1000;

const generator = new Background<{ generate: typeof generate }>(
  () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
);

export interface Verdict {
  /** The text that the spans refer to. */
  readonly config: string;
  readonly diagnostics: readonly Diagnostic[];
}

export const verdict = signal<Verdict>();
/** While the config has errors, this is of the last one without any. */
export const output = signal<Output>();
export const isGenerating = signal(true);
export const isOutdated = computed(() => isGenerating.value || output.value?.config !== config.value);

async function ask(request: Request): Promise<Generation | undefined> {
  try {
    return await generator.latest(patience, (api) => api.generate(request));
  } catch (error) {
    const message = `The playground could not generate this config: ${messageOf(error)}`;
    return { diagnostics: [{ file: "config", code: "playground-failed", severity: "error", message }] };
  }
}

async function refresh(request: Request, isCurrent: () => boolean): Promise<void> {
  const generation = await ask(request);
  if (generation === undefined || !isCurrent()) return;
  const last = output.value;
  const isOfOtherView = last && (last.flavor !== request.flavor || last.moduleIndex !== request.moduleIndex);
  const fallback = !generation.output && isOfOtherView ? await ask({ ...request, config: last.config }) : undefined;
  if (!isCurrent()) return;
  batch(() => {
    verdict.value = { config: request.config, diagnostics: generation.diagnostics };
    output.value = generation.output ?? fallback?.output ?? (last?.flavor === request.flavor ? last : undefined);
    isGenerating.value = false;
  });
}

export function keepGenerating(): void {
  let lastConfig = config.peek();
  effect(() => {
    const request = { config: config.value, flavor: flavor.value, moduleIndex: moduleIndex.value };
    let isCurrent = true;
    const timer = setTimeout(() => refresh(request, () => isCurrent), request.config === lastConfig ? 0 : typingPause);
    lastConfig = request.config;
    isGenerating.value = true;
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  });
}
