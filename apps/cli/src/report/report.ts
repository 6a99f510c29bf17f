import type { Diagnostic } from "@fixity/core";
import { type ExitCode, Failure, type Problem } from "../failure.ts";

export interface FileReport {
  /** Absolute. */
  readonly path: string;
  readonly status: "written" | "unchanged" | "removed" | "changed" | "missing" | "stale";
  readonly module?: string;
  readonly target?: string;
}

/** A warning about the run, which has no place in a config. Its code is stable. */
export interface Notice {
  readonly code: "replaced-fixie";
  readonly message: string;
  readonly hint: string;
}

/** What came of a run, for people or for tools. */
export interface Report {
  readonly exitCode: ExitCode;
  readonly diagnostics?: readonly Diagnostic[];
  /** The text of each file that the diagnostics point into. */
  readonly texts?: ReadonlyMap<string, string>;
  readonly problems?: readonly Problem[];
  readonly notices?: readonly Notice[];
  readonly files?: readonly FileReport[];
  /** What the errors have prevented. */
  readonly consequence?: string;
  /** A command's own fields of the JSON. */
  readonly data?: Readonly<Record<string, unknown>>;
  /** Lines for people. */
  readonly summary?: readonly string[];
}

/** Anything but a `Failure` is a bug, and is thrown on. */
export function reportOfFailure(error: unknown): Report {
  if (!(error instanceof Failure)) throw error;
  return { exitCode: error.exitCode, problems: error.problems };
}
