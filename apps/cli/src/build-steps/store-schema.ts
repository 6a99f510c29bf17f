import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { configJsonSchema, type DescribedTarget } from "@fixity/core/internal";
import type { KotlinOptions } from "@fixity/emitter-kotlin";
import type { TypeScriptOptions } from "@fixity/emitter-typescript";
import { builtInNames, loadBuiltIn } from "../built-in-emitters.ts";
import { schemaFile } from "../commands/schema.ts";

const optionDescriptions: Readonly<Record<string, DescribedTarget["descriptions"]>> = {
  kotlin: {
    serialization: "Also generates serializers for kotlinx.serialization, on which the output then depends.",
    platform: "With `common`, the output is for Kotlin Multiplatform.",
    java: "The oldest Java to run on. A module with a 64-bit class needs Java 9, unless this is 8.",
    javaCallers: "Makes the classes callable from Java, which needs Kotlin 2.4.",
  } satisfies Record<keyof KotlinOptions, string>,
  typescript: {
    style: "With `primitives`, a value is its raw number under an opaque type, and operations are plain functions.",
    importExtension: "How imports end: `js` for tsc, `ts` to run the sources in Node or Deno, and `none` for Jest.",
  } satisfies Record<keyof TypeScriptOptions, string>,
};

/** A step of the build, so that neither the descriptions nor zod's converter are in the program. */
export async function storeSchema(folder: string): Promise<void> {
  const targets = (await loadBuiltIn(builtInNames)).map(({ name, options }) => ({
    name,
    options,
    descriptions: optionDescriptions[name],
  }));
  return writeFile(join(folder, schemaFile), `${JSON.stringify(configJsonSchema(targets), null, 2)}\n`);
}
