import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import type { Source } from "../diagnostics/source.ts";
import { parse } from "./parse.ts";
import { ReadFailure } from "./read-failure.ts";
import { resolveReferences } from "./references.ts";
import type { SyntaxNode } from "./tree.ts";

/** The tree of a JSON or GDDL text, or nothing if `diagnostics` gained the reason why it cannot be read. */
export function readDocument(source: Source, diagnostics: Diagnostic[]): SyntaxNode | undefined {
  try {
    return resolveReferences(parse(source, diagnostics), source, diagnostics);
  } catch (error) {
    if (!(error instanceof ReadFailure)) throw error;
    diagnostics.push(errorAt(source.locate(error.range), error.code, error.message, error.hint));
    return undefined;
  }
}
