import { ratioId } from "../catalog/relation.ts";
import { groupBy } from "../numeric/lists.ts";
import {
  type ComponentClass,
  type Module,
  numberClassOf,
  type Operation,
  type TupleClass,
  type ValueType,
} from "./model.ts";
import { operationsOf } from "./operations.ts";

/** Whether its values are plain numbers, so that a vector of them is a direction. */
export const isUnitless = (type: ComponentClass): boolean => type.category === "number" || type.kind.id === ratioId;

const onlyOne = <Item>(items: readonly Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);

/** Which classes of a module a tuple's operations lead to. */
export class TupleKin {
  readonly module: Module;
  readonly vectors: readonly TupleClass[];
  readonly complexes: readonly TupleClass[];
  readonly #byLeftOperand: ReadonlyMap<ValueType | undefined, readonly Operation[]>;
  readonly #byDivisor: ReadonlyMap<ValueType | undefined, readonly Operation[]>;

  constructor(module: Module) {
    this.module = module;
    this.vectors = (module.tuples ?? []).filter(({ nature }) => nature === "vector");
    this.complexes = (module.tuples ?? []).filter(({ nature }) => nature === "complex");
    const operations = module.classes.flatMap(operationsOf);
    this.#byLeftOperand = groupBy(operations, ({ operands }) => operands[0]?.type);
    this.#byDivisor = groupBy(operations, ({ name, operands }) => (name === "div" ? operands[1]?.type : undefined));
  }

  complexOf(component: ValueType): TupleClass | undefined {
    return this.complexes.find((each) => each.component === component);
  }

  /** The scalar divisions by a component. */
  overComponent({ component }: TupleClass): readonly Operation[] {
    return this.#byDivisor.get(component) ?? [];
  }

  ofSize(size: number): TupleClass[] {
    return this.vectors.filter(({ fields }) => fields.length === size);
  }

  /** The scalar operations of this name whose first operand is a component, whichever class offers them. */
  onComponent({ component }: TupleClass, name: string): Operation[] {
    return this.#byLeftOperand.get(component)?.filter((operation) => operation.name === name) ?? [];
  }

  /** The vector of that `component` and of the size of `self`: `self` if it can be, or else the only one. */
  vectorOf(self: TupleClass, component: ValueType | undefined): TupleClass | undefined {
    if (component === self.component) return self;
    return onlyOne(this.ofSize(self.fields.length).filter((each) => each.component === component));
  }

  /** The vector of its own number class, or else the only one of plain numbers. */
  directionOf(self: TupleClass): TupleClass | undefined {
    if (isUnitless(self.component)) return self;
    const directions = this.ofSize(self.fields.length).filter(({ component }) => isUnitless(component));
    return this.vectorOf(self, numberClassOf(self.component)) ?? onlyOne(directions);
  }
}

/** The relations by which the two multiply, in either order. */
function relationsBetween(a: ComponentClass, b: ComponentClass) {
  return [a, b]
    .flatMap((each) => (each.category === "quantity" ? each.relations : []))
    .filter(
      ({ operation, left, right }) =>
        operation === "times" && ((left === a && right === b) || (left === b && right === a)),
    );
}

/** The class of a product that only a cross product gives, as a torque is. The catalog makes those methods. */
export function crosswiseProductOf(a: ComponentClass, b: ComponentClass): ComponentClass | undefined {
  const result = relationsBetween(a, b).find(({ method }) => method !== undefined)?.result;
  return result?.category === "quantity" ? result : undefined;
}

/** The class of their ordinary product. It is the same in either order. */
export function productOf(a: ComponentClass, b: ComponentClass): ComponentClass | undefined {
  if (isUnitless(a) && isUnitless(b)) return a === b ? a : undefined;
  if (isUnitless(a) || isUnitless(b)) return isUnitless(a) ? b : a;
  const result = relationsBetween(a, b).find(({ method }) => method === undefined)?.result;
  if (result?.category === "quantity") return result;
  return result?.category === "float" && numberClassOf(a) === numberClassOf(b) ? numberClassOf(a) : undefined;
}
