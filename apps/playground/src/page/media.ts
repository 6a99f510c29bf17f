import { type ReadonlySignal, signal } from "@preact/signals";

function matching(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => {
    matches.value = list.matches;
  });
  return matches;
}

/** The style sheets use the same width. */
export const isNarrow = matching("(width < 900px)");
export const prefersDark = matching("(prefers-color-scheme: dark)");
export const prefersStillness = matching("(prefers-reduced-motion: reduce)");
