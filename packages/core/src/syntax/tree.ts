import type { TextRange } from "../diagnostics/source.ts";

interface Substituted {
  /** The substitutions that a variation made in it. */
  readonly variation?: string;
}

export type Literal = TextRange &
  (
    | ({ readonly type: "null" } & Substituted)
    | { readonly type: "boolean"; readonly value: boolean }
    | ({ readonly type: "string"; readonly value: string } & Substituted)
    | {
        readonly type: "number";
        /** As written, so nothing is rounded. Hexadecimal is turned to decimal, `.NaN` and `.Inf` to their names. */
        readonly text: string;
      }
  );

interface ListOf<Item> extends TextRange {
  readonly type: "list";
  readonly items: readonly Item[];
}

export interface Entry<Value> {
  readonly key: TextRange;
  readonly value: Value;
}

interface MapOf<Value> extends TextRange {
  readonly type: "map";
  readonly entries: ReadonlyMap<string, Entry<Value>>;
}

export interface Position {
  readonly index: number;
  readonly fromEnd: boolean;
}

export type Subscript = TextRange &
  (
    | { readonly step: "item"; readonly at: Position }
    | { readonly step: "range"; readonly from?: Position; readonly to?: Position; readonly inclusive: boolean }
  );

export type PathStep = { readonly step: "parent" } | { readonly step: "key"; readonly key: string } | Subscript;

export interface Reference extends TextRange {
  readonly type: "reference";
  readonly absolute: boolean;
  readonly path: readonly PathStep[];
}

/** A value as it was written. */
export type ParsedNode = Literal | Reference | ListOf<ParsedNode> | MapOf<ParsedNode>;

/** A value whose references have been followed. */
export type SyntaxNode = Literal | ListOf<SyntaxNode> | MapOf<SyntaxNode>;
