import { type Diagnostic, warningAt } from "../diagnostics/diagnostic.ts";
import type { Source, TextRange } from "../diagnostics/source.ts";
import { quote } from "../diagnostics/wording.ts";
import type { Entry, Literal, ParsedNode } from "./tree.ts";

/** The value of a keyword in lower case. */
export function keywordAt(word: string | undefined, { start, end }: TextRange): Literal | undefined {
  if (word === "null" || word === "nil") return { type: "null", start, end };
  if (word === "true" || word === "false") return { type: "boolean", value: word === "true", start, end };
  return undefined;
}

/** A word such as `True` is a reference where its object has another key of that name, as stored configs may rely on. */
export function preferKeysToKeywords(
  entries: Map<string, Entry<ParsedNode>>,
  source: Source,
  diagnostics: Diagnostic[],
): void {
  for (const [name, { key, value }] of entries) {
    if (value.type !== "boolean" && value.type !== "null") continue;
    const { start, end } = value;
    const word = source.text.slice(start, end);
    const keyword = word.toLowerCase();
    const target = word === keyword || word === name ? undefined : entries.get(word);
    if (target === undefined) continue;

    const path = [{ step: "key", key: word }] as const;
    entries.set(name, { key, value: { type: "reference", absolute: false, path, start, end } });
    const message = `${quote(word)} refers to the key of that name here. GDDL's own libraries read it as ${quote(keyword)}.`;
    const hint = `Write ${quote(`./${word}`)} for the key's value, or ${quote(keyword)} for the keyword.`;
    const related = source.locate(target.key).span;
    diagnostics.push({ ...warningAt(source.locate(value), "ambiguous-reference", message, hint), related });
  }
}
