import { itemAt } from "../numeric/lists.ts";
import type { Scalar } from "../numeric/scalar-types.ts";
import { evaluateEach, isTuple, type JointOperation, type TupleOutcome } from "./joint-operation.ts";
import { isClass, type Operation, type TupleClass, type ValueType } from "./model.ts";

/**
 * A change to an array of vectors, in place. Each component becomes `sum(itself, product(source, factor))`, without the
 * parts that the step lacks. With no source, the product takes the component itself.
 */
export interface ArrayStep {
  /** Unique in its module: `Offset.Array.addScaled(Velocity, Time)`. */
  readonly id: string;
  readonly owner: TupleClass;
  readonly name: string;
  /**
   * - `pairwise`: each element, from the element of another array at its index.
   * - `each`: each element, from one vector.
   * - `one`: the element at an index, from one vector.
   */
  readonly reach: "pairwise" | "each" | "one";
  readonly source: TupleClass | undefined;
  readonly factor: ValueType | undefined;
  readonly product: Operation | undefined;
  readonly sum: Operation | undefined;
  readonly description: string;
}

/** `operations` are those of all the module's vectors. */
export function arrayStepsOf(owner: TupleClass, operations: readonly JointOperation[]): ArrayStep[] {
  const giving = (name: string) =>
    operations.flatMap(({ result, operands: [left, right], work, swapped, ...operation }) => {
      const isWanted = operation.name === name && result === owner && swapped === undefined;
      return isWanted && typeof work !== "function" && left && isTuple(left.type) && right
        ? [{ source: left.type, other: right.type, work }]
        : [];
    });
  const steps: ArrayStep[] = [];
  const add = (name: string, reach: ArrayStep["reach"], description: string, parts: Partial<ArrayStep>): void => {
    const { source, factor, product, sum } = parts;
    const id = `${owner.name}.Array.${name}(${[source, factor].flatMap((type) => type?.name ?? []).join(", ")})`;
    steps.push({ id, owner, name, reach, source, factor, product, sum, description });
  };

  for (const { work: sum } of giving("plus")) {
    add("add", "pairwise", "Adds to each element the one of `others` at its index.", { source: owner, sum });
    add("addToEach", "each", "Adds the `vector` to each element.", { source: owner, sum });
    add("addAt", "one", "Adds the `vector` to one element.", { source: owner, sum });
    for (const { source, other: factor, work: product } of giving("times")) {
      // Of the plain numbers, a double serves for all.
      if (isTuple(factor) || !(isClass(factor) || factor.category === "duration" || factor.name === "float64"))
        continue;
      // A step for the catalog's scaling by a ratio would rename the others where a target has no overloads.
      if (source === owner && product.relation?.isGained) continue;
      const scaled = { source, factor, product, sum };
      add(
        "addScaled",
        "pairwise",
        "Adds to each element the one of `others` at its index, times the `factor`.",
        scaled,
      );
      add("addScaledAt", "one", "Adds the `vector` times the `factor` to one element.", scaled);
      if (source === owner) add("scale", "each", "Multiplies each element by the `factor`.", { factor, product });
    }
  }
  for (const { work: sum } of giving("minus"))
    add("subtractAt", "one", "Takes the `vector` from one element.", { source: owner, sum });
  return steps;
}

/** The types of a step's operands on one element: that element, the source, and the factor. */
export const operandsOfStep = ({ owner, source, factor }: ArrayStep): JointOperation["operands"] =>
  Object.entries({ element: owner, source, factor }).flatMap(([name, type]) =>
    type === undefined ? [] : { name, type },
  );

/** What one element becomes. `raws` are the parts of `operandsOfStep`. */
export function evaluateStep({ owner, source, product, sum }: ArrayStep, raws: readonly Scalar[]): TupleOutcome {
  const size = owner.fields.length;
  return evaluateEach(size, (axis, run) => {
    const given = itemAt(raws, source === undefined ? axis : size + axis);
    const change = product === undefined ? given : run(product, [given, itemAt(raws, raws.length - 1)]);
    return sum === undefined ? change : run(sum, [itemAt(raws, axis), change]);
  });
}
