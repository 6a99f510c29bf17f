import type { GeneratedFile } from "@fixity/core";
import type { ClassFacts, Output } from "../generation/protocol.ts";

export interface FileGroup {
  readonly title: string;
  readonly files: readonly GeneratedFile[];
}

export const nameOf = ({ path }: GeneratedFile): string => path.slice(path.lastIndexOf("/") + 1);

/** The same for a class in each target. */
export const stemOf = (file: GeneratedFile): string => nameOf(file).replace(/\.\w+$/, "");

export function groupsOf({ files, classes }: Output): FileGroup[] {
  const classNames = new Set(classes.map(({ name }) => name));
  const titleOf = (file: GeneratedFile): string => {
    if (/^(src\/(test|commonTest)|test)\//.test(file.path)) return "Tests";
    return classNames.has(stemOf(file)) ? "Classes" : "Units and helpers";
  };
  return ["Classes", "Units and helpers", "Tests"]
    .map((title) => ({ title, files: files.filter((file) => titleOf(file) === title) }))
    .filter((group) => group.files.length > 0);
}

/** The file that was chosen, or its twin in another target, or else that of the class with the most relations. */
export function fileToShow({ files, classes }: Output, chosen: GeneratedFile | undefined): GeneratedFile | undefined {
  const withStem = (stem: string | undefined): GeneratedFile | undefined => files.find((file) => stemOf(file) === stem);
  const richest = classes.reduce<ClassFacts | undefined>(
    (best, each) => (best === undefined || each.relations.length > best.relations.length ? each : best),
    undefined,
  );
  const same = files.find(({ path }) => path === chosen?.path);
  return same ?? withStem(chosen && stemOf(chosen)) ?? withStem(richest?.name) ?? files[0];
}
