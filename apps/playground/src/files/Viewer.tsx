import { typescriptLanguage } from "@codemirror/lang-javascript";
import { StreamLanguage, unfoldAll } from "@codemirror/language";
import { kotlin } from "@codemirror/legacy-modes/mode/clike";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import type { GeneratedFile } from "@fixity/core";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { EditorHost } from "../editor/EditorHost.tsx";
import { viewing } from "../editor/setup.ts";
import { showText } from "../editor/show-text.ts";
import { changedLines } from "./changed-lines.ts";
import { foldImports, importFolding } from "./imports.ts";

const kotlinLanguage = StreamLanguage.define({
  ...kotlin,
  // The mode knows only Kotlin's own types, and no value classes.
  token(stream, state): string | null {
    const type = kotlin.token(stream, state);
    if (stream.current() === "value" && stream.match(" class ", false)) return "keyword";
    return (type === "variable" || type === "def") && /^\p{Lu}\p{Ll}/u.test(stream.current()) ? "typeName" : type;
  },
});

function newViewer({ path, text }: GeneratedFile): EditorView {
  const language = path.endsWith(".kt") ? kotlinLanguage : typescriptLanguage;
  const extensions = [viewing("Generated file"), language, importFolding, changedLines, EditorState.readOnly.of(true)];
  return new EditorView({ doc: text, extensions });
}

/** Give it a new `key` for another file. With the same one, it marks what has changed. */
export function Viewer({ file }: { readonly file: GeneratedFile }): JSX.Element {
  const [view] = useState(() => newViewer(file));
  useLayoutEffect(() => () => view.destroy(), [view]);
  useLayoutEffect(() => {
    showText(view, file.text);
    unfoldAll(view);
    foldImports(view);
  }, [view, file.text]);
  return <EditorHost view={view} />;
}
