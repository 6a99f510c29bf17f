import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { EditorView, keymap } from "@codemirror/view";
import { proseElement } from "../editor/Prose.tsx";
import { editing } from "../editor/setup.ts";
import { compiler } from "./compiler-client.ts";
import { editProgram, program, project } from "./program.ts";
import { run } from "./session.ts";

async function completeProgram(context: CompletionContext): Promise<CompletionResult | null> {
  const { pos, explicit } = context;
  const current = project.value;
  const word = context.matchBefore(/[\p{L}_$][\p{L}\p{N}_$]*/u);
  if (current === undefined || !(explicit || word || context.matchBefore(/\./))) return null;
  const names = await compiler.call((api) => api.complete(current, pos));
  const options = names.map((label) => ({
    label,
    info: async () => proseElement(await compiler.call((api) => api.describe(pos, label))),
  }));
  return { from: word?.from ?? pos, options, validFor: /^[\p{L}\p{N}_$]*$/u };
}

export function runProgram(): boolean {
  if (project.value !== undefined) run(project.value);
  return true;
}

const editors = new Map<string, EditorView>();

/** One for each program, so that each has its own history. */
export function programEditor(key: string): EditorView {
  const editor =
    editors.get(key) ??
    new EditorView({
      doc: program.peek(),
      extensions: [
        keymap.of(["Mod-Enter", "Ctrl-Enter"].map((key) => ({ key, run: runProgram }))),
        editing("Program"),
        typescriptLanguage,
        typescriptLanguage.data.of({ autocomplete: completeProgram }),
        EditorView.updateListener.of(({ docChanged, state }) => docChanged && editProgram(state.doc.toString())),
      ],
    });
  editors.set(key, editor);
  return editor;
}
