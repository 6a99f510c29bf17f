import type { ChangeSpec } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { diffLines } from "diff";

/** In lines. Beyond this the comparison gets slow, and everything is replaced. */
const maxEditLength = 1000;

function changesBetween(old: string, text: string): ChangeSpec[] {
  const parts = diffLines(old, text, { maxEditLength });
  if (parts === undefined) return [{ from: 0, to: old.length, insert: text }];
  let offset = 0;
  return parts.flatMap(({ added, removed, value }) => {
    const from = offset;
    if (added) return { from, insert: value };
    offset += value.length;
    return removed ? { from, to: offset } : [];
  });
}

/** Replaces only the lines that differ, so that the reader keeps their place. */
export function showText(view: EditorView, text: string): void {
  const old = view.state.doc.toString();
  if (old !== text) view.dispatch({ changes: changesBetween(old, text) });
}
