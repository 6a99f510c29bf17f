import type { Diagnostic, Module } from "@fixity/core";
import { checkClassNames, type EmitContext, errorAt, namedTypesOf, scalarTypes } from "@fixity/core/emit";
import { serializerNameOf } from "./declarations/serializers.ts";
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

export function checkNames(module: Module, { tests, options }: EmitContext<KotlinOptions>): Diagnostic[] {
  // The JVM names a class after each file, and each class has a test.
  const derivedNames = new Set(
    namedTypesOf(module).flatMap(({ name }) => [
      `${name}Kt`,
      ...(tests ? [`Test${name}`] : []),
      ...(options.serialization ? [serializerNameOf(name)] : []),
    ]),
  );
  if (tests && module.classes.some((each) => "uncertain" in each && each.uncertain))
    derivedNames.add("TestUncertainDouble");
  if ((module.dynamic ?? module.precise) !== undefined) derivedNames.add("Pair");
  // The dynamic class is written by hand, so an import in its file would hide it.
  const [besideDynamic, besidePrecise] = ["Quantity", "PreciseQuantity"].map((type) =>
    library.get(type).uses.map(({ name }) => name),
  );
  const diagnostics = checkClassNames(module, "Kotlin", {
    keywords: hardKeywords,
    isTaken: (type) =>
      namesInUse.has(type.name) ||
      derivedNames.has(type.name) ||
      (type === module.dynamic && besideDynamic?.includes(type.name)) ||
      (type === module.precise && besidePrecise?.includes(type.name)) ||
      (module.random !== undefined && type.name === "Regex"),
    // Within a number class, an extension hides a type or a package of its name.
    isTakenAsExtension: (name) =>
      propertiesInUse.includes(name) || (/^[A-Z]|^(java|kotlin)$/.test(name) && namesInUse.has(name)),
  });
  const [root] = module.packageName.split(".");
  if (root === "java" || root === "kotlin") {
    diagnostics.push(
      errorAt(
        module.locations.packageName,
        "reserved-name",
        `Packages under \`${root}\` are reserved for the platform.`,
      ),
    );
  }
  const target = module.targets.get("kotlin");
  if (options.serialization && module.text === false) {
    const message = 'The option `serialization` works on JSON, which `"text": false` leaves out.';
    const location = target?.locate(["serialization"]) ?? module.locations.name;
    diagnostics.push(errorAt(location, "needs-text", message, "Remove `text` or `serialization`."));
  }
  return diagnostics;
}
