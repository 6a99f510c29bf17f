import { invertedEffects, isolateHistory } from "@codemirror/commands";
import { indentUnit } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { StateEffect, StateField } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { batch } from "@preact/signals";
import { editing } from "../editor/setup.ts";
import { type Example, examples } from "../examples.ts";
import { verdict } from "../generation/results.ts";
import { config, exampleId, notice } from "../state.ts";
import { completeConfig } from "./completion.ts";
import { type Draft, isExample, loadDraft, saveDraft } from "./draft.ts";
import { configLanguage } from "./language.ts";
import { configProblems } from "./problems.ts";

/** Thousands of underlines would slow the editor down. */
const mostUnderlined = 500;

const draft = loadDraft();

// The example is part of the editor's state, so that an undo brings it back with the text.
const setExample = StateEffect.define<{ readonly id: string | undefined }>();
const exampleField = StateField.define<string | undefined>({
  create: () => (draft === undefined ? examples[0].id : draft.exampleId),
  update: (id, { effects }) => effects.reduce((last, each) => (each.is(setExample) ? each.value.id : last), id),
});
const undoableExample = invertedEffects.of(({ effects, startState }) =>
  effects.some((each) => each.is(setExample)) ? [setExample.of({ id: startState.field(exampleField) })] : [],
);

export const configEditor = new EditorView({
  doc: draft?.config ?? examples[0].config,
  extensions: [
    editing("Config"),
    configLanguage,
    configLanguage.data.of({ autocomplete: completeConfig }),
    indentUnit.of("\t"),
    exampleField,
    undoableExample,
    EditorView.updateListener.of(onUpdate),
  ],
});

function publish(): void {
  batch(() => {
    config.value = configEditor.state.doc.toString();
    exampleId.value = configEditor.state.field(exampleField);
  });
}

function onUpdate({ docChanged, transactions }: ViewUpdate): void {
  if (!docChanged) return;
  publish();
  // Looking at examples or links leaves the stored edits alone, and the offer to bring them back.
  const isOpening = transactions.some((each) => each.isUserEvent("open"));
  if (!isOpening || notice.value?.action === undefined) notice.value = undefined;
  if (!isOpening) saveDraft(currentDraft());
}

const currentDraft = (): Draft => ({ config: config.value, exampleId: exampleId.value });

/** One step of the editor's history. */
function replaceWith({ config: text, exampleId: id }: Draft, userEvent: "open" | "restore"): void {
  configEditor.dispatch(setDiagnostics(configEditor.state, []), {
    changes: { from: 0, to: configEditor.state.doc.length, insert: text },
    selection: { anchor: 0 },
    effects: setExample.of({ id }),
    annotations: isolateHistory.of("full"),
    userEvent,
    scrollIntoView: true,
  });
}

/** If that takes the place of anything but an example, a notice offers to undo it. */
export function openConfig(opened: Draft, news: string): void {
  const before = currentDraft();
  if (opened.config === before.config) return;
  replaceWith(opened, "open");
  if (isExample(before)) return;
  const run = (): void => {
    replaceWith(before, "restore");
    configEditor.focus();
  };
  notice.value = { text: `${news} It took the place of your config.`, action: { label: "Undo", run } };
}

export function openExample({ id, config: text }: Example): void {
  openConfig({ config: text, exampleId: id }, "Opened the example.");
}

export function startConfigEditor(): void {
  publish();
  if (draft !== undefined) notice.value = { text: "Restored the config that you last edited in this browser." };
  configProblems.subscribe((problems) => {
    if (verdict.value?.config === config.value)
      configEditor.dispatch(setDiagnostics(configEditor.state, problems.slice(0, mostUnderlined)));
  });
}
