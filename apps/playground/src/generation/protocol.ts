import type { Diagnostic, GeneratedFile, ModuleExplanation } from "@fixity/core";

export type Style = "classes" | "primitives";

/** Kotlin, or a style of TypeScript. */
export type Flavor = "kotlin" | Style;

export type ClassFacts = ModuleExplanation["classes"][number];

export interface Request {
  readonly config: string;
  readonly flavor: Flavor;
  /** Which variation to generate. The first takes the place of one that the config does not have. */
  readonly moduleIndex: number;
}

export interface Output extends Request {
  readonly moduleName: string;
  /** Of every variation. */
  readonly moduleNames: readonly string[];
  readonly classes: readonly ClassFacts[];
  readonly files: readonly GeneratedFile[];
}

export interface Generation {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent after an error. */
  readonly output?: Output;
}
