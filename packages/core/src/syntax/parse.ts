import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import type { Source } from "../diagnostics/source.ts";
import { quote } from "../diagnostics/wording.ts";
import { keywordAt, preferKeysToKeywords } from "./keywords.ts";
import { limits } from "./limits.ts";
import { traceToOpenString } from "./open-strings.ts";
import { parseReference } from "./parse-path.ts";
import { ReadFailure } from "./read-failure.ts";
import { Scanner } from "./scanner.ts";
import type { Entry, ParsedNode } from "./tree.ts";

/** Parses GDDL, of which JSON is a subset. Problems that leave the rest readable go to `diagnostics`. */
export function parse(source: Source, diagnostics: Diagnostic[]): ParsedNode {
  const scanner = new Scanner(source.text);
  if (scanner.peek() === "") {
    throw scanner.failure(
      "The config is empty.",
      "It needs a `moduleName` and a `packageName`. `fixity init` writes a config to start from.",
    );
  }
  refuseOtherFormats();
  try {
    const root = parseValue(0, false);
    if (scanner.peek() !== "") throw scanner.unexpected("the end of the file");
    return root;
  } catch (error) {
    throw error instanceof ReadFailure ? traceToOpenString(error, scanner.runaway, source) : error;
  }

  /** YAML, TOML or XML would otherwise fail as a reference, with a message that misleads. */
  function refuseOtherFormats(): void {
    const start = scanner.offset;
    const isValue =
      scanner.word() === undefined ? /[[{"'\d+.-]/.test(scanner.peek()) : ["{", ""].includes(scanner.peek());
    scanner.offset = start;
    if (!isValue) throw scanner.unexpected("`{`", "A config is one object, in JSON or GDDL.");
  }

  function parseValue(depth: number, isInList: boolean): ParsedNode {
    const next = scanner.peek();
    const start = scanner.offset;
    scanner.countValue();
    if (next === "[") return parseList(start, depth + 1);
    if (next === "{") return parseMap(start, depth + 1);
    const text = scanner.number();
    if (text !== undefined) return { type: "number", text, start, end: scanner.offset };
    const value = scanner.string();
    if (value !== undefined) return { type: "string", value, start, end: scanner.offset };

    const word = scanner.word();
    const end = scanner.offset;
    const keyword = keywordAt(word, { start, end });
    if (keyword !== undefined) return keyword;
    // A type name before a map means nothing to a config.
    if (word !== undefined && scanner.peek() === "{") return parseMap(start, depth + 1);

    scanner.offset = start;
    const reference = parseReference(scanner, isInList);
    if (reference === undefined) throw scanner.unexpected("a value");
    // In any other letter case, a keyword may also be a type name, or start a path.
    return keywordAt(reference.end === end ? word?.toLowerCase() : undefined, reference) ?? reference;
  }

  function parseList(start: number, depth: number): ParsedNode {
    const items: ParsedNode[] = [];
    parseMembers("]", depth, () => {
      const item = parseValue(depth, true);
      items.push(item);
      return item;
    });
    return { type: "list", items, start, end: scanner.offset };
  }

  function parseMap(start: number, depth: number): ParsedNode {
    const entries = new Map<string, Entry<ParsedNode>>();
    parseMembers("}", depth, () => {
      const keyStart = scanner.offset;
      const name = scanner.string() ?? scanner.word();
      if (name === undefined) throw missingKey();
      const key = { start: keyStart, end: scanner.offset };
      if (!scanner.accept(":") && !scanner.accept("=")) throw scanner.unexpected("`:` or `=`");
      const value = parseValue(depth, false);

      const earlier = entries.get(name);
      if (earlier === undefined) entries.set(name, { key, value });
      else {
        const { line, column } = source.positionOf(earlier.key.start);
        const message = `Duplicate key ${quote(name)}: it is already at line ${line}, column ${column}.`;
        const related = source.locate(earlier.key).span;
        diagnostics.push({
          ...errorAt(source.locate(key), "duplicate-key", message, "Remove one of the two."),
          related,
        });
      }
      return value;
    });
    preferKeysToKeywords(entries, source, diagnostics);
    return { type: "map", entries, start, end: scanner.offset };
  }

  function missingKey(): ReadFailure {
    const isDecimalComma = /^\d,\d$/.test(source.text.slice(scanner.offset - 2, scanner.offset + 1));
    if (!isDecimalComma) return scanner.unexpected("a key or `}`");
    scanner.offset--;
    return scanner.failure("This number has a comma in it.", "Use a decimal point, and no thousands separator.");
  }

  function parseMembers(closer: string, depth: number, parseMember: () => ParsedNode): void {
    if (depth > limits.nesting) {
      const range = { start: scanner.offset, end: scanner.offset + 1 };
      throw new ReadFailure("limit-exceeded", range, `A config may nest ${limits.nesting} levels deep at most.`);
    }
    scanner.offset++;
    while (!scanner.accept(closer)) {
      const { type } = parseMember();
      const commaIsOptional = type === "list" || type === "map" || scanner.peek() === closer;
      if (scanner.accept(",") || commaIsOptional) continue;
      const startsMember = /\s/.test(source.text.charAt(scanner.offset - 1)) && /["'\w{[]/.test(scanner.peek());
      throw scanner.unexpected(
        `\`,\` or \`${closer}\``,
        startsMember ? "Put a comma after the value before this." : undefined,
      );
    }
  }
}
