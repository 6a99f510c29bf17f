import type { Diagnostic, Span } from "@fixity/core";
import picocolors from "picocolors";
import { exitCodes } from "../failure.ts";
import { frameOf } from "./frame.ts";
import type { Report } from "./report.ts";
import { counted } from "./wording.ts";

type Colours = ReturnType<typeof picocolors.createColors>;

const mostShown = 50;
const mostNamedVariations = 3;

/** A report's diagnostics, problems and notices, for people. */
export function formatMessages(
  { exitCode, diagnostics = [], problems = [], notices = [], texts, consequence }: Report,
  coloured: boolean,
): string {
  const colours = picocolors.createColors(coloured);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const warnings = diagnostics.filter(({ severity }) => severity !== "error");
  // Warnings must not crowd out the errors.
  const shown = new Set([...errors, ...warnings].slice(0, mostShown));
  const blocks = [
    ...diagnostics
      .filter((each) => shown.has(each))
      .map((each) => formatDiagnostic(each, texts?.get(each.file), colours)),
    ...problems
      .slice(0, mostShown)
      .map(({ code, message, hint }) =>
        [headline("error", message, code, colours), ...notes([hint], colours)].join("\n"),
      ),
  ];
  const hidden = diagnostics.length + problems.length - blocks.length;
  if (hidden > 0) blocks.push(`… and ${hidden} more, which --json lists.`);
  for (const { code, message, hint } of notices) {
    blocks.push([headline("warning", message, code, colours), ...notes(hint.split("\n"), colours)].join("\n"));
  }
  if (exitCode === exitCodes.invalid) blocks.push(`${counted(errors.length, "error")}. ${consequence ?? ""}`.trim());
  return blocks.join(diagnostics.length > 0 ? "\n\n" : "\n");
}

/** Starts with `file:line:column`, which editors and terminals turn into a link. */
function formatDiagnostic(diagnostic: Diagnostic, text: string | undefined, colours: Colours): string {
  const { file, span, related, severity, code, message, hint } = diagnostic;
  const frame = (place: Span | undefined): string[] => {
    const plain = place === undefined || text === undefined ? undefined : frameOf(text, place);
    return plain === undefined ? [] : [paintFrame(plain, severity, colours)];
  };
  const place = span === undefined ? file : `${file}:${span.line}:${span.column}`;
  return [
    `${colours.bold(place)}: ${headline(severity, message, code, colours)}`,
    ...frame(related),
    ...frame(span),
    ...notes([describeVariations(diagnostic), hint], colours),
  ].join("\n");
}

function paintOf(severity: Diagnostic["severity"], colours: Colours): (text: string) => string {
  return (text) => colours.bold(severity === "error" ? colours.red(text) : colours.yellow(text));
}

function headline(severity: Diagnostic["severity"], message: string, code: string, colours: Colours): string {
  return `${paintOf(severity, colours)(severity)}: ${message} ${colours.dim(`[${code}]`)}`;
}

function notes(lines: readonly (string | undefined)[], colours: Colours): string[] {
  return lines.flatMap((line) => (line === undefined ? [] : `  ${colours.cyan(line)}`));
}

/** The library's own colours would highlight the config as JavaScript. */
function paintFrame(frame: string, severity: Diagnostic["severity"], colours: Colours): string {
  const paint = paintOf(severity, colours);
  return frame
    .replace(/^( +\|\s*)(\^+)$/m, (_, gutter: string, marks: string) => gutter + paint(marks))
    .replace(
      /^([> ])([ \d]+\|)/gm,
      (_, arrow: string, gutter: string) => (arrow === ">" ? paint(arrow) : arrow) + colours.dim(gutter),
    );
}

function describeVariations({ variation, otherVariations: others = [] }: Diagnostic): string | undefined {
  if (variation === undefined) return undefined;
  if (others.length === 0) return `In the variation ${variation}.`;
  const named = others.slice(0, mostNamedVariations).join("; ");
  const ending = others.length > mostNamedVariations ? "; …" : ".";
  return `In the variation ${variation}, and ${others.length} more: ${named}${ending}`;
}
