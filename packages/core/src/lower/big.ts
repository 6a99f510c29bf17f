import type { ValueClass } from "../model/model.ts";
import { type Bounds, fitsIn } from "../numeric/bounds.ts";
import { type IntegerType, scalarTypes } from "../numeric/scalar-types.ts";
import { factorsUnderRoot } from "../plan/analysis.ts";
import type { JointPlan } from "../plan/joint-plan.ts";
import type { Comparison, Fit, IntegerExpression, Variable } from "../plan/plan.ts";
import type { Statement, Term } from "../program/terms.ts";
import * as terms from "../program/terms.ts";
import { plainTypes } from "../program/types.ts";
import {
  bigNumber,
  catchesZero,
  fitBigOrDouble,
  fitFloatInBig,
  fitFloatInDouble,
  lowBits,
  outsideTest,
} from "./big-results.ts";
import { divideDoubles, roundingSuffixes, thirtyThreeBits } from "./double-products.ts";
import { type Delivery, type FailStep, type Keep, type LoweredBody, Lowering } from "./lowering.ts";
import type { Machine, UnboundedIntegers } from "./machine.ts";
import { readsOnlyOperands, UsualCase } from "./usual-case.ts";

const { float64 } = scalarTypes;
const { big } = plainTypes;

const safeIntegers: Bounds = { min: -(2n ** 53n - 1n), max: 2n ** 53n - 1n };

interface Held {
  /** Its type is `big`, or else `float64`. */
  readonly term: Term;
  readonly mayBeNegativeZero: boolean;
}

/** For a language with integers of any size. Where the machine prefers doubles, an integer that fits one is "small". */
export class BigLowering extends Lowering {
  readonly #integers: UnboundedIntegers;
  /** The locals, and the operands once they are read. */
  readonly #variables = new Map<string | number, Held>();
  readonly #usualCase: UsualCase | undefined;
  /** Those so far that took big integers, though their factors are small. */
  readonly #wideProducts = new Map<IntegerExpression, Term>();
  #usesBig = false;

  constructor(machine: Machine, integers: UnboundedIntegers, inputs: readonly Term[], usualCase?: UsualCase) {
    super(machine, inputs);
    this.#integers = integers;
    this.#usualCase = usualCase;
  }

  /** Where a plan needs big integers only for unusual operands, it starts with the same in doubles. */
  override statements(body: LoweredBody): Statement[] {
    const general = super.statements(body);
    if (this.#wideProducts.size === 0) return general;
    const usualCase = new UsualCase(this.#wideProducts);
    const inDoubles = new BigLowering(this.machine, this.#integers, this.inputs, usualCase);
    const statements = inDoubles.statements(body);
    if (inDoubles.#usesBig) return general;
    return [{ statement: "if", condition: usualCase.condition, statements }, ...general];
  }

  /** Whether raw values of the type are big integers. */
  isBig(type: IntegerType): boolean {
    return type.bits === 64 || !this.#integers.prefersDoubles;
  }

  hasLocal(name: string): boolean {
    return this.#variables.has(name);
  }

  #variable(variable: Variable): Held {
    const known = this.#variables.get(variable.op === "local" ? variable.name : variable.index);
    if (known !== undefined) return known;
    if (variable.op === "local") throw new Error(`The plan reads ${variable.name} before it defines it`);
    const input = this.input(variable.index, "integer");
    const isWholeDouble = input.term === "parameter" && this.#integers.takesWholeDoubles === true;
    const isSmall =
      isWholeDouble ||
      ((input.term === "raw" || input.term === "local") &&
        input.type.category === "integer" &&
        !this.isBig(input.type));
    const held = { term: { ...input, type: isSmall ? float64 : big }, mayBeNegativeZero: isWholeDouble };
    this.#variables.set(variable.index, held);
    return held;
  }

  /** Whether doubles alone compute the expression exactly. */
  isSmall(expression: IntegerExpression): boolean {
    if (expression.op === "operand" || expression.op === "local") return this.#variable(expression).term.type !== big;
    if (expression.op === "compare" || expression.op === "compareFloats") return true;
    if (!this.#integers.prefersDoubles) return false;
    if (!fitsIn(expression.bounds, safeIntegers)) {
      if (this.#usualCase === undefined || this.#usualCase.magnitudeOf(expression) > safeIntegers.max) return false;
    }
    switch (expression.op) {
      case "constant":
        return true;
      case "multiplyByFloat":
      case "divideByFloat":
        return false;
      case "squareRoot":
        return factorsUnderRoot(expression.operand).every(
          (factor) => this.isSmall(factor) && fitsIn(factor.bounds, thirtyThreeBits),
        );
      case "select":
        return this.isSmall(expression.whenTrue) && this.isSmall(expression.whenFalse);
      case "wrap":
        return expression.to.bits < 64 && this.isSmall(expression.operand);
      default:
        return "operand" in expression
          ? this.isSmall(expression.operand)
          : this.isSmall(expression.left) && this.isSmall(expression.right);
    }
  }

  mayBeNegativeZero(expression: IntegerExpression): boolean {
    if (!this.isSmall(expression)) return false;
    switch (expression.op) {
      case "operand":
      case "local":
        return this.#variable(expression).mayBeNegativeZero;
      case "constant":
      case "abs":
      case "wrap":
      case "compare":
      case "compareFloats":
        return false;
      case "add":
      case "min":
      case "max":
        return this.mayBeNegativeZero(expression.left) || this.mayBeNegativeZero(expression.right);
      case "subtract":
        return this.mayBeNegativeZero(expression.left);
      default:
        return true;
    }
  }

  /** The nearest double, which may be -0 where the integer is 0. */
  double(expression: IntegerExpression): Term {
    return this.isSmall(expression) ? this.#small(expression) : terms.convert(this.#big(expression), float64);
  }

  big(expression: IntegerExpression): Term {
    this.#usesBig = true;
    const staysSmall = expression.op !== "constant" && this.isSmall(expression);
    return staysSmall ? terms.convert(this.#small(expression), big) : this.#big(expression);
  }

  /** Two exact values of one type, for a comparison. */
  #pair(left: IntegerExpression, right: IntegerExpression): [Term, Term] {
    const areSmall = this.isSmall(left) && this.isSmall(right);
    return areSmall ? [this.#small(left), this.#small(right)] : [this.big(left), this.big(right)];
  }

  #small(expression: IntegerExpression): Term {
    const helper = (name: string, ...operands: IntegerExpression[]): Term =>
      terms.helper(name, float64, ...operands.map((operand) => this.double(operand)));
    switch (expression.op) {
      case "constant":
        return terms.double(Number(expression.value));
      case "operand":
      case "local":
        return this.#variable(expression).term;
      case "negate":
        return terms.negate(this.double(expression.operand));
      case "abs":
        return helper("abs", expression.operand);
      case "squareRoot":
        return helper("nearestRootOfProducts", ...factorsUnderRoot(expression.operand));
      case "clamp": {
        const limits = [expression.bounds.min, expression.bounds.max].map((end) => terms.double(Number(end)));
        return terms.helper("clamp", float64, this.double(expression.operand), ...limits);
      }
      case "wrap":
        return terms.convert(terms.convert(this.double(expression.operand), expression.to), float64);
      case "add":
      case "subtract":
      case "multiply":
      case "remainder":
        return terms.binary(this.double(expression.left), expression.op, this.double(expression.right));
      case "divide":
        return divideDoubles(this.double(expression.left), this.double(expression.right), expression.rounding);
      case "min":
      case "max":
        return helper(expression.op, expression.left, expression.right);
      case "compare": {
        const [left, right] = this.#pair(expression.left, expression.right);
        return terms.helper(left.type === big ? "compareBig" : "compareNumbers", float64, left, right);
      }
      case "compareFloats":
        return terms.helper("compareFloats", float64, this.float(expression.left), this.float(expression.right));
      case "select": {
        const { condition, whenTrue, whenFalse } = expression;
        return terms.select(this.condition(condition), this.double(whenTrue), this.double(whenFalse));
      }
      case "multiplyByFloat":
      case "divideByFloat":
        throw new Error("Scaling by a float exactly takes a big integer");
    }
  }

  #noteWideProduct(
    product: IntegerExpression & { readonly left: IntegerExpression; readonly right: IntegerExpression },
  ): void {
    const { left, right } = product;
    if (this.#usualCase !== undefined || !this.isSmall(left) || !this.isSmall(right) || !readsOnlyOperands(product))
      return;
    this.#wideProducts.set(product, terms.binary(this.#small(left), "multiply", this.#small(right)));
  }

  #big(expression: IntegerExpression): Term {
    this.#usesBig = true;
    if (expression.op === "multiply") this.#noteWideProduct(expression);
    const helper = (name: string, ...operands: IntegerExpression[]): Term =>
      terms.helper(name, big, ...operands.map((operand) => this.big(operand)));
    switch (expression.op) {
      case "constant":
        return bigNumber(expression.value);
      case "operand":
      case "local":
        return this.#variable(expression).term;
      case "negate":
        return terms.negate(this.big(expression.operand));
      case "abs":
        return helper("absBig", expression.operand);
      case "squareRoot":
        return helper("nearestRootBig", expression.operand);
      case "clamp": {
        const { min, max } = expression.bounds;
        return terms.helper("clampBig", big, this.big(expression.operand), bigNumber(min), bigNumber(max));
      }
      case "wrap":
        return lowBits(this.big(expression.operand), expression.to);
      case "add":
      case "subtract":
      case "multiply":
      case "remainder":
        return terms.binary(this.big(expression.left), expression.op, this.big(expression.right));
      case "divide": {
        const { left, right, rounding } = expression;
        if (rounding === "towardZero") return terms.binary(this.big(left), "divide", this.big(right));
        return helper(`divideBig${roundingSuffixes[rounding]}`, left, right);
      }
      case "min":
      case "max":
        return helper(`${expression.op}Big`, expression.left, expression.right);
      case "multiplyByFloat":
      case "divideByFloat":
        return terms.helper(expression.op, big, this.big(expression.left), this.float(expression.right));
      case "select": {
        const { condition, whenTrue, whenFalse } = expression;
        return terms.select(this.condition(condition), this.big(whenTrue), this.big(whenFalse));
      }
      case "compare":
      case "compareFloats":
        return terms.convert(this.#small(expression), big);
    }
  }

  protected override failsAnyway(step: FailStep, plan: JointPlan): boolean {
    const { when, failure } = step;
    if (super.failsAnyway(step, plan)) return true;
    if (when.op !== "equal" || when.right.op !== "constant" || when.right.value !== 0n) return false;
    const divisor = when.left;
    if (failure === "arithmetic") {
      return this.#integers.trapsBigDivision === true && divisor.type === "integer" && !this.isSmall(divisor);
    }
    const inDoubles = plan.outputs.every((output) => output.category === "integer" && !this.isBig(output));
    return inDoubles && plan.steps.at(-1) === step && plan.results.some((each) => catchesZero(this, each, divisor));
  }

  protected defineInteger(name: string, value: IntegerExpression): Term {
    this.#usualCase?.define(name, value);
    const term = this.isSmall(value) ? this.#small(value) : this.#big(value);
    this.#variables.set(name, { term: terms.local(name, term.type), mayBeNegativeZero: this.mayBeNegativeZero(value) });
    return term;
  }

  protected toDouble(value: IntegerExpression): Term {
    const double = this.double(value);
    return this.mayBeNegativeZero(value) ? terms.binary(double, "add", terms.double(0)) : double;
  }

  protected compare(left: IntegerExpression, operator: Comparison, right: IntegerExpression): Term {
    const [first, second] = this.#pair(left, right);
    return terms.binary(first, operator, second);
  }

  protected isOutside(value: IntegerExpression, limits: Bounds): Term {
    return outsideTest(this.isSmall(value) ? this.#small(value) : this.#big(value), value.bounds, limits);
  }

  protected fitInteger(value: IntegerExpression, fit: Fit, output: IntegerType, keep: Keep): Delivery {
    return fitBigOrDouble(this, value, fit, output, keep);
  }

  protected fitFloat(value: Term, fit: Fit, output: IntegerType, keep: Keep): Delivery {
    return (this.isBig(output) ? fitFloatInBig : fitFloatInDouble)(value, fit, output, keep);
  }

  addUp(owner: ValueClass): Statement[] {
    const { type } = owner.storage;
    const name = type.category === "float" ? "totalOfFloats" : this.isBig(type) ? "totalOfBig" : "totalOfIntegers";
    const raws = terms.parameter(0, { category: "elements", element: owner });
    const total = terms.helper(name, type.category === "float" ? float64 : big, raws);
    this.#variables.set(0, { term: terms.local("total", total.type), mayBeNegativeZero: false });
    return [{ statement: "define", name: "total", value: total }];
  }
}
