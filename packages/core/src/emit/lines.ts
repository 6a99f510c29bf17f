import { type Code, type CodeSymbol, code, type Piece } from "./code.ts";

/** Lines of code, before they are indented and broken. A piece is one line, and `undefined` is none. */
export type Lines =
  | Piece
  | undefined
  | readonly Lines[]
  | { readonly layout: "indented"; readonly lines: Lines }
  /** The `line` if it fits, and else the other. */
  | { readonly layout: "either"; readonly line: Code; readonly otherwise: () => Lines }
  | { readonly layout: "paragraphs"; readonly groups: readonly (readonly Lines[])[] }
  | { readonly layout: "comment"; readonly paragraphs: readonly string[] }
  /** Whole lines that someone has laid out already, with a tab for each level. */
  | { readonly layout: "verbatim"; readonly text: string; readonly symbols: readonly CodeSymbol[] };

export const indented = (...lines: readonly Lines[]): Lines => ({ layout: "indented", lines });

/** `head {`, the lines one level deeper, and `}`. */
export const block = (head: Piece, lines: Lines, end = "}"): Lines => [code`${head} {`, indented(lines), end];

export const either = (line: Code, otherwise: () => Lines): Lines => ({ layout: "either", line, otherwise });

/** Puts a blank line between all items, except between neighbours in one group that take a line each. */
export const paragraphs = (groups: readonly (readonly Lines[])[]): Lines => ({ layout: "paragraphs", groups });

/** Puts a blank line between all items. */
export const spaced = (...items: readonly Lines[]): Lines => paragraphs(items.map((item) => [item]));

/** A doc comment in the style of Java and its relatives; none if there is nothing to say. */
export function docComment(...texts: readonly (string | undefined)[]): Lines {
  const said = texts.filter((text) => text !== undefined);
  return said.length === 0 ? undefined : { layout: "comment", paragraphs: said };
}

export const isCode = (lines: Lines): lines is Code => typeof lines === "object" && "precedence" in lines;

/** An `if` of a language with braces, which does without them where its one statement fits on the line. */
export function guarded(condition: Code, statements: readonly Lines[]): Lines {
  const [only] = statements;
  const braced = (): Lines => block(code`if (${condition})`, statements);
  return statements.length === 1 && isCode(only) ? either(code`if (${condition}) ${only}`, braced) : braced();
}
