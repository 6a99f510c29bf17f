import type { Action } from "@codemirror/lint";
import type { Diagnostic } from "@fixity/core";
import { computed } from "@preact/signals";
import type { Problem } from "../editor/Problems.tsx";
import { proseElement } from "../editor/Prose.tsx";
import { verdict } from "../generation/results.ts";
import { type Fix, fixOf } from "./fixes.ts";

function actionOf({ offset, wrong, right }: Fix): Action {
  return {
    name: `Use ${right}`,
    apply(view, start): void {
      const [from, to] = [start + offset, start + offset + wrong.length];
      // The text may have moved since it was checked.
      if (view.state.sliceDoc(from, to) !== wrong) return;
      view.dispatch({ changes: { from, to, insert: right }, selection: { anchor: from + right.length } });
      view.focus();
    },
  };
}

function problemOf(diagnostic: Diagnostic, config: string): Problem {
  const { severity, span, variation, hint = "" } = diagnostic;
  // Core's offsets start after a byte order mark.
  const from = span === undefined ? 0 : span.offset + (config.startsWith("\uFEFF") ? 1 : 0);
  const to = Math.min(from + (span?.length ?? 0), config.length);
  const message = diagnostic.message + (variation === undefined ? "" : ` With \`${variation}\`.`);
  const fix = fixOf(diagnostic, config.slice(from, to));
  const renderMessage = (): HTMLElement => proseElement(`${message} ${hint}`);
  return { from, to, line: span?.line, severity, message, hint, renderMessage, actions: fix && [actionOf(fix)] };
}

export const configProblems = computed((): Problem[] => {
  const { config = "", diagnostics = [] } = verdict.value ?? {};
  return diagnostics.map((diagnostic) => problemOf(diagnostic, config));
});

export const errorCount = computed(() => configProblems.value.filter(({ severity }) => severity === "error").length);
