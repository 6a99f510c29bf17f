import type { GeneratedFile } from "@fixity/core";

export const limits = { seconds: 5, lines: 500, lineLength: 2000 };

export const programPath = "main.ts";

/** A program, and the generated module in whose folder it lies. */
export interface Project {
  readonly program: string;
  readonly files: readonly GeneratedFile[];
}

export interface CompileError {
  readonly from: number;
  readonly to: number;
  readonly line: number;
  readonly message: string;
  /** The compiler's further reasons. */
  readonly detail: string;
}

/** Without a `script`, the program has errors that cannot be left out. */
export interface Build {
  readonly script?: string;
  readonly linesLeftOut: readonly number[];
}

/** What a running program tells the page. */
export interface Report {
  readonly type: "started" | "log" | "error" | "done";
  readonly text?: string;
}
