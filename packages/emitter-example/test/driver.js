/** @import { Answer, Driver, FeatureVector, Term, Vector } from "@fixity/conformance" */
/** @import { Scalar, ValueType } from "@fixity/core" */
import { asDuration, isCall, isOnTuples } from "@fixity/conformance";
import { isClass } from "@fixity/core";

/** Loads the example's generated file, and answers vectors with it. @param {string} text @returns {Promise<Driver<FeatureVector>>} */
export async function driverFor(text) {
  const generated = await import(`data:text/javascript;base64,${Buffer.from(text).toString("base64")}`);

  /** @param {ValueType} type @param {Scalar} raw */
  function operandOf(type, raw) {
    if (type.category === "duration") return new generated.Duration(raw);
    return isClass(type) ? generated[type.name].raw(raw) : raw;
  }

  /** @param {Vector} vector @returns {Scalar} */
  function compute({ check, operands: raws }) {
    const Class = generated[check.owner.name];
    const operands = check.operandTypes.map((type, index) => operandOf(type, raws[index] ?? 0n));
    if (check.subject === "constant") return Class[check.constant.name].raw;
    if (check.subject === "sum") return Class.sum(check.container === "array" ? operands : new Set(operands)).raw;
    if (check.subject === "text") throw new Error("The example has no toString");

    const { form, name, unit, result } = check.operation;
    const isMethod = ["operator", "method", "toUnit"].includes(form) && check.operandTypes[0] === check.owner;
    const [receiver, ...rest] = isMethod ? operands : [Class, ...operands];
    const value = receiver[name](...rest, ...(unit === undefined ? [] : [unit.constant]));
    return result.category === "duration" ? asDuration(value.nanoseconds) : isClass(result) ? value.raw : value;
  }

  /** Runs a call of the feature `equals`. @param {Term} term @param {boolean} [isInteger] @returns {ReturnType<typeof operandOf>} */
  function run(term, isInteger = false) {
    if (typeof term !== "object") return isInteger ? BigInt(term ?? 0) : term;
    if (term.term === "class") return generated[term.name];
    if (term.term !== "call") throw new Error(`The example takes no ${term.term}`);
    const receiver = run(term.receiver);
    // A call gives a narrow integer as a `number`.
    return receiver[term.member](
      ...term.operands.map((each) => run(each, typeof receiver.MAX_VALUE?.raw === "bigint")),
    );
  }

  /** @param {FeatureVector} vector @returns {Answer} */
  function answer(vector) {
    if (isOnTuples(vector)) return { failure: "The example has no tuples" };
    try {
      return { value: isCall(vector) ? `${run(vector.call)}` : compute(vector) };
    } catch (error) {
      if (error instanceof generated.FixedPointException) return { failure: "fixedPoint" };
      return {
        failure: error instanceof RangeError && error.message === "Division by zero" ? "arithmetic" : String(error),
      };
    }
  }
  return (vectors) => vectors.map(answer);
}
