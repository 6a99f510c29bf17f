import * as z from "zod/mini";

export const optionsSchema = z.strictObject({
  /** Also generates serializers for kotlinx.serialization, on which the output then depends. */
  serialization: z._default(z.boolean(), false),
  /** With `common`, the output is for Kotlin Multiplatform. */
  platform: z._default(z.enum(["jvm", "common"]), "jvm"),
  /** The oldest Java that the output must run on. Before 9, it brings its own 128-bit product. */
  java: z.optional(z.int().check(z.gte(8, "it must be 8 or later"))),
  /** Makes the classes callable from Java, which needs Kotlin 2.4. */
  javaCallers: z.optional(z.boolean()),
});

export type KotlinOptions = z.output<typeof optionsSchema>;
