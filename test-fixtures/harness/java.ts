import { delimiter, join } from "node:path";
import type { GeneratedFile, Module } from "@fixity/core";
import { type Member, programOf, type Type } from "@fixity/core/emit";
import { writeFiles } from "./files.ts";
import type { KotlinProject } from "./kotlin-project.ts";
import { outputOf, run } from "./processes.ts";

/** Java sources, against the classes of a Kotlin project that has been tested. */
export function javaBeside(project: KotlinProject) {
  const cwd = project.folder;
  const classPath = [join(cwd, "target/java"), project.classPath()].join(delimiter);
  const javac = (files: readonly GeneratedFile[]) => {
    writeFiles(join(cwd, "java"), files);
    const paths = files.map(({ path }) => join("java", path));
    return run("javac", ["-encoding", "UTF-8", "-Xmaxerrs", "999", "-cp", classPath, "-d", "target/java", ...paths], {
      cwd,
    });
  };
  const java = (mainClass: string, ...args: string[]) =>
    outputOf("java", ["-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-cp", classPath, mainClass, ...args]);
  return { javac, java };
}

const primitives = { 8: "byte", 16: "short", 32: "int", 64: "long" };
const plainTypes = {
  text: "String",
  storedJson: "String",
  character: "char",
  flag: "boolean",
  count: "int",
  bytes: "byte[]",
  nothing: "void",
  notation: "NumberNotation",
  random: "kotlin.random.Random",
};
const boxes = { int: "Integer", char: "Character", double: "Double" };

/** The types that docs/java.md promises. */
function javaTypeOf(type: Type): string {
  switch (type.category) {
    case "integer":
      return primitives[type.bits];
    case "float":
      return type.bits === 32 ? "float" : "double";
    case "duration":
      return "java.time.Duration";
    case "plain":
      return plainTypes[type.name];
    case "unit":
      return type.kind.enumName;
    case "json":
      return "String";
    case "optional":
      return boxes[javaTypeOf(type.present)] ?? javaTypeOf(type.present);
    case "list":
      return `java.util.List<${javaTypeOf(type.item)}>`;
    case "elements":
      return `Iterable<${type.element.name}>`;
    default:
      return type.name;
  }
}

/** The call that docs/java.md promises. */
function javaCallOf({ role, name, owner, parameters, result }: Member, operands: string[]): string {
  const [first, ...others] = operands;
  const isOwn = parameters[0]?.type === owner;
  const file = `${owner.name.replace(/^[a-z]/, (letter) => letter.toUpperCase())}Kt`;
  const isUnsigned = name === "raw" && parameters[0]?.type.signed === false;
  if (role === "constant") return `${owner.name}.${name}${result.category === "plain" ? "" : "()"}`;
  if (role === "factory") return `${owner.name}.${isUnsigned ? "rawBits" : name}(${operands})`;
  if (role === "extension") return `${file}.${name === "short" ? "short_" : name}(${operands})`;
  if (role === "property")
    return `${first}.${name.replace(/^(?!is[A-Z])./, (letter) => `get${letter.toUpperCase()}`)}()`;
  return isOwn && role !== "function" ? `${first}.${name}(${others})` : `${file}.${name}(${operands})`;
}

/** A class that compiles only if Java can call each public member with its types, both with and without its defaults. */
export function callsOfEveryMember(module: Module): GeneratedFile & { count: number } {
  const members = programOf(module).declarations.flatMap((each) => [...each.members, ...(each.arrayMembers ?? [])]);
  const methods = members
    .filter(({ isInternal }) => !isInternal)
    .flatMap((member) => {
      const all = member.parameters.flatMap((each) => (each.type.category === "options" ? each.type.choices : [each]));
      const required = all.filter(({ fallback }) => fallback === undefined);
      return (required.length < all.length ? [all, required] : [all]).map((parameters) => ({ member, parameters }));
    })
    .map(({ member, parameters }, index) => {
      const result = javaTypeOf(member.result);
      const declared = parameters.map(({ type }, place) => `${javaTypeOf(type)} p${place}`);
      const call = javaCallOf(
        member,
        parameters.map((_, place) => `p${place}`),
      );
      return `\tstatic ${result} call${index}(${declared.join(", ")}) { ${result === "void" ? "" : "return "}${call}; }\n`;
    });
  return {
    path: `${module.packageName.replaceAll(".", "/")}/EveryMember.java`,
    text: `package ${module.packageName};\n\nclass EveryMember {\n${methods.join("")}}\n`,
    count: methods.length,
  };
}
