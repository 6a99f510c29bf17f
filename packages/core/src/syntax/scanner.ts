import type { TextRange } from "../diagnostics/source.ts";
import { grouped, quote } from "../diagnostics/wording.ts";
import { limits } from "./limits.ts";
import { curlyQuoteIn, isRunaway, unclosedString } from "./open-strings.ts";
import { ReadFailure } from "./read-failure.ts";

const blankPattern = /\s+|(?:#|\/\/)[^\r\n]*/y;
const wordPattern = /[\p{L}_$][\p{L}\p{M}\p{N}_$]*/uy;
const numberPattern = /[+-]?(?:0x[\da-f]+|\.nan|\.inf|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/iy;
const plainTextPatterns = { '"': /[^"\\\r\n]+/y, "'": /[^'\\\r\n]+/y };
const lineEndPattern = /\\?(?:\r\n?|\n)/y;
const codeEscapePattern = /u[\da-fA-F]{4}|x[\da-fA-F]{1,4}/y;
const simpleEscapes = new Map(Object.entries({ b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", 0: "\0" }));

/** Reads the tokens of GDDL, and so of JSON, on demand. */
export class Scanner {
  readonly text: string;
  offset = 0;
  /** The first string over several lines that seems to lack its closing quote. */
  runaway: TextRange | undefined;
  #valueCount = 0;
  #lastString: TextRange = { start: 0, end: 0 };

  constructor(text: string) {
    this.text = text;
  }

  /** The next character after spaces and comments; empty at the end. */
  peek(): string {
    for (;;) {
      if (this.match(blankPattern) !== undefined) continue;
      if (!this.text.startsWith("/*", this.offset)) return this.text.charAt(this.offset);
      const end = this.text.indexOf("*/", this.offset + 2);
      if (end < 0) throw this.failure("This comment never ends.", "Close it with `*/`.");
      this.offset = end + 2;
    }
  }

  accept(token: string): boolean {
    this.peek();
    if (!this.text.startsWith(token, this.offset)) return false;
    this.offset += token.length;
    return true;
  }

  /** Consumes a sticky pattern at the current offset. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text)?.[0];
    this.offset += found?.length ?? 0;
    return found;
  }

  /** Counts a value, or a step of a reference, before it is built. */
  countValue(): void {
    if (++this.#valueCount <= limits.values) return;
    const message = `A config may hold ${grouped(limits.values)} values at most.`;
    throw new ReadFailure("limit-exceeded", this.#here(), message);
  }

  word(): string | undefined {
    return this.match(wordPattern);
  }

  number(): string | undefined {
    const start = this.offset;
    const written = this.match(numberPattern);
    if (written === undefined) return undefined;
    if (written.length > limits.numberLength) {
      const message = `A number may have ${grouped(limits.numberLength)} characters at most.`;
      throw new ReadFailure("limit-exceeded", { start, end: this.offset }, message);
    }
    const sign = written.startsWith("-") ? "-" : "";
    const unsigned = written.replace(/^[+-]/, "").toLowerCase();
    if (unsigned === ".nan") return "NaN";
    if (unsigned === ".inf") return `${sign}Infinity`;
    return sign + (unsigned.startsWith("0x") ? BigInt(unsigned) : unsigned);
  }

  string(): string | undefined {
    const start = this.offset;
    const delimiter = this.text[start];
    if (delimiter !== '"' && delimiter !== "'") return undefined;
    this.offset++;
    let value = "";
    let hasSeveralLines = false;
    let badEscape: ReadFailure | undefined;
    for (;;) {
      value += this.match(plainTextPatterns[delimiter]) ?? "";
      if (this.match(lineEndPattern) !== undefined) {
        value += "\n";
        hasSeveralLines = true;
        continue;
      }
      const stop = this.text[this.offset++];
      if (stop === delimiter) break;
      if (stop === undefined) throw unclosedString(this.text, start, "This string never ends.");
      const escaped = this.#escape();
      value += escaped ?? "";
      // Held back, since the backslash may be outside the string that was meant.
      if (escaped === undefined) badEscape ??= this.#badEscape();
      if (badEscape !== undefined && !hasSeveralLines) throw badEscape;
    }
    this.#lastString = { start, end: this.offset };
    if (hasSeveralLines && isRunaway(this.text, this.#lastString)) {
      this.runaway ??= this.#lastString;
      // The next string's text would pass for a comment, and nothing might go wrong.
      if (/^(#|\/[/*])/.test(this.text.slice(this.offset, this.offset + 2)))
        throw this.failure("A comment follows it without a space.");
    }
    if (badEscape !== undefined) throw badEscape;
    return value;
  }

  #escape(): string | undefined {
    const code = this.match(codeEscapePattern);
    if (code !== undefined) return String.fromCharCode(Number.parseInt(code.slice(1), 16));
    const letter = this.text.charAt(this.offset);
    const value = simpleEscapes.get(letter) ?? (/["'\\/]/.test(letter) ? letter : undefined);
    if (value !== undefined) this.offset++;
    return value;
  }

  #badEscape(): ReadFailure {
    const range = { start: this.offset - 1, end: this.offset };
    const message = `${quote(this.text.slice(range.start, range.end + 1))} is not an escape.`;
    return new ReadFailure("syntax", range, message, "Write a backslash as `\\\\`.");
  }

  failure(message: string, hint?: string): ReadFailure {
    return new ReadFailure("syntax", this.#here(), message, hint);
  }

  unexpected(expected: string, hint?: string): ReadFailure {
    if (this.peek() === "") {
      // The last thing that was written says more than the empty line after it.
      this.offset = this.text.trimEnd().length;
      return new ReadFailure(
        "syntax",
        { start: this.offset, end: this.offset },
        `Expected ${expected}, but the file ends here.`,
      );
    }
    // A string that was closed with a curly quote runs on to the next straight one, and the trouble shows there.
    const start = this.#lastString.end === this.offset ? this.#lastString.start : this.offset;
    const found = String.fromCodePoint(this.text.codePointAt(this.offset) ?? 0);
    return (
      curlyQuoteIn(this.text, { start, end: this.offset + 1 }) ??
      this.failure(`Expected ${expected}, but found ${quote(found)}.`, hint)
    );
  }

  #here(): TextRange {
    return { start: this.offset, end: Math.min(this.offset + 1, this.text.length) };
  }
}
