import type { DiagnosticCode } from "../diagnostics/diagnostic.ts";
import type { TextRange } from "../diagnostics/source.ts";

/** Ends the reading of a text. It never leaves `readDocument`, which turns it into a diagnostic. */
export class ReadFailure extends Error {
  readonly code: DiagnosticCode;
  readonly range: TextRange;
  readonly hint: string | undefined;

  constructor(code: DiagnosticCode, range: TextRange, message: string, hint?: string) {
    super(message);
    this.code = code;
    this.range = range;
    this.hint = hint;
  }
}
