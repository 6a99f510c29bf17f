import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { GeneratedFile } from "@fixity/core";
import { fixturePath } from "./files.ts";
import { moduleFromFile } from "./modules.ts";

const example = fixturePath("../examples/rigid-bodies");

export const rigidUnits = moduleFromFile("../example-configs/rigid-bodies.gddl");

/** The example's files whose names have that `ending`, as files of a `folder`. */
export const exampleFiles = (ending: string, folder = "."): GeneratedFile[] =>
  readdirSync(example)
    .filter((name) => name.endsWith(ending))
    .map((name) => ({ path: join(folder, name), text: readFileSync(join(example, name), "utf8") }));

/** What its README says that it prints. */
export const promisedOutput = (): string =>
  /^```text\n(.*?)^```/ms.exec(readFileSync(join(example, "README.md"), "utf8"))?.[1] ?? "";
