import type { Diagnostic, Module } from "@fixity/core";
import { checkClassNames, classNamesOf, type EmitContext, errorAt, scalarTypes } from "@fixity/core/emit";
import { serializerNameOf } from "./declarations/serializers.ts";
import { javaKeywords } from "./java/keywords.ts";
import { library } from "./library.ts";
import type { KotlinOptions } from "./options.ts";
import { hardKeywords } from "./syntax/names.ts";
import { scalarName } from "./syntax/types.ts";

/** What generated code names without an import, and a class of the same name would hide. */
const namesInUse: ReadonlySet<string> = new Set([
  ...Object.values(scalarTypes)
    .map(scalarName)
    .flatMap((name) => [name, `${name}Array`]),
  ...`Any Array ArithmeticException Boolean Char Companion Comparable ExperimentalUnsignedTypes Iterable JvmInline JvmName
  List Map Notation Nothing NumberFormatException OptIn RuntimeException String ValueNotation`.split(/\s+/),
  ...`decimals decimalSeparator deviate element groupSeparator index init it java json k kotlin kotlinx
  operation org quantity random raw result significantDigits size standardUncertainty text to total unit upperHalves useName
  value values`.split(/\s+/),
]);

/** Members of the numbers that an extension would be declared on, and extensions that programs import beside ours. */
const propertiesInUse =
  "absoluteValue days hours microseconds milliseconds minutes nanoseconds raw seconds sign ulp value".split(" ");

function checkPackage({ packageName, locations }: Module, options: KotlinOptions): Diagnostic[] {
  const refuse = (message: string): Diagnostic[] => [errorAt(locations.packageName, "reserved-name", message)];
  const segments = packageName.split(".");
  const [root] = segments;
  if (root === "java" || root === "kotlin") return refuse(`Packages under \`${root}\` are reserved for the platform.`);
  const keyword = options.javaCallers ? segments.find((segment) => javaKeywords.has(segment)) : undefined;
  return keyword === undefined
    ? []
    : refuse(`\`${keyword}\` is a keyword in Java, which could not import the package.`);
}

const isUsedBy = (type: string, name: string): boolean => library.get(type).uses.some((use) => use.name === name);

export function checkNames(module: Module, { tests, options }: EmitContext<KotlinOptions>): Diagnostic[] {
  // The JVM names a class after each file, with a capital, and each class has a test.
  const derivedNames = new Set(
    classNamesOf(module).flatMap((name) => [
      `${name.replace(/^[a-z]/, (first) => first.toUpperCase())}Kt`,
      ...(tests ? [`Test${name}`] : []),
      ...(options.serialization ? [serializerNameOf(name)] : []),
    ]),
  );
  if ((module.dynamic ?? module.precise) !== undefined) derivedNames.add("Pair");
  const diagnostics = checkClassNames(module, "Kotlin", {
    keywords: hardKeywords,
    isTaken: (type) =>
      namesInUse.has(type.name) ||
      derivedNames.has(type.name) ||
      // The dynamic classes are written by hand, so an import in their files would hide them.
      (type === module.dynamic && isUsedBy("Quantity", type.name)) ||
      (type === module.precise && isUsedBy("PreciseQuantity", type.name)) ||
      (module.random !== undefined && type.name === "Regex"),
    // Within a number class, an extension hides a type or a package of its name.
    isTakenAsExtension: (name) =>
      propertiesInUse.includes(name) || (/^[A-Z]|^(java|kotlin)$/.test(name) && namesInUse.has(name)),
  });
  if (options.javaCallers && diagnostics.length === 0)
    diagnostics.push(...checkClassNames(module, "Java", { keywords: javaKeywords, isTaken: () => false }));
  return [...diagnostics, ...checkPackage(module, options)];
}
