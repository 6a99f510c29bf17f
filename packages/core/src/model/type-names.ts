import { supportTypes } from "../config/generated-names.ts";
import { hasValue, type Module, type NamedType } from "./model.ts";

/** The classes that the config names: its own, their uncertain classes, its tuples, and the dynamic, precise and random ones. */
export function namedTypesOf({ classes, tuples = [], dynamic, precise, random }: Module): NamedType[] {
  const uncertain = classes.flatMap((each) => (hasValue(each) ? (each.uncertain ?? []) : []));
  return [...classes, ...uncertain, ...tuples, ...[dynamic, precise, random].flatMap((each) => each ?? [])];
}

/** The names of those, of the enums, and of the types that can come with them. */
export function typeNamesOf(module: Module): Set<string> {
  const enums = module.kinds.map(({ enumName }) => enumName);
  return new Set([...namedTypesOf(module).map(({ name }) => name), ...enums, ...Object.values(supportTypes).flat()]);
}
