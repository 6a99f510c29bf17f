import { type Range, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

const changed = Decoration.line({ class: "changed" });

/** Marks the lines that the last edit of the config changed. */
export const changedLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { docChanged, changes, newDoc }): DecorationSet {
    if (!docChanged) return marks;
    const lines = new Map<number, Range<Decoration>>();
    changes.iterChangedRanges((_fromA, _toA, from, to) => {
      for (let line = newDoc.lineAt(from).number; line < newDoc.lineAt(to).number; line++) {
        lines.set(line, changed.range(newDoc.line(line).from));
      }
    });
    return Decoration.set([...lines.values()]);
  },
  provide: (field) => EditorView.decorations.from(field),
});
