import { StreamLanguage, type StringStream } from "@codemirror/language";
import { isBeforeValue, tokenAt } from "./tokens.ts";

interface State {
  isInComment: boolean;
  /** The indentation of the line on which each open bracket stands. */
  openedAt: number[];
}

function readToken(stream: StringStream, state: State): string | null {
  if (state.isInComment || stream.match("/*")) {
    state.isInComment = !stream.match(/^.*?\*\//);
    if (state.isInComment) stream.skipToEnd();
    return "comment";
  }
  const { type, text, to } = tokenAt(stream.string, stream.pos);
  stream.pos = to;
  if (text === "{" || text === "[") state.openedAt.push(stream.indentation());
  if (text === "}" || text === "]") state.openedAt.pop();
  if ((type === "word" || type === "string") && isBeforeValue(stream.string, to)) return "propertyName";
  if (type === "word") return /^(true|false|null|nil)$/i.test(text) ? "atom" : null;
  return type === "blank" ? null : type;
}

/** Highlighting and indentation for GDDL, and so for JSON. */
export const configLanguage = StreamLanguage.define<State>({
  name: "gddl",
  startState: () => ({ isInComment: false, openedAt: [] }),
  token: readToken,
  indent({ openedAt }, textAfter, { unit }): number {
    const outer = openedAt.at(-1);
    return outer === undefined ? 0 : outer + (/^\s*[\]}]/.test(textAfter) ? 0 : unit);
  },
  languageData: { commentTokens: { line: "//" }, indentOnInput: /^\s*[\]}]$/ },
});
