import { countColumn, type Extension } from "@codemirror/state";
import { Decoration, EditorView, MatchDecorator, ViewPlugin, type ViewUpdate } from "@codemirror/view";

const deepestIndent = 16;

const indents = new MatchDecorator({
  regexp: /^([ \t]*)./g,
  decorate(add, from, _, [, indent = ""], { state }): void {
    const columns = Math.min(countColumn(indent, state.tabSize) + 4, deepestIndent);
    add(from, from, Decoration.line({ attributes: { style: `text-indent: ${columns}ch hanging` } }));
  },
});

/** Wraps long lines, and indents the rest of each below its start. */
export const wrapping: Extension = [
  EditorView.lineWrapping,
  ViewPlugin.define(
    (view) => ({
      decorations: indents.createDeco(view),
      update({ docChanged, viewportChanged }: ViewUpdate): void {
        if (docChanged || viewportChanged) this.decorations = indents.createDeco(view);
      },
    }),
    { decorations: ({ decorations }) => decorations },
  ),
];
