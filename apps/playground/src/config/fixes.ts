import type { Diagnostic } from "@fixity/core";

export interface Fix {
  /** From the start of the diagnostic's span. */
  readonly offset: number;
  readonly wrong: string;
  readonly right: string;
}

/** The edit that a hint of "Did you mean" stands for. The span may hold more than the wrong name, as a relation does. */
export function fixOf({ message, hint = "" }: Diagnostic, spanned: string): Fix | undefined {
  const right = /^Did you mean `([^`]+)`\?/.exec(hint)?.[1];
  if (right === undefined) return undefined;
  const places = Array.from(message.matchAll(/`([^`]+)`/g), ([, wrong = ""]) => ({
    wrong,
    offset: offsetOfWord(spanned, wrong),
  }));
  const [place] = places.filter(({ offset }) => offset >= 0).sort((a, b) => a.wrong.length - b.wrong.length);
  return place && { ...place, right };
}

const wordCharacter = /[\p{L}\p{N}_]/u;

function offsetOfWord(text: string, word: string): number {
  for (let offset = text.indexOf(word); offset >= 0; offset = text.indexOf(word, offset + 1)) {
    if (!wordCharacter.test(text.charAt(offset - 1) + text.charAt(offset + word.length))) return offset;
  }
  return -1;
}
