import { type Machine, scalarTypes } from "@fixity/core/emit";
import type { KotlinOptions } from "./options.ts";

/** What differs between output for the JVM and output for every Kotlin platform. */
export interface Platform {
  readonly sourceSets: { readonly main: string; readonly test: string };
  /** Whether the output has to do without Java, and to give the JVM's results on JavaScript. */
  readonly isCommon: boolean;
  readonly machine: Machine;
  readonly testAnnotation: string;
  /** The packages whose names need no import. */
  readonly defaultImports: readonly string[];
}

const integers = {
  representation: "words",
  types: [scalarTypes.int32, scalarTypes.int64, scalarTypes.uint64],
} as const;

export const platforms: Readonly<Record<KotlinOptions["platform"], Platform>> = {
  jvm: {
    sourceSets: { main: "main", test: "test" },
    isCommon: false,
    machine: { integers, hasSingleFloats: true, trapsDivisionByZero: true },
    testAnnotation: "org.junit.jupiter.api.Test",
    defaultImports: ["kotlin", "kotlin.collections", "kotlin.jvm"],
  },
  common: {
    sourceSets: { main: "commonMain", test: "commonTest" },
    isCommon: true,
    // On JavaScript, a Float has a Double's bits, and an Int over zero is zero.
    machine: { integers, hasSingleFloats: false, trapsDivisionByZero: false },
    testAnnotation: "kotlin.test.Test",
    defaultImports: ["kotlin", "kotlin.collections"],
  },
};
