import { warnOfGuessedNames } from "./config/guessed-names.ts";
import { readConfig } from "./config/read-config.ts";
import { type Diagnostic, distinctDiagnostics, errorAt, hasErrors } from "./diagnostics/diagnostic.ts";
import { Source } from "./diagnostics/source.ts";
import { mebibytes } from "./diagnostics/wording.ts";
import { buildModule, buildOutline } from "./model/build-module.ts";
import { warnOfDisplayUnits } from "./model/display-range.ts";
import { checkConstants } from "./model/listed-constants.ts";
import type { Module } from "./model/model.ts";
import { type Decoded, decodeText } from "./syntax/decode.ts";
import { limits } from "./syntax/limits.ts";
import { readDocument } from "./syntax/read-document.ts";

export interface LoadOptions {
  /** The name that diagnostics give the config. */
  readonly file?: string;
  /** Told the counts over all variations before those are validated, so that a caller can prepare for a long run. */
  readonly onSize?: (size: { readonly modules: number; readonly classes: number }) => void;
}

export interface LoadResult {
  /** One for each variation, and none unless the config is valid. */
  readonly modules: readonly Module[];
  readonly diagnostics: readonly Diagnostic[];
  /**
   * For an invalid config, a stand-in for each variation, in which an emitter can still find the names that it refuses.
   * They stop at 2,000 classes in all.
   */
  readonly outlines?: readonly Module[];
  /** The first of `outlines`. */
  readonly outline?: Module;
  /** The decoded text, to which the diagnostics' spans refer. */
  readonly text: string;
}

/** Reads a JSON or GDDL config, from its text or its bytes. Bad input gives diagnostics, never an exception. */
export function loadConfig(input: string | Uint8Array, { file = "config", onSize }: LoadOptions = {}): LoadResult {
  if (input.length > limits.size) {
    const diagnostic = errorAt({ file }, "limit-exceeded", `A config may take ${mebibytes(limits.size)} at most.`);
    return { modules: [], diagnostics: [diagnostic], text: "" };
  }
  const decoded: Decoded = typeof input === "string" ? { text: input } : decodeText(input);
  const text = decoded.text.replace(/^\uFEFF/, "");
  const source = new Source(file, text);
  const found: Diagnostic[] = [];
  const document = readDocument(source, found);
  const configs = document === undefined ? [] : readConfig(document, source, found, onSize);

  if (hasErrors(found)) {
    // Every variation has the same number of classes.
    const classCount = Math.max(1, configs[0]?.directory.entries.length ?? 0);
    const outlines = configs.slice(0, Math.ceil(limits.classesPerModule / classCount)).map(buildOutline);
    const [outline] = outlines;
    return {
      modules: [],
      diagnostics: distinctDiagnostics(found),
      ...(outline && { outline, outlines }),
      text,
    };
  }
  const modules = configs.map((config) => {
    const module = buildModule(config);
    found.push(...warnOfDisplayUnits(module, config));
    found.push(...checkConstants(module));
    return module;
  });
  if (hasErrors(found)) return { modules: [], diagnostics: distinctDiagnostics(found), text };
  const warnings = decoded.isGuess ? configs.flatMap((config) => [...warnOfGuessedNames(config)]) : [];
  return { modules, diagnostics: distinctDiagnostics([...found, ...warnings]), text };
}

/** Reads a config that is already an object. Give a `oneValue` above 2⁵³ as a `bigint` or a string. */
export function loadConfigObject(config: unknown, options: LoadOptions = {}): LoadResult {
  let text: string;
  try {
    text = JSON.stringify(config ?? null, (_, value: unknown) => exactInJson(value)) ?? "null";
  } catch (error) {
    const message = `The config is not plain data: ${error instanceof Error ? error.message : error}`;
    const diagnostic = errorAt({ file: options.file ?? "config" }, "syntax", message);
    return { modules: [], diagnostics: [diagnostic], text: "" };
  }
  const result = loadConfig(text, options);
  return {
    ...result,
    diagnostics: result.diagnostics.map(({ span: _, related: __, ...diagnostic }) => diagnostic),
    text: "",
  };
}

/** JSON has no `bigint`, and would print `2 ** 62` as a nearby shorter decimal. */
function exactInJson(value: unknown): unknown {
  const isLargeInteger = typeof value === "number" && Number.isInteger(value) && !Number.isSafeInteger(value);
  return typeof value === "bigint" || isLargeInteger ? `${BigInt(value)}` : value;
}
