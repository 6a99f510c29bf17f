import {
  type Completion,
  type CompletionContext,
  type CompletionResult,
  insertCompletionText,
  startCompletion,
} from "@codemirror/autocomplete";
import type { EditorView } from "@codemirror/view";
import { proseElement } from "../editor/Prose.tsx";
import { output } from "../generation/results.ts";
import { type Cursor, cursorAt } from "./cursor.ts";
import type { Suggestion } from "./suggestions.ts";
import { isBeforeValue, isClosed } from "./tokens.ts";

/** Writes in the manner of the config's first key: with quotes or without, and with `:` or `=`. */
function textOf({ label, isText }: Suggestion, { expects, token }: Cursor, source: string): string {
  if (expects === "value") return isText ? JSON.stringify(label) : label;
  const [, quote = '"', separator = ":"] = /\{\s*(["']?)[\w$]+\1\s*([:=])/.exec(source) ?? [];
  const key = quote + label + quote;
  return token && isBeforeValue(source, token.to) ? key : key + (separator === ":" ? ": " : " = ");
}

function apply(view: EditorView, suggestion: Suggestion): void {
  const source = view.state.doc.toString();
  const { head } = view.state.selection.main;
  const cursor = cursorAt(source, head);
  if (cursor === undefined) return;
  const { token } = cursor;
  // An open string runs to the end of the line, over what is not its own.
  const to = token === undefined || (token.type === "string" && !isClosed(token)) ? head : token.to;
  const text = textOf(suggestion, cursor, source);
  view.dispatch(insertCompletionText(view.state, text, token?.from ?? head, to));
  if (text.endsWith(" ")) startCompletion(view);
}

export async function completeConfig({ state, pos, explicit }: CompletionContext): Promise<CompletionResult | null> {
  const cursor = cursorAt(state.doc.toString(), pos);
  if (cursor === undefined || (cursor.token === undefined && !explicit)) return null;
  // The schema and the catalog are large, and the page can open without them.
  const { suggestionsAt } = await import("./suggestions.ts");
  const options = suggestionsAt(cursor, output.value?.classes ?? []).map((suggestion): Completion => {
    const { label, detail, description, isRequired } = suggestion;
    return {
      label,
      detail: isRequired ? "required" : detail,
      boost: isRequired ? 1 : 0,
      info: description === undefined ? undefined : () => proseElement(description),
      apply: (view) => apply(view, suggestion),
    };
  });
  const { token } = cursor;
  const isInString = token?.type === "string";
  return {
    from: (token?.from ?? pos) + (isInString ? 1 : 0),
    options,
    // Further letters only filter the list. Asking again would leave it deaf to Enter for a moment.
    validFor: isInString ? /^[^"'\n]*$/ : /^[\p{L}\p{N}_$]*$/u,
  };
}
