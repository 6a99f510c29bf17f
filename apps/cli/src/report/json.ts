import type { Diagnostic, Span } from "@fixity/core";
import type { Report } from "./report.ts";

// docs/cli.md promises this format, so each field is named here, and none gets in by being added to core.

const spanFields = (span: Span | undefined): Span | undefined =>
  span && { line: span.line, column: span.column, offset: span.offset, length: span.length };

function diagnosticFields(diagnostic: Partial<Diagnostic>): Partial<Diagnostic> {
  const { severity = "error", code, message, hint, file, span, related, path, variation, otherVariations } = diagnostic;
  const place = { file, span: spanFields(span), related: spanFields(related), path };
  return { severity, code, message, hint, ...place, variation, otherVariations };
}

export function formatJson(report: Report): string {
  const { exitCode, diagnostics = [], problems = [], notices = [], files = [], data } = report;
  const warnings = notices.map((notice): Partial<Diagnostic> => ({ ...notice, severity: "warning" }));
  return JSON.stringify({
    version: 1,
    exitCode,
    diagnostics: [...diagnostics, ...problems, ...warnings].map(diagnosticFields),
    files: files.map(({ path, status, module, target }) => ({ path, status, module, target })),
    ...data,
  });
}
