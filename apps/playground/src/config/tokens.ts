// A forgiving reader of GDDL's tokens, for half-typed text. Core has the strict one.

const patterns = {
  blank: /\s+/y,
  comment: /(?:#|\/\/).*|\/\*[\s\S]*?(?:\*\/|$)/y,
  string: /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/y,
  number: /[+-]?\.?\d[\w.+-]*/y,
  word: /[\p{L}_$][\p{L}\p{M}\p{N}_$]*/uy,
};

export interface Token {
  readonly type: keyof typeof patterns | "punctuation";
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

const patternEntries = Object.entries(patterns) as [keyof typeof patterns, RegExp][];

export function tokenAt(source: string, from: number): Token {
  for (const [type, pattern] of patternEntries) {
    pattern.lastIndex = from;
    const text = pattern.exec(source)?.[0];
    if (text !== undefined) return { type, text, from, to: from + text.length };
  }
  return { type: "punctuation", text: source.charAt(from), from, to: from + 1 };
}

/** Whether a `:` or a `=` comes next. */
export const isBeforeValue = (source: string, offset: number): boolean =>
  /^\s*[:=]/.test(source.slice(offset, offset + 40));

export const isClosed = ({ text }: Token): boolean => text.length > 1 && text.at(-1) === text[0];

export const contentOf = (token: Token): string =>
  token.type === "string" ? token.text.slice(1, isClosed(token) ? -1 : undefined) : token.text;
