import type { ValueClass } from "../model/model.ts";
import { type Bounds, fitsIn } from "../numeric/bounds.ts";
import { type IntegerType, type ScalarType, scalarTypes, wrapTo } from "../numeric/scalar-types.ts";
import { estimateOf, factorsUnderRoot, type NativeIntegers } from "../plan/analysis.ts";
import * as integer from "../plan/integer.ts";
import type { Comparison, Fit, IntegerExpression, Plan, Variable } from "../plan/plan.ts";
import type { Operator, Statement, Term } from "../program/terms.ts";
import * as terms from "../program/terms.ts";
import { plainTypes } from "../program/types.ts";
import { type Delivery, type Keep, Lowering } from "./lowering.ts";
import type { Machine, Words } from "./machine.ts";
import { lowerDivision } from "./word-division.ts";
import { clamped, fitFloatInWords, fitInWords, outsideTest } from "./word-results.ts";
import { fitSumOfProducts } from "./word-sums.ts";
import { integerTypeOf, promoted } from "./word-types.ts";

const { int32, int64, uint64, float64 } = scalarTypes;

type ScaleByFloat = IntegerExpression & { readonly op: "multiplyByFloat" | "divideByFloat" };

/**
 * For a language with integers of fixed widths. An integer too wide for all of them is never held whole: it is its low
 * 64 bits, beside an estimate in a double that shows whether those are all of it.
 */
export class WordLowering extends Lowering implements NativeIntegers {
  readonly #types: readonly IntegerType[];
  /** The locals, and for a sum the operands. */
  readonly #variables = new Map<string | number, { readonly term: Term; readonly value: IntegerExpression }>();

  constructor(machine: Machine, { types }: Words, inputs: readonly Term[]) {
    super(machine, inputs);
    this.#types = types;
  }

  #narrowestFor(first: Bounds, second = first): IntegerType | undefined {
    return this.#types.find((type) => fitsIn(first, type) && fitsIn(second, type));
  }

  #variable(variable: Variable): Term {
    const defined = this.#variables.get(variable.op === "local" ? variable.name : variable.index);
    if (defined !== undefined) return defined.term;
    if (variable.op === "local") throw new Error(`The plan reads ${variable.name} before it defines it`);
    return this.input(variable.index, "integer");
  }

  definitionOf(variable: Variable): IntegerExpression {
    const defined = this.#variables.get(variable.op === "local" ? variable.name : variable.index);
    if (defined === undefined) throw new Error("A wide variable has no definition");
    return defined.value;
  }

  /** Lets a plan's expression read a local that the lowering has defined. */
  adopt(local: Term, bounds: Bounds): IntegerExpression {
    if (local.term !== "local") throw new Error("Only a local can stand in a plan");
    const value: IntegerExpression = { type: "integer", op: "local", name: local.name, bounds };
    this.#variables.set(local.name, { term: local, value });
    return value;
  }

  holds({ bounds }: IntegerExpression): boolean {
    return this.#narrowestFor(bounds) !== undefined;
  }

  /** The exact value, in whatever type comes naturally. */
  exact(expression: IntegerExpression): Term {
    const type = this.#narrowestFor(expression.bounds);
    if (type === undefined) throw new Error(`A ${expression.op} expression is too wide to hold`);
    const term = this.#integer(expression, type);
    return fitsIn(expression.bounds, integerTypeOf(term)) ? term : terms.convert(term, type);
  }

  /** The low bits of the value, which are all of it if it fits `type`. */
  as(type: IntegerType, expression: IntegerExpression): Term {
    if (expression.op === "constant") return terms.number(wrapTo(type, expression.value), type);
    return terms.convert(this.#integer(expression, promoted(type)), type);
  }

  /** For a place where the low bits alone would give a wrong result. */
  #whole(type: IntegerType, expression: IntegerExpression): Term {
    const { op, bounds } = expression;
    if (fitsIn(bounds, type)) return this.as(type, expression);
    throw new Error(`The plan needs all bits of \`${op}\`, from ${bounds.min} to ${bounds.max}, which no word holds`);
  }

  operate(left: IntegerExpression, operator: Operator, right: IntegerExpression, type: IntegerType): Term {
    return terms.binary(this.as(type, left), operator, this.as(type, right));
  }

  /** A type that holds both, preferring one that they already have. */
  commonType(left: IntegerExpression, right: IntegerExpression): IntegerType | undefined {
    const [first, second] = [this.#ownType(left), this.#ownType(right)];
    const widestFirst = first && second && second.bits > first.bits ? [second, first] : [first, second];
    const own = widestFirst.find((type) => type && fitsIn(left.bounds, type) && fitsIn(right.bounds, type));
    return own ?? this.#narrowestFor(left.bounds, right.bounds);
  }

  #ownType(side: IntegerExpression): IntegerType | undefined {
    if (side.op === "operand" || side.op === "local") return promoted(integerTypeOf(this.#variable(side)));
    return side.op === "remainder" ? this.commonType(side.left, side.right) : undefined;
  }

  estimate(expression: IntegerExpression): Term {
    return this.float(estimateOf(expression, this));
  }

  magnitudeOf(value: IntegerExpression): Term {
    if (value.bounds.min >= 0n) return this.#whole(uint64, value);
    return terms.helper("magnitudeOf", uint64, this.#whole(int64, value));
  }

  /** -1, 0 or 1, for an integer of any width. */
  #signOf(expression: IntegerExpression): Term {
    return terms.helper("signOfWide", int32, this.as(int64, expression), this.estimate(expression));
  }

  /** A term that, converted to `type`, gives the low bits of the expression. Its own type may differ where it is exact. */
  #integer(expression: IntegerExpression, type: IntegerType): Term {
    switch (expression.op) {
      case "constant":
        return this.as(type, expression);
      case "operand":
      case "local":
        return this.#variable(expression);
      case "add":
      case "subtract":
      case "multiply":
        return this.operate(expression.left, expression.op, expression.right, type);
      case "negate":
        if (type.signed) return terms.negate(this.as(type, expression.operand));
        return this.operate(integer.constant(0n), "subtract", expression.operand, type);
      case "abs": {
        const own = type.signed && fitsIn(expression.operand.bounds, type) ? type : int64;
        return terms.convert(terms.helper("abs", own, this.#whole(own, expression.operand)), type);
      }
      case "divide":
        return lowerDivision(this, expression, type);
      case "remainder": {
        const { left, right } = expression;
        const common = this.commonType(left, right);
        if (common !== undefined) return this.operate(left, "remainder", right, common);
        return this.as(
          type,
          integer.subtract(left, integer.multiply(integer.divide(left, right, "towardZero"), right)),
        );
      }
      case "multiplyByFloat":
      case "divideByFloat":
        return terms.convert(this.#scaleByFloat(expression), type);
      case "min":
      case "max": {
        const [left, right] = this.#inOneType(expression.left, expression.right);
        return terms.helper(expression.op, left.type, left, right);
      }
      case "squareRoot":
        return terms.convert(this.#squareRoot(expression.operand), type);
      case "clamp":
        return clamped(this.exact(expression.operand), expression.operand.bounds, expression.bounds);
      case "wrap":
        return this.as(expression.to, expression.operand);
      case "compare": {
        const { left, right } = expression;
        const common = this.commonType(left, right);
        if (common === undefined) return this.#signOf(integer.subtract(left, right));
        return terms.helper("compare", int32, this.as(common, left), this.as(common, right));
      }
      case "compareFloats":
        return terms.helper("compareDoubles", int32, this.float(expression.left), this.float(expression.right));
      case "select": {
        const { condition, whenTrue, whenFalse } = expression;
        return terms.select(this.condition(condition), this.as(type, whenTrue), this.as(type, whenFalse));
      }
    }
  }

  #scaleByFloat({ op, left, right }: ScaleByFloat): Term {
    const name = op === "multiplyByFloat" ? "multiplyByDouble" : "divideByDouble";
    const factor = this.float(right);
    if (left.op === "constant" && left.value === 1n) return terms.helper("nearestLowBits", int64, factor);
    const type = fitsIn(left.bounds, int64) ? int64 : uint64;
    return terms.helper(type.signed ? name : `${name}Unsigned`, type, this.#whole(type, left), factor);
  }

  #squareRoot(square: IntegerExpression): Term {
    if (fitsIn(square.bounds, int64)) return terms.helper("nearestRoot", int64, this.as(int64, square));
    const factors = factorsUnderRoot(square).map((factor) => this.magnitudeOf(factor));
    return terms.helper("nearestRootOfProducts", uint64, ...factors);
  }

  #inOneType(left: IntegerExpression, right: IntegerExpression): [Term, Term] {
    const [first, second] = [this.exact(left), this.exact(right)];
    if (first.type === second.type) return [first, second];
    const type = this.commonType(left, right);
    if (type === undefined) throw new Error("No type holds both operands");
    return [this.as(type, left), this.as(type, right)];
  }

  protected defineInteger(name: string, value: IntegerExpression, outputs: readonly ScalarType[]): Term {
    const term = this.holds(value) ? this.exact(value) : this.as(outputs.includes(uint64) ? uint64 : int64, value);
    this.#variables.set(name, { term: terms.local(name, term.type), value });
    return term;
  }

  protected toDouble(value: IntegerExpression): Term {
    return terms.convert(this.exact(value), float64);
  }

  protected compare(left: IntegerExpression, operator: Comparison, right: IntegerExpression): Term {
    const type = this.commonType(left, right);
    if (type !== undefined) return this.operate(left, operator, right, type);
    const difference = right.op === "constant" && right.value === 0n ? left : integer.subtract(left, right);
    return terms.binary(this.#signOf(difference), operator, terms.number(0n, int32));
  }

  protected isOutside(value: IntegerExpression, limits: Bounds): Term {
    return (
      outsideTest(this.exact(value), value.bounds, limits) ?? { term: "literal", type: plainTypes.flag, value: false }
    );
  }

  protected fitInteger(value: IntegerExpression, fit: Fit, output: IntegerType, keep: Keep): Delivery {
    return fitSumOfProducts(this, value, fit, output, keep) ?? fitInWords(this, value, fit, output, keep);
  }

  protected fitFloat(value: Term, fit: Fit, output: IntegerType, keep: Keep): Delivery {
    return fitFloatInWords(value, fit, output, keep);
  }

  addUp({ storage: { type } }: ValueClass, plan: Plan): Statement[] {
    const totalType = type.category === "float" ? float64 : type === uint64 ? uint64 : int64;
    const raw = terms.parameter(0, type);
    const counters = [{ name: "total", addend: terms.convert(raw, totalType) }];
    // The upper halves of 64-bit elements add up without wrapping, and so give an estimate of the total.
    if (type.category === "integer" && type.bits === 64 && plan.result.fit !== "wrap") {
      const upperHalf = terms.binary(raw, "shiftRight", terms.number(32n, int32));
      counters.push({ name: "upperHalves", addend: terms.convert(upperHalf, int64) });
    }
    const upperHalves = integer.operand(1, int64);
    const approximation = integer.multiply(upperHalves, integer.constant(2n ** 32n));
    this.#variables.set(0, { term: terms.local("total", totalType), value: approximation });
    this.#variables.set(1, { term: terms.local("upperHalves", int64), value: upperHalves });
    return [{ statement: "addUp", counters }];
  }
}
