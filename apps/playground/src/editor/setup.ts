import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightActiveLine, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { editorTheme, highlighting } from "./theme.ts";
import { wrapping } from "./wrapping.ts";

/** Tab never indents, so that the keyboard can always leave an editor. */
export const viewing = (label: string): Extension => [
  lineNumbers(),
  highlightSpecialChars(),
  syntaxHighlighting(highlighting),
  editorTheme,
  EditorState.tabSize.of(2),
  EditorView.contentAttributes.of({ "aria-label": label }),
  keymap.of([...defaultKeymap, ...searchKeymap]),
];

export const editing = (label: string): Extension => [
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  autocompletion({ icons: false }),
  highlightActiveLine(),
  wrapping,
  keymap.of([...closeBracketsKeymap, ...historyKeymap, ...lintKeymap, { key: "Tab", run: acceptCompletion }]),
  viewing(label),
];
