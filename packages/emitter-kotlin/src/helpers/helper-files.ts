import { identifiersIn, SnippetLibrary } from "@fixity/core";
import type { ModuleScope } from "../scope.ts";
import { simpleName } from "../syntax/names.ts";
import arithmeticSource from "./arithmetic.kt.snippets";
import commonSource from "./common.kt.snippets";
import exactSource from "./exact.kt.snippets";
import expressionsSource from "./expressions.kt.snippets";
import notationSource from "./notation.kt.snippets";
import readingSource from "./reading.kt.snippets";
import serializationSource from "./serialization.kt.snippets";

const namePattern = /^(?:internal|private) (?:open |enum |inline )?(?:fun|const val|class|interface) (?:<T> )?(\w+)/m;

/** Each may use those after it. */
export const helperLibraries = {
  FixitySerialization: new SnippetLibrary(serializationSource, namePattern),
  FixityUnits: new SnippetLibrary(expressionsSource, namePattern),
  FixityText: new SnippetLibrary([notationSource, readingSource, exactSource].join("\n"), namePattern),
  FixityArithmetic: new SnippetLibrary(arithmeticSource, namePattern),
  /** Stands in for what only Java has. */
  FixityCommon: new SnippetLibrary(commonSource, namePattern),
} as const;

/** What is imported from Java in place of a helper of the same name. */
function importsFromJava({ platform, options, model }: ModuleScope): string[] {
  if (platform.isCommon) return [];
  // Java 9's is faster, which only a 64-bit class would notice.
  const hasWideClass = model.classes.some(({ storage }) => storage.kind === "fixed" && storage.type.bits === 64);
  return [...(hasWideClass && options.java !== 8 ? ["java.lang.Math.multiplyHigh"] : []), "java.math.BigInteger"];
}

const importable = [
  ...["abs", "floor", "sign", "sqrt", "truncate", "withSign"].map((name) => `kotlin.math.${name}`),
  "kotlin.time.Duration",
  "kotlin.time.DurationUnit",
  ...`KSerializer SerializationException descriptors.SerialDescriptor descriptors.buildClassSerialDescriptor
  descriptors.element encoding.CompositeDecoder encoding.Decoder encoding.Encoder encoding.decodeStructure
  encoding.encodeStructure`
    .split(/\s+/)
    .map((name) => `kotlinx.serialization.${name}`),
];

/** Always in scope, unless one of the module's classes has the same name. */
const implicit = ["kotlin.Pair", "kotlin.Unit", "kotlin.text.Regex"];

export interface HelperFile {
  readonly name: string;
  readonly body: string;
  readonly imports: readonly string[];
}

/** The helpers that the module uses, and those that they use in turn. */
export function selectHelpers(scope: ModuleScope): HelperFile[] {
  const { helpers, classNames } = scope;
  const fromJava = importsFromJava(scope);
  const wanted = new Set(helpers);
  const hidden = implicit.filter((name) => classNames.has(simpleName(name)));
  return Object.entries(helperLibraries).map(([name, library]) => {
    const body = library
      .select(wanted)
      .filter((helper) => !fromJava.map(simpleName).includes(helper.name))
      .map(({ text }) => `${text}\n`)
      .join("\n");
    const used = identifiersIn(body);
    for (const identifier of used) wanted.add(identifier);
    // The text helpers have members named like functions of kotlin.math.
    if (name !== "FixityArithmetic") used.delete("sign");
    if (!/[^.]\babs\([^)]/.test(body)) used.delete("abs");
    return {
      name,
      body,
      imports: [...fromJava, ...importable, ...hidden].filter((each) => used.has(simpleName(each))).sort(),
    };
  });
}
