import { describeEnum } from "../model/descriptions.ts";
import type { Module } from "../model/model.ts";
import { operationsOf } from "../model/operations.ts";
import { spinVectorsOf } from "../model/rotation-operations.ts";
import { tupleOperationsOf } from "../model/tuple-operations.ts";
import { mayThrow } from "../plan/analysis.ts";
import { declareDynamic, declarePrecise } from "./dynamic-declaration.ts";
import { sharedTablesOf } from "./parse-tables.ts";
import type { CompositeDeclaration, Program } from "./program.ts";
import { declareGenerator } from "./random-members.ts";
import { declareTuple } from "./tuple-declarations.ts";
import type { DynamicType, Type } from "./types.ts";
import { declareUncertainClasses } from "./uncertain-declarations.ts";
import { isLifted } from "./uncertain-members.ts";
import { declareValueClass } from "./value-declarations.ts";

/** Only relations and a rotation's step bring in durations, so this needs no list of operations. */
export function usesDurations(module: Module): boolean {
  const { classes, tuples = [], time } = module;
  if (time === undefined && tuples.some(({ nature }) => nature === "rotation") && spinVectorsOf(module).length > 0)
    return true;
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
function typesInMessages(module: Module, uncertain: readonly CompositeDeclaration[]): Set<Type> {
  const { classes, tuples = [], random } = module;
  const types = new Set<Type>([...tuples.map(({ component }) => component), ...(random ? classes : [])]);
  for (const { plan, operands, precondition } of classes.flatMap(operationsOf)) {
    if (precondition !== undefined || mayThrow(plan)) for (const { type } of operands) types.add(type);
  }
  for (const { operands } of tupleOperationsOf(module).operations) for (const { type } of operands) types.add(type);
  for (const { lifted, parameters } of uncertain.flatMap(({ members }) => members.filter(isLifted))) {
    if (lifted.plan && mayThrow(lifted.plan)) for (const { type } of parameters) types.add(type);
  }
  return types;
}

function build(module: Module): Program {
  const formats = { hasText: module.text !== false, hasBytes: module.binary === true };
  const dynamic: DynamicType | undefined = module.dynamic && { category: "dynamic", name: module.dynamic.name };
  const generator = module.random && declareGenerator(module.random.name);
  const uncertain = declareUncertainClasses({ module, dynamic, ...formats });
  const context = { module, dynamic, generator, ...formats, inMessages: typesInMessages(module, uncertain) };
  const values = module.classes.map((owner) => declareValueClass(owner, context));
  return {
    module,
    sharedTables: sharedTablesOf(
      module,
      values.map(({ notation }) => notation),
    ),
    declarations: [...values, ...uncertain, ...(module.tuples ?? []).map((owner) => declareTuple(owner, context))],
    enums: module.kinds.map((kind) => ({ kind, doc: describeEnum(kind) })),
    dynamic: dynamic && declareDynamic(module, dynamic),
    precise: module.precise && declarePrecise(module, { category: "dynamic", name: module.precise.name }),
    generator,
    hasText: formats.hasText,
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
