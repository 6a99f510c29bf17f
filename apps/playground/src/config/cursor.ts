import { contentOf, isBeforeValue, isClosed, type Token, tokenAt } from "./tokens.ts";

/** One object or list on the way from the config's root to the cursor. */
export interface Level {
  readonly isList: boolean;
  /** In an object, the key whose value the way goes through. */
  readonly key: string | undefined;
  /** All keys of an object, also those after the cursor, each with its value's text if that is no object or list. */
  readonly members: Map<string, string>;
}

export interface Cursor {
  readonly levels: readonly Level[];
  readonly expects: "key" | "value";
  /** The word or string that is being typed. */
  readonly token: Token | undefined;
}

/** No key lies deeper, and each level makes every token cost more. */
const deepest = 16;

function* tokensOf(source: string): Generator<Token> {
  for (let token = tokenAt(source, 0); token.from < source.length; token = tokenAt(source, token.to)) yield token;
}

function holds(token: Token, offset: number): boolean {
  const isOpenEnded = token.type === "string" ? !isClosed(token) : token.type !== "punctuation";
  return token.from < offset && (offset < token.to || (offset === token.to && isOpenEnded));
}

/** What may be written at an offset of a config, which need not be valid. In a comment, nothing. */
export function cursorAt(source: string, offset: number): Cursor | undefined {
  let levels: Level[] = [];
  let cursor: Cursor | undefined;
  const here = (token?: Token): Cursor => {
    const level = levels.at(-1);
    return { levels, token, expects: level?.isList || level?.key !== undefined ? "value" : "key" };
  };
  const withKey = (key: string | undefined): Level[] =>
    levels.map((level, index) => (index === levels.length - 1 ? { ...level, key } : level));

  for (const token of tokensOf(source)) {
    const { type, text } = token;
    if (type === "comment" && holds(token, offset)) return undefined;
    if (type === "comment" || type === "blank") continue;
    if (token.from >= offset) cursor ??= here();
    if (holds(token, offset)) cursor = here(token);

    const level = levels.at(-1);
    if (text === "{" || text === "[") {
      levels = [...levels, { isList: text === "[", key: undefined, members: new Map() }];
    } else if (text === "}" || text === "]" || text === ",") {
      if (text !== ",") levels = levels.slice(0, -1);
      levels = withKey(undefined);
    } else if (type !== "punctuation" && level?.isList === false) {
      const isKey = isBeforeValue(source, token.to);
      const key = isKey ? contentOf(token) : level.key;
      if (key !== undefined) level.members.set(key, isKey ? "" : contentOf(token));
      levels = withKey(isKey ? key : undefined);
    }
    if (levels.length > deepest) return undefined;
  }
  return cursor ?? here();
}
