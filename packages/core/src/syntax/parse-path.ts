import type { Scanner } from "./scanner.ts";
import type { PathStep, Position, Reference, Subscript } from "./tree.ts";

// GDDL 1 separated steps with a colon. A slash that opens a comment is no separator.
const separatorPattern = /\/(?![/*])|:/y;
const spacedSeparatorPattern = /[ \t]+[/:][ \t]/y;

/** Reads a reference such as `/numbers[0]/className`, or returns nothing if none starts here. */
export function parseReference(scanner: Scanner, isInList: boolean): Reference | undefined {
  const start = scanner.offset;
  const absolute = acceptSeparator(scanner);
  const path: PathStep[] = [];
  do {
    scanner.countValue();
    const name = scanner.word() ?? scanner.string();
    const dots = name === undefined ? scanner.match(/\.\.?/y) : undefined;
    if (name !== undefined) path.push({ step: "key", key: name });
    else if (dots === "..") path.push({ step: "parent" });
    else if (scanner.offset === start) return undefined;
    else if (dots === undefined && scanner.text[scanner.offset] !== "[") throw scanner.unexpected("a key or `[`");
    while (nextInPath(scanner, isInList) === "[") path.push(parseSubscript(scanner));
  } while (acceptSeparator(scanner));
  return { type: "reference", absolute, path, start, end: scanner.offset };
}

function acceptSeparator(scanner: Scanner): boolean {
  const separator = scanner.match(separatorPattern);
  // A colon that ends a line is more likely a key's, or a URL's, than a path's.
  if (separator === ":") scanner.match(/[ \t]*/y);
  else if (separator === "/") scanner.peek();
  return separator !== undefined;
}

/** Moves on to the `/`, `:` or `[` that continues a path, and gives it. Where the path ends, it does not move. */
function nextInPath(scanner: Scanner, isInList: boolean): string | undefined {
  const end = scanner.offset;
  const isSpacedSeparator = scanner.match(spacedSeparatorPattern) !== undefined;
  scanner.offset = end;
  const next = scanner.peek();
  if (!/[/:[]/.test(next)) {
    scanner.offset = end;
    return undefined;
  }
  // Each of the three can also start a list's next item, so a forgotten comma would join two values.
  if (isInList && scanner.offset > end && !isSpacedSeparator) {
    throw scanner.failure(
      "This could start the list's next item, or continue the path before it.",
      "Put a comma before it for a new item, or remove the space before it for one path.",
    );
  }
  return next;
}

function parseSubscript(scanner: Scanner): Subscript {
  const start = scanner.offset++;
  scanner.countValue();
  const close = (): number => {
    if (!scanner.accept("]")) throw scanner.unexpected("`]`");
    return scanner.offset;
  };
  const from = parsePosition(scanner);
  const inclusive = scanner.accept("...");
  if (inclusive || scanner.accept("..")) {
    const to = parsePosition(scanner);
    return { step: "range", from, to, inclusive, start, end: close() };
  }
  if (from === undefined) throw scanner.unexpected("an index");
  return { step: "item", at: from, start, end: close() };
}

function parsePosition(scanner: Scanner): Position | undefined {
  const fromEnd = scanner.accept("^");
  scanner.peek();
  const digits = scanner.match(/\d+/y);
  if (digits !== undefined) return { index: Number(digits), fromEnd };
  if (fromEnd) throw scanner.unexpected("an index");
  return undefined;
}
