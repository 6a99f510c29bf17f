import { largestMagnitude } from "../numeric/bounds.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import type { IntegerExpression } from "../plan/plan.ts";
import type { Term } from "../program/terms.ts";
import * as terms from "../program/terms.ts";

/** Leaves room to add a few such products. */
const usualLimit = 2n ** 51n;

/**
 * The case in which some products are much smaller than their bounds allow, as that in `lerp` nearly always is. Doubles
 * may then compute a plan that otherwise needs big integers.
 */
export class UsualCase {
  readonly #products: ReadonlyMap<IntegerExpression, Term>;
  readonly #locals = new Map<string, bigint>();

  /** Each product comes with the double that is nearest to it. */
  constructor(products: ReadonlyMap<IntegerExpression, Term>) {
    this.#products = products;
  }

  get condition(): Term {
    const limit = terms.double(Number(usualLimit));
    return Array.from(this.#products.values(), (product) =>
      terms.binary(terms.helper("abs", scalarTypes.float64, product), "less", limit),
    ).reduce((all, each) => terms.binary(all, "and", each));
  }

  define(name: string, value: IntegerExpression): void {
    this.#locals.set(name, this.magnitudeOf(value));
  }

  /** How far from zero it can be in this case. */
  magnitudeOf(expression: IntegerExpression): bigint {
    const [always, here] = [largestMagnitude(expression.bounds), this.#narrowed(expression)];
    return here !== undefined && here < always ? here : always;
  }

  #narrowed(expression: IntegerExpression): bigint | undefined {
    if (this.#products.has(expression)) return usualLimit;
    switch (expression.op) {
      case "local":
        return this.#locals.get(expression.name);
      case "add":
      case "subtract":
        return this.magnitudeOf(expression.left) + this.magnitudeOf(expression.right);
      case "multiply":
        return this.magnitudeOf(expression.left) * this.magnitudeOf(expression.right);
      case "divide": {
        const { left, right } = expression;
        return this.magnitudeOf(left) / (right.op === "constant" ? largestMagnitude(right.bounds) : 1n) + 1n;
      }
      default:
        return undefined;
    }
  }
}

/** Whether it can be worked out before a plan's first step. */
export function readsOnlyOperands(expression: IntegerExpression): boolean {
  if (expression.op === "operand" || expression.op === "constant") return true;
  const isPlain = expression.op === "add" || expression.op === "subtract" || expression.op === "multiply";
  return isPlain && readsOnlyOperands(expression.left) && readsOnlyOperands(expression.right);
}
