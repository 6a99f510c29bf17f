import { describeEnum } from "../model/descriptions.ts";
import type { Module } from "../model/model.ts";
import { operationsOf } from "../model/operations.ts";
import { mayThrow } from "../plan/analysis.ts";
import { declareDynamic } from "./dynamic-declaration.ts";
import type { CompositeDeclaration, Program } from "./program.ts";
import type { DynamicType, Type } from "./types.ts";
import { declareUncertainClasses, isLifted } from "./uncertain-declarations.ts";
import { declareValueClass } from "./value-declarations.ts";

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

/** The message of an exception shows the operands. */
function typesInMessages({ classes }: Module, uncertain: readonly CompositeDeclaration[]): Set<Type> {
  const types = new Set<Type>();
  for (const { plan, operands } of classes.flatMap(operationsOf)) {
    if (mayThrow(plan)) for (const { type } of operands) types.add(type);
  }
  for (const { lifted, parameters } of uncertain.flatMap(({ members }) => members.filter(isLifted))) {
    if (lifted.plan && mayThrow(lifted.plan)) for (const { type } of parameters) types.add(type);
  }
  return types;
}

function build(module: Module): Program {
  const hasText = module.text !== false;
  const dynamic: DynamicType | undefined = module.dynamic && { category: "dynamic", name: module.dynamic.name };
  const uncertain = declareUncertainClasses(module, hasText);
  const inMessages = typesInMessages(module, uncertain);
  return {
    module,
    declarations: [
      ...module.classes.map((owner) => declareValueClass(owner, { module, dynamic, hasText, inMessages })),
      ...uncertain,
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
