import { pascalCase } from "../catalog/names.ts";
import type { ArrayStep } from "../model/array-steps.ts";
import type { Module, TupleClass } from "../model/model.ts";
import { tupleOperationsOf } from "../model/tuple-operations.ts";
import { itemAt } from "../numeric/lists.ts";
import { mayThrow } from "../plan/analysis.ts";
import { doing } from "./bodies.ts";
import { methodOf } from "./callees.ts";
import { componentsOf, wrapAll } from "./joint-members.ts";
import { memberOf } from "./operation-members.ts";
import type { Member } from "./program.ts";
import type { Statement, Term } from "./terms.ts";
import * as terms from "./terms.ts";
import { arrayTypeOf, type Parameter, plainTypes } from "./types.ts";

// The members of an array of tuples. None but `get` makes a tuple.

const { count, nothing } = plainTypes;

export const sizeOf = (array: Term): Term => terms.helper("sizeOf", count, array);

/** How many raw values it holds. */
export const rawCountOf = (array: Term): Term => terms.helper("rawCountOf", count, array);

export const plusCount = (base: Term, more: number): Term =>
  more === 0 ? base : terms.binary(base, "add", terms.count(more));

/** A loop over the local `index`, through the raw values of an array. */
export function overRaws(array: Term, each: (index: Term) => Statement[]): Statement {
  const statements = each(terms.local("index", count));
  return { statement: "loop", name: "index", end: rawCountOf(array), stride: 1, statements };
}

export const storing = (element: Term, value: Term): Statement => ({ statement: "store", element, value });

const indexParameter: Parameter = { name: "index", type: count };

const start = terms.local("start", count);

/** The raw values of the element that begins at the local `start`. */
const rawsAtStart = ({ fields }: TupleClass, array: Term): Term[] =>
  fields.map((_, axis) => terms.element(array, plusCount(start, axis)));

/** The statements that `use` gives for the raw values of the element at a caller's `index`. */
function atIndex(owner: TupleClass, array: Term, index: Term, use: (raws: Term[]) => Statement[]): Statement[] {
  // The array of primitives would take too many indices.
  const checked = terms.helper("checkedIndex", count, index, sizeOf(array));
  return [
    { statement: "define", name: "start", value: terms.binary(checked, "multiply", terms.count(owner.fields.length)) },
    ...use(rawsAtStart(owner, array)),
  ];
}

/** The same for each element in turn. */
function atEach(owner: TupleClass, array: Term, use: (raws: Term[]) => Statement[]): Statement {
  const statements = use(rawsAtStart(owner, array));
  return { statement: "loop", name: "start", end: rawCountOf(array), stride: owner.fields.length, statements };
}

function accessorsOf(owner: TupleClass): Member[] {
  const type = arrayTypeOf(owner);
  const [self, index] = [terms.parameter(0, type), terms.parameter(1, count)];
  const at = (use: (raws: Term[]) => Statement[]) => () => doing(...atIndex(owner, self, index, use));
  const storeAll = (value: Term) => (raws: Term[]) =>
    componentsOf(value).map((component, axis) => storing(itemAt(raws, axis), terms.rawOf(component)));
  const value = { name: "value", type: owner };
  return [
    { ...methodOf(type, "get", owner, indexParameter), body: at((raws) => [terms.returning(wrapAll(owner, raws))]) },
    { ...methodOf(type, "set", nothing, indexParameter, value), body: at(storeAll(terms.parameter(2, owner))) },
    {
      ...methodOf(type, "fill", nothing, value),
      body: () => doing(atEach(owner, self, storeAll(terms.parameter(1, owner)))),
    },
    ...owner.fields.flatMap(({ name }, axis): Member[] => {
      const { component } = owner;
      return [
        {
          ...methodOf(type, `get${pascalCase(name)}`, component, indexParameter),
          doc: `The \`${name}\` of one element.`,
          body: at((raws) => [terms.returning(terms.wrap(component, itemAt(raws, axis)))]),
        },
        {
          ...methodOf(type, `set${pascalCase(name)}`, nothing, indexParameter, { name: "value", type: component }),
          doc: `Changes only the \`${name}\` of one element.`,
          body: at((raws) => [storing(itemAt(raws, axis), terms.rawOf(terms.parameter(2, component)))]),
        },
      ];
    }),
  ];
}

function memberOfStep(step: ArrayStep): Member {
  const { owner, name, reach, source, factor, product, sum } = step;
  const sources =
    source && (reach === "pairwise" ? { name: "others", type: arrayTypeOf(source) } : { name: "vector", type: source });
  const own = [reach === "one" && indexParameter, sources, factor && { name: "factor", type: factor }].flatMap(
    (each) => each || [],
  );
  const callee = methodOf(arrayTypeOf(owner), name, nothing, ...own);
  const given = terms.parametersOf(callee.parameters);
  const [self, from] = [itemAt(given, 0), itemAt(given, reach === "one" ? 2 : 1)];
  const canFail = [product, sum].some((each) => each !== undefined && mayThrow(each.plan));

  // The callees are whole members, for a target that prints them on raw values.
  const changed = (raw: Term, operand?: Term): Term => {
    const component = terms.wrap(owner.component, raw);
    const amount = product
      ? terms.call(memberOf(product), operand ?? component, itemAt(given, given.length - 1))
      : operand;
    return terms.rawOf(sum && amount ? terms.call(memberOf(sum), component, amount) : (amount ?? component));
  };
  const operandAt = (axis: number): Term | undefined => {
    if (source === undefined) return undefined;
    if (reach !== "pairwise") return terms.field(from, axis);
    return terms.wrap(source.component, itemAt(rawsAtStart(source, from), axis));
  };
  const change = (raws: Term[]): Statement[] => {
    const values = raws.map((raw, axis) => changed(raw, operandAt(axis)));
    if (!canFail) return raws.map((raw, axis) => storing(raw, itemAt(values, axis)));
    // No component changes unless all can.
    const names = owner.fields.map((field) => `new${pascalCase(field.name)}`);
    return [
      ...values.map((value, axis): Statement => ({ statement: "define", name: itemAt(names, axis), value })),
      ...raws.map((raw, axis) => storing(raw, terms.local(itemAt(names, axis), raw.type))),
    ];
  };
  const statements = (): Statement[] => {
    if (reach === "one") return atIndex(owner, self, itemAt(given, 1), change);
    const checks = reach === "pairwise" ? [terms.running("requireSameSize", sizeOf(self), sizeOf(from))] : [];
    return [...checks, atEach(owner, self, change)];
  };
  const remark =
    canFail && reach !== "one" ? " If a result is out of range, only the elements before it have changed." : "";
  return { ...callee, doc: step.description + remark, step, body: () => doing(...statements()) };
}

export function tupleArrayMembersOf(module: Module, owner: TupleClass): Member[] {
  const steps = tupleOperationsOf(module).steps.filter((step) => step.owner === owner);
  return [...accessorsOf(owner), ...steps.map(memberOfStep)];
}
