/** Every diagnostic code, with what it means. Codes are stable: tools may match on them. */
export const diagnosticCodes = {
  syntax: "The text is neither JSON nor GDDL.",
  "guessed-encoding": "A warning: the file is not Unicode, and a name depends on which code page it is in.",
  "duplicate-key": "A key appears twice in one object.",
  "bad-reference": "A GDDL reference leads nowhere, or back to itself.",
  "ambiguous-reference": "A warning: a GDDL reference, such as `[^1]`, can be read in two ways.",
  "limit-exceeded": "The config is larger than Fixity reads.",
  "bad-variation": "A variation is malformed.",
  "unused-variation": "A warning: a variation's key is in no text value.",
  "unknown-key": "A key has no meaning at this place.",
  "missing-key": "A required key is absent.",
  "wrong-type": "A value has the wrong type.",
  "unknown-value": "A value is not one of the choices.",
  "unknown-kind": "The catalog has no such kind.",
  "unknown-unit": "There is no such unit, or it is of another kind.",
  "unknown-constant": "The catalog has no such constant.",
  "bad-date": "An `epoch`, or a constant's date, is no usable instant in ISO 8601.",
  "bad-expression": "A unit expression cannot be read, or gives no usable size.",
  "wrong-dimension": "A unit or a relation has the wrong dimension.",
  "unit-conflict": "Two units would share a name, a symbol, a constant or an extension.",
  "bad-relation": "A relation is not of the form `C = A * B` or `C = A / B`, or can give no operator.",
  "relation-conflict": "Two relations give one operator two result types.",
  "level-conflict": "A level's `rootPower` goes against the catalog, or against another level.",
  "uncertainty-conflict": "A module has both kinds of uncertainty, or a point has one that its difference lacks.",
  "bad-name": "A name or a symbol is not valid.",
  "reserved-name": "The target, or Windows, cannot use this name.",
  "duplicate-name": "Two classes or two modules share a name.",
  "out-of-range": "A number is out of its range, as a `oneValue` that its type cannot hold is.",
  "display-out-of-range": "A warning: a class cannot hold one of its display unit.",
  "nan-never-throws": "A warning: `nan` is `throw` in a class that does not check for overflow, and so gives 0.",
  "ambiguous-storage": "A quantity has both `number` and `floatType`.",
  "missing-class": "A link names no class.",
  "wrong-kind": "A link names a class of another kind.",
  "extension-conflict": "Two classes of one kind both create extensions.",
  "needs-text": "A feature works on text, which `text` leaves out.",
  "float-in-lockstep": "A class computes in floats, which `lockstep` rules out.",
  "unknown-target": "`targets` names a target that is not available.",
  "bad-option": "A target's options are not valid.",
  "emitter-failed": "An emitter threw, or returned something unusable.",
} as const;

export type DiagnosticCode = keyof typeof diagnosticCodes;

/** A place in a config's text. Lines and columns count from 1, and offsets from 0, in UTF-16 code units. */
export interface Span {
  readonly line: number;
  readonly column: number;
  readonly offset: number;
  readonly length: number;
}

export interface Location {
  readonly file: string;
  /** Absent where the config was an object, or the problem concerns the whole file. */
  readonly span?: Span;
  /** The way to the value from the config's root, such as `numbers[0].oneValue`. */
  readonly path?: string;
  /** The variation that produced the value, such as `%ONE% = 300`. */
  readonly variation?: string;
}

export interface Diagnostic extends Location {
  /** A `DiagnosticCode`, or an emitter's own. */
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  /** The likely fix. */
  readonly hint?: string;
  /** Another place in the same file that is part of the problem, such as the first of two equal keys. */
  readonly related?: Span;
  /** The variations besides `variation` that go wrong at this place in the same way. */
  readonly otherVariations?: readonly string[];
}

export function errorAt(location: Location, code: DiagnosticCode, message: string, hint?: string): Diagnostic {
  return { code, severity: "error", message, ...(hint === undefined ? {} : { hint }), ...location };
}

export function warningAt(location: Location, code: DiagnosticCode, message: string, hint?: string): Diagnostic {
  return { ...errorAt(location, code, message, hint), severity: "warning" };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

/** Equal for the diagnostics with one code at one place. */
export function identityOf({ file, span, path, code }: Diagnostic): string {
  return `${file} ${span?.offset ?? path} ${code}`;
}

/** Keeps the first of each diagnostic that several variations repeat, and sorts by position within each file. */
export function distinctDiagnostics(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const ranks = new Map<string, Map<string, number>>();
  const groups = new Map<string, { first: Diagnostic; variations: Set<string> }>();
  for (const diagnostic of diagnostics) {
    const { message, variation, otherVariations = [] } = diagnostic;
    // A message may quote a varied value, so the nth message at a place counts as the same in every variation.
    const place = `${identityOf(diagnostic)} ${variation}`;
    const messages = ranks.get(place) ?? new Map<string, number>();
    ranks.set(place, messages.set(message, messages.get(message) ?? messages.size));
    const identity = `${identityOf(diagnostic)} ${variation === undefined} ${messages.get(message)}`;
    const group = groups.get(identity) ?? { first: diagnostic, variations: new Set() };
    groups.set(identity, group);
    for (const each of variation === undefined ? [] : [variation, ...otherVariations]) group.variations.add(each);
  }
  const files = [...new Set(diagnostics.map(({ file }) => file))];
  const offsetOf = (diagnostic: Diagnostic): number => diagnostic.span?.offset ?? 0;
  return Array.from(groups.values(), ({ first, variations }) =>
    variations.size > 1 ? { ...first, otherVariations: [...variations].slice(1) } : first,
  ).sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || offsetOf(a) - offsetOf(b));
}
