import type { Source, TextRange } from "../diagnostics/source.ts";
import { quote } from "../diagnostics/wording.ts";
import { ReadFailure } from "./read-failure.ts";

// A string may span lines, so one whose closing quote was forgotten runs on, and the trouble shows further down.

const curlyQuote = /[“”„‘’«»]/;

function restOfLine(text: string, start: number): string {
  const pattern = /[^\r\n]*/y;
  pattern.lastIndex = start;
  return pattern.exec(text)?.[0] ?? "";
}

export function curlyQuoteIn(text: string, { start, end }: TextRange): ReadFailure | undefined {
  const found = curlyQuote.exec(text.slice(start, end));
  if (found === null) return undefined;
  const range = { start: start + found.index, end: start + found.index + 1 };
  return new ReadFailure("syntax", range, `${quote(found[0])} is a curly quote.`, 'Use straight quotes: `"`.');
}

/** Points at a string's first line. */
export function unclosedString(text: string, start: number, message: string, detail = ""): ReadFailure {
  const range = { start, end: start + restOfLine(text, start).length };
  const hint = `Close it with \`${text[start]}\`.${detail}`;
  return curlyQuoteIn(text, range) ?? new ReadFailure("syntax", range, message, hint);
}

/** Whether the quote that ends a string seems to open another, or to be an apostrophe. */
export function isRunaway(text: string, { start, end }: TextRange): boolean {
  const rest = restOfLine(text, end).replace(/\\./g, "_");
  const quotesLeft = rest.split(text.charAt(start)).length - 1;
  return quotesLeft % 2 === 1 || /^[^\s,:=[\]}#/]/.test(rest);
}

/** Blames a syntax error on the runaway string before it. That is a guess, so the hint keeps the error itself. */
export function traceToOpenString(failure: ReadFailure, runaway: TextRange | undefined, source: Source): ReadFailure {
  if (runaway === undefined || failure.code !== "syntax") return failure;
  const { line, column } = source.positionOf(failure.range.start);
  const lastLine = source.positionOf(runaway.end).line;
  const detail = ` As it is, it runs on to line ${lastLine}, and line ${line}, column ${column} fails: ${failure.message}`;
  return unclosedString(source.text, runaway.start, "This string seems to lack its closing quote.", detail);
}
