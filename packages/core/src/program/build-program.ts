import { describeEnum } from "../model/descriptions.ts";
import { type Module, type Operation, storageOf } from "../model/model.ts";
import { operationsOf } from "../model/operations.ts";
import { rejectsNonFinite } from "../plan/storage.ts";
import { declareDynamic } from "./dynamic-declaration.ts";
import type { Program } from "./program.ts";
import type { DynamicType } from "./types.ts";
import { declareUncertainClasses } from "./uncertain-declarations.ts";
import { declareValueClass } from "./value-declarations.ts";

const mayFail = ({ result }: Operation): boolean =>
  result.category === "duration" || rejectsNonFinite(storageOf(result));

/** Only relations bring in durations, so this needs no list of operations. */
export function usesDurations({ classes }: Module): boolean {
  return classes.some(
    (owner) =>
      "relations" in owner &&
      (owner.category !== "angle" || owner.allowsDivision) &&
      owner.relations.some(({ left, right, result }) =>
        [left, right, result].some((type) => type?.category === "duration"),
      ),
  );
}

function build(module: Module): Program {
  const hasText = module.text !== false;
  const dynamic: DynamicType | undefined = module.dynamic && { category: "dynamic", name: module.dynamic.name };
  const inMessages = new Set<unknown>();
  for (const owner of module.classes) {
    for (const operation of operationsOf(owner)) {
      if (mayFail(operation)) for (const { type } of operation.operands) inMessages.add(type);
    }
  }
  return {
    module,
    declarations: [
      ...module.classes.map((owner) => declareValueClass(owner, { module, dynamic, hasText, inMessages })),
      ...declareUncertainClasses(module, hasText),
    ],
    enums: module.kinds.map((kind) => ({ kind, doc: describeEnum(kind) })),
    dynamic: dynamic && declareDynamic(module, dynamic),
    hasText,
    usesDurations: usesDurations(module),
  };
}

const known = new WeakMap<Module, Program>();

/** Every type and member of a module, in no language. All targets share it. */
export function programOf(module: Module): Program {
  const program = known.get(module) ?? build(module);
  known.set(module, program);
  return program;
}
