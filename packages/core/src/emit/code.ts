import type { Routine } from "../plan/plan.ts";

/** A name that is declared somewhere else. A file's imports, and a module's helpers, follow from those that it uses. */
export interface CodeSymbol {
  readonly name: string;
  /** The file or the package that declares it. */
  readonly home: string;
  /** Set where only a type is meant, for languages that import those apart. */
  readonly isType?: boolean;
  /** Set for a function that has to be generated. */
  readonly routine?: Routine;
}

export type Piece = string | Code;

/** An expression or a statement. It keeps its parts, so that a line that is too long can be broken between them. */
export interface Code {
  /** All of it on one line. */
  readonly text: string;
  /** Higher binds tighter. Binary operators count from 1, and 0 is looser than all of them. */
  readonly precedence: number;
  readonly symbols: readonly CodeSymbol[];
  /**
   * - `row`: its parts follow each other.
   * - `list`: the first and the last part are brackets, and the others may take a line each.
   * - `hanging`: its one part follows a space, or goes on the next line.
   */
  readonly form: "row" | "list" | "hanging";
  readonly parts: readonly Piece[];
}

export const unaryPrecedence = 100;
export const atomPrecedence = 101;

const nothing: readonly never[] = [];

export const textOfPiece = (piece: Piece): string => (typeof piece === "string" ? piece : piece.text);

function assemble(form: Code["form"], text: string, parts: readonly Piece[], precedence: number): Code {
  let symbols: readonly CodeSymbol[] = nothing;
  for (const part of parts) {
    if (typeof part === "string" || part.symbols.length === 0) continue;
    symbols = symbols.length === 0 ? part.symbols : symbols.concat(part.symbols);
  }
  return { text, precedence, symbols, form, parts };
}

/** Text that is never broken. */
export function atom(text: string, symbols: readonly CodeSymbol[] = nothing): Code {
  return { text, precedence: atomPrecedence, symbols, form: "row", parts: nothing };
}

export const reference = (symbol: CodeSymbol): Code => atom(symbol.name, [symbol]);

export function row(parts: readonly Piece[], precedence = atomPrecedence): Code {
  let text = "";
  for (const part of parts) text += textOfPiece(part);
  return assemble("row", text, parts, precedence);
}

/** A template whose holes keep their symbols and their breaks: code`return ${value};`. */
export function code(texts: TemplateStringsArray, ...holes: readonly Piece[]): Code {
  const parts: Piece[] = [];
  for (let index = 0; index < texts.length; index++) {
    const [text, hole] = [texts[index], holes[index]];
    if (text) parts.push(text);
    if (hole) parts.push(hole);
  }
  return row(parts);
}

/** Parts that stay on one line, as those of a string with holes must. */
export function unbroken(parts: readonly Piece[]): Code {
  const { text, symbols } = row(parts);
  return atom(text, symbols);
}

export function joined(items: readonly Piece[], separator: string): Code {
  return row(items.flatMap((item, index) => (index === 0 ? [item] : [separator, item])));
}

/** Items between brackets, with commas. `padding` stands inside the brackets while they are on one line. */
export function list(open: string, items: readonly Piece[], close: string, padding = ""): Code {
  if (items.length === 0) return atom(open + close);
  let text = "";
  for (const item of items) text = text === "" ? textOfPiece(item) : `${text}, ${textOfPiece(item)}`;
  return assemble("list", open + padding + text + padding + close, [open, ...items, close], atomPrecedence);
}

export const hanging = (part: Code): Code => assemble("hanging", ` ${part.text}`, [part], part.precedence);

export function call(name: Piece, ...operands: readonly Piece[]): Code {
  if (typeof name === "string") return list(`${name}(`, operands, ")");
  return row([name, list("(", operands, ")")]);
}

/** The code, in parentheses if it binds more loosely than `precedence`. */
export function within(inner: Code, precedence: number): Code {
  return inner.precedence >= precedence ? inner : row(["(", inner, ")"]);
}

export function unary(operator: string, operand: Code): Code {
  return row([operator, within(operand, atomPrecedence)], unaryPrecedence);
}

/** An operator that groups from the left. `least` gives another precedence that each side must have. */
export function infix(left: Code, operator: string, right: Code, precedence: number, least?: number): Code {
  const second = hanging(within(right, least ?? precedence + 1));
  return row([within(left, least ?? precedence), ` ${operator}`, second], precedence);
}
