import { supportTypes } from "../config/generated-names.ts";
import { hasValue, type Module, type NamedType } from "./model.ts";
import { uncertainMeasuresOf } from "./uncertain-operations.ts";

/** The classes that the config names: its own, their uncertain classes, its tuples, and the dynamic, precise and random ones. */
export function namedTypesOf({ classes, tuples = [], dynamic, precise, random }: Module): NamedType[] {
  const uncertain = classes.flatMap((each) => (hasValue(each) ? (each.uncertain ?? []) : []));
  return [...classes, ...uncertain, ...tuples, ...[dynamic, precise, random].flatMap((each) => each ?? [])];
}

/** The classes that have members and a generated test: those, and with any uncertain one, `UncertainDouble`. */
export function classNamesOf(module: Module): string[] {
  const hasUncertainty = uncertainMeasuresOf(module).length > 0;
  return [...namedTypesOf(module).map(({ name }) => name), ...(hasUncertainty ? supportTypes.uncertainty : [])];
}

/** The names of the config's classes, of the enums, and of the types that can come with them. */
export function typeNamesOf(module: Module): Set<string> {
  const enums = module.kinds.map(({ enumName }) => enumName);
  return new Set([...namedTypesOf(module).map(({ name }) => name), ...enums, ...Object.values(supportTypes).flat()]);
}
