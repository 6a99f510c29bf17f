import * as z from "zod/mini";

export const optionsSchema = z.strictObject({
  /** With `primitives`, a value is its raw number under an opaque type, and operations are functions. */
  style: z._default(z.enum(["classes", "primitives"]), "classes"),
  /** How the generated files name each other in imports. */
  importExtension: z._default(z.enum(["js", "ts", "none"]), "js"),
});

export type TypeScriptOptions = z.output<typeof optionsSchema>;

export type Style = TypeScriptOptions["style"];

/** For a program that calls the emitter itself, and leaves out some options or all. */
export const withDefaults = (options: unknown): TypeScriptOptions => optionsSchema.parse(options ?? {});
