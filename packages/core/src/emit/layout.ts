import { type Code, type CodeSymbol, type Piece, textOfPiece } from "./code.ts";
import { isCode, type Lines } from "./lines.ts";

const lineWidth = 120;

// A level counts as four columns whatever it is indented with, so that `spaces` moves no break.
const levelWidth = 4;

export interface Printed {
  /** Ends in a line break, unless it is empty. */
  readonly text: string;
  /** All that the lines refer to, each once. */
  readonly symbols: readonly CodeSymbol[];
}

/** The width of a piece up to the first place where it can be broken, and whether it has one. */
function headOf(piece: Piece): [width: number, breaks: boolean] {
  if (typeof piece === "string" || piece.parts.length === 0) return [textOfPiece(piece).length, false];
  if (piece.form === "hanging") return [0, true];
  if (piece.form === "list") return [textOfPiece(piece.parts[0] ?? "").length, true];
  return headOfRow(piece.parts);
}

function headOfRow(parts: readonly Piece[]): [width: number, breaks: boolean] {
  let total = 0;
  for (const part of parts) {
    const [width, breaks] = headOf(part);
    total += width;
    if (breaks) return [total, true];
  }
  return [total, false];
}

function wrapWords(paragraph: string, width: number): string[] {
  const lines: string[] = [];
  let start = 0;
  while (paragraph.length - start > width) {
    const before = paragraph.lastIndexOf(" ", start + width);
    const end = before > start ? before : paragraph.indexOf(" ", start + 1);
    if (end < 0) break;
    lines.push(paragraph.slice(start, end));
    start = end + 1;
  }
  return [...lines, paragraph.slice(start)];
}

/** The one place that indents and breaks lines. Most lines fit, and cost no more than their concatenation. */
class Page {
  readonly chunks: string[] = [];
  readonly symbols = new Set<CodeSymbol>();
  readonly #level: string;
  readonly #indents: string[] = [];
  #column = 0;

  constructor(level: string) {
    this.#level = level;
  }

  #indent(depth: number): string {
    this.#indents[depth] ??= this.#level.repeat(depth);
    return this.#indents[depth];
  }

  #line(text: string, depth: number): void {
    if (text !== "") this.chunks.push(this.#indent(depth), text);
    this.chunks.push("\n");
  }

  add(lines: Lines, depth: number): void {
    if (lines === undefined) return;
    if (typeof lines === "string") this.#line(lines, depth);
    else if (isCode(lines)) this.#addCode(lines, depth);
    else if (!("layout" in lines)) for (const each of lines) this.add(each, depth);
    else if (lines.layout === "indented") this.add(lines.lines, depth + 1);
    else if (lines.layout === "either") this.add(fits(lines.line, depth) ? lines.line : lines.otherwise(), depth);
    else if (lines.layout === "paragraphs") this.#addParagraphs(lines.groups, depth);
    else if (lines.layout === "comment") this.#addComment(lines.paragraphs, depth);
    else {
      for (const symbol of lines.symbols) this.symbols.add(symbol);
      this.chunks.push(this.#level === "\t" ? lines.text : lines.text.replaceAll("\t", this.#level));
    }
  }

  #addParagraphs(groups: readonly (readonly Lines[])[], depth: number): void {
    const start = this.chunks.length;
    for (const group of groups) {
      let followsOneLiner = false;
      for (const item of group) {
        const isOneLiner = isCode(item) && fits(item, depth);
        const before = this.chunks.length;
        if (before > start && !(followsOneLiner && isOneLiner)) this.chunks.push("\n");
        const afterGap = this.chunks.length;
        this.add(item, depth);
        // An item without lines needs no gap.
        if (this.chunks.length === afterGap) this.chunks.length = before;
        followsOneLiner = isOneLiner;
      }
    }
  }

  #addComment(texts: readonly string[], depth: number): void {
    // A unit's symbol could end the comment, or where comments nest, start another.
    const paragraphs = texts.map((text) => (text.includes("*") ? text.replace(/\*(?=\/)|(?<=\/)\*/g, "&#42;") : text));
    const room = lineWidth - depth * levelWidth;
    const [first = ""] = paragraphs;
    if (paragraphs.length === 1 && first.length + "/**  */".length <= room) {
      this.#line(`/** ${first} */`, depth);
      return;
    }
    for (const [index, paragraph] of paragraphs.entries()) {
      this.#line(index === 0 ? "/**" : " *", depth);
      for (const line of wrapWords(paragraph, room - " * ".length)) this.#line(` * ${line}`, depth);
    }
    this.#line(" */", depth);
  }

  #addCode(line: Code, depth: number): void {
    for (const symbol of line.symbols) this.symbols.add(symbol);
    if (fits(line, depth)) {
      this.#line(line.text, depth);
      return;
    }
    this.chunks.push(this.#indent(depth));
    this.#column = depth * levelWidth;
    this.#write(line, depth, 0);
    this.chunks.push("\n");
  }

  #breakLine(depth: number): void {
    this.chunks.push("\n", this.#indent(depth));
    this.#column = depth * levelWidth;
  }

  /** `trailing` is the width of what must follow on the same line. */
  #write(piece: Piece, depth: number, trailing: number): void {
    const text = textOfPiece(piece);
    if (typeof piece === "string" || piece.parts.length === 0 || this.#column + text.length + trailing <= lineWidth) {
      this.chunks.push(text);
      this.#column += text.length;
    } else if (piece.form === "row") {
      for (const [index, part] of piece.parts.entries()) {
        const [width, breaks] = headOfRow(piece.parts.slice(index + 1));
        this.#write(part, depth, breaks ? width : width + trailing);
      }
    } else if (piece.form === "list") this.#writeList(piece.parts, depth);
    else this.#writeHanging(piece.parts[0] ?? "", depth, trailing);
  }

  #writeList(parts: readonly Piece[], depth: number): void {
    const [open = "", ...items] = parts;
    const close = items.pop() ?? "";
    this.#write(open, depth, 0);
    for (const item of items) {
      this.#breakLine(depth + 1);
      this.#write(item, depth + 1, ",".length);
      this.chunks.push(",");
    }
    this.#breakLine(depth);
    this.#write(close, depth, 0);
  }

  #writeHanging(part: Piece, depth: number, trailing: number): void {
    const fitsOnNextLine = (depth + 1) * levelWidth + textOfPiece(part).length + trailing <= lineWidth;
    // A call that has to be broken anyway opens on this line.
    const isCall = typeof part !== "string" && (part.form === "list" || isList(part.parts.at(-1)));
    if (!fitsOnNextLine && isCall && this.#column + 1 + headOf(part)[0] <= lineWidth) {
      this.#write(" ", depth, 0);
      this.#write(part, depth, trailing);
    } else {
      this.#breakLine(depth + 1);
      this.#write(part, depth + 1, trailing);
    }
  }
}

const isList = (piece: Piece | undefined): boolean => typeof piece === "object" && piece.form === "list";

const fits = ({ text }: Code, depth: number): boolean => depth * levelWidth + text.length <= lineWidth;

/** Indents with tabs, or with that many `spaces`, and breaks what passes 120 columns. */
export function print(lines: Lines, spaces?: number): Printed {
  const page = new Page(spaces === undefined ? "\t" : " ".repeat(spaces));
  page.add(lines, 0);
  return { text: page.chunks.join(""), symbols: [...page.symbols] };
}
