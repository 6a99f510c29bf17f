import { codeFolding, foldEffect } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";

export const importFolding: Extension = codeFolding({
  placeholderDOM(_, unfold): HTMLElement {
    const button = Object.assign(document.createElement("button"), { className: "folded", textContent: "…" });
    button.ariaLabel = "Show the imports";
    button.onclick = unfold;
    return button;
  },
});

/** The imports can fill a screen before the class begins. */
export function foldImports(view: EditorView): void {
  const block = /^(?:import (?:.*\{\n(?: .*\n)*\})?.*\n){3,}/m.exec(view.state.doc.toString());
  if (block === null) return;
  view.dispatch({
    effects: foldEffect.of({ from: block.index + "import ".length, to: block.index + block[0].length - 1 }),
  });
}
