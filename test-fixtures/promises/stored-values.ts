import { copyFileSync } from "node:fs";
import { join } from "node:path";
import type { Module, ValueClass } from "@fixity/core";
import { fixturePath, writeFiles } from "../harness/files.ts";
import { outputOf } from "../harness/processes.ts";
import { runKotlin } from "./kotlin/compiler.ts";
import type { Project } from "./project.ts";

/**
 * Lines of a module, a class, a value's JSON and its meaning, with tabs between. The meaning is the raw values, or for
 * the dynamic class the amount in base units and the dimension. A float is `x` and the bits of a double.
 */
export type StoredValues = readonly string[];

/** Both give each line the meaning that `fromJSON` finds. `rewrite` also gives it the JSON of the value that was read. */
type Mode = "read" | "rewrite";

const script = fixturePath("promises/typescript/stored-values.mjs");

export const parseStoredValues = (text: string): StoredValues => text.trimEnd().split("\n");
export const printStoredValues = (values: StoredValues) => `${values.join("\n")}\n`;

/** Samples of each class, as the project's TypeScript writes them. */
export function writeInTypeScript({ folder, generated }: Project): Promise<StoredValues> {
  const modules = generated.map(({ name, dynamic }) => ({ name, dynamic: dynamic?.name }));
  return outputOf(process.execPath, [script, "write", JSON.stringify(modules)], { cwd: folder }).then(
    parseStoredValues,
  );
}

export function readInTypeScript(
  { folder }: Project,
  values: StoredValues,
  mode: Mode = "read",
): Promise<StoredValues> {
  return outputOf(process.execPath, [script, mode], { cwd: folder, input: printStoredValues(values) }).then(
    parseStoredValues,
  );
}

export function readInKotlin(project: Project, values: StoredValues, mode: Mode = "read"): Promise<StoredValues> {
  return runKotlin(project, "stored.ReadStoredValuesKt", [mode], printStoredValues(values)).then(parseStoredValues);
}

function rawOf(value: string, owner: ValueClass): string {
  if (owner.category === "number" || owner.category === "angle") return `bitsOf(${value}.raw)`;
  return `bitsOf(${value}.value${owner.number === undefined ? "" : ".raw"})`;
}

function meaningsOf({ classes, dynamic }: Module): [name: string, meaning: string][] {
  const pair = (bitsOf: (value: string) => string) =>
    `${bitsOf("it.value")} + " " + ${bitsOf("it.standardUncertainty")}`;
  const meanings = classes.map((owner): [string, string] => [owner.name, rawOf("it", owner)]);
  for (const owner of classes) {
    if (owner.category !== "quantity" || owner.uncertain === undefined) continue;
    meanings.push([owner.uncertain.name, pair((value) => rawOf(value, owner))]);
  }
  if (meanings.length > classes.length) meanings.push(["UncertainDouble", pair((value) => `bitsOf(${value})`)]);
  if (dynamic !== undefined)
    meanings.push([dynamic.name, "meaningOf(it.inBaseUnits().amount, it.dimension.exponents)"]);
  return meanings;
}

/** Adds the Kotlin reader to a project's programs. It needs a branch for each class, as Kotlin has no look-up by name. */
export function addKotlinReader({ folder, generated }: Project): void {
  const branches = generated.flatMap((module) =>
    meaningsOf(module).map(
      ([name, meaning]) =>
        `\t"${module.name} ${name}" -> ${module.packageName}.${name}.fromJSON(json).let { it.toJSON() to ${meaning} }`,
    ),
  );
  const head = ["package stored", "", "fun read(type: String, json: String): Pair<String, String> = when (type) {"];
  const text = [...head, ...branches, '\telse -> error("There is no class $type")', "}", ""].join("\n");
  writeFiles(folder, [{ path: "programs/Classes.kt", text }]);
  copyFileSync(fixturePath("promises/kotlin/ReadStoredValues.kt"), join(folder, "programs/ReadStoredValues.kt"));
}
