import {
  asVariable,
  atom,
  type Code,
  type Delivery,
  type Fit,
  type FloatExpression,
  fitsIn,
  type IntegerExpression,
  type IntegerType,
  prefix,
  type Result,
  type ScalarType,
} from "@fixity/core";
import { binary, isBig, literal, rawLiteral } from "../syntax/code.ts";
import { wrapBig } from "./big-integers.ts";
import { printOutside } from "./conditions.ts";
import { type Printer, thirtyThreeBits } from "./printer.ts";
import { mayBeNegativeZero, roundingSuffixes, wrapSmall } from "./small-integers.ts";

export function printResult(printer: Printer, { value, fit }: Result, output: ScalarType): Delivery {
  if (output.category === "float") {
    if (value.type !== "float") throw new Error("An integer result needs an integer output");
    const isExact = output.bits === 64 || roundsNothing(value);
    return { value: isExact ? printer.float(value) : printer.file.builtIn("Math.fround", printer.float(value)) };
  }
  if (value.type === "float") return roundFloat(printer, value, fit, output);
  if (isBig(output)) return fitBig(printer, value, fit, output);
  const small = printer.isSmall(value) ? printer.number(value) : nearlySmall(printer, value, fit);
  if (small !== undefined) return fitSmall(printer, small, value, fit, output);
  const delivery = fitBig(printer, value, fit, output);
  return { ...delivery, value: printer.file.builtIn("Number", delivery.value) };
}

/** A sign change of an operand, or a choice between two. */
function roundsNothing(value: FloatExpression): boolean {
  if (value.op === "negate" || value.op === "abs") return value.operand.op === "operand";
  return (value.op === "min" || value.op === "max") && value.left.op === "operand" && value.right.op === "operand";
}

/** Makes a `number` that is in range a proper raw value: never -0, and for the engine, an int32 where it can be. */
function asRaw(code: Code, output: IntegerType): Code {
  return binary(code, output.name === "uint32" ? ">>>" : "|", atom("0"));
}

function limitsOf(output: IntegerType): [Code, Code] {
  return [rawLiteral(output.min, output), rawLiteral(output.max, output)];
}

/**
 * For a product of 32-bit values, which can pass 2⁵³: a `number` that is exact if it is in range,
 * and otherwise has what `fit` needs of it, which is its sign or its low bits.
 */
function nearlySmall(printer: Printer, value: IntegerExpression, fit: Fit): Code | undefined {
  const { file } = printer;
  if (value.op === "multiply" && printer.isSmall(value.left) && printer.isSmall(value.right)) {
    const [left, right] = [printer.number(value.left), printer.number(value.right)];
    return fit === "wrap" ? file.builtIn("Math.imul", left, right) : binary(left, "*", right);
  }
  if (value.op !== "divide" || value.left.op !== "multiply") return undefined;
  const terms = [value.left.left, value.left.right, value.right];
  if (!terms.every((term) => printer.isSmall(term) && fitsIn(term.bounds, thirtyThreeBits))) return undefined;
  const divide = `divide${roundingSuffixes[value.rounding]}`;
  return file.helper("multiplyDivide", ...terms.map((term) => printer.number(term)), file.helperValue(divide));
}

function fitSmall(printer: Printer, code: Code, value: IntegerExpression, fit: Fit, output: IntegerType): Delivery {
  if (fit === "throw") {
    const { result, variable } = asVariable(code);
    return { result, overflows: printOutside(variable, false, value.bounds, output), value: asRaw(variable, output) };
  }
  if (fit === "clamp") return { value: asRaw(printer.file.helper("clamp", code, ...limitsOf(output)), output) };
  if (fit === "none" && printer.isSmall(value) && !mayBeNegativeZero(printer, value)) return { value: code };
  if (value.op === "multiply" && fit === "wrap" && !printer.isSmall(value) && output.name === "int32")
    return { value: code };
  // The bitwise operator truncates, so the division need not.
  const truncates = value.op === "divide" && value.rounding === "towardZero" && printer.isSmall(value);
  const unrounded = truncates ? binary(printer.number(value.left), "/", printer.number(value.right)) : code;
  return { value: fit === "wrap" ? wrapSmall(unrounded, output) : asRaw(unrounded, output) };
}

function fitBig(printer: Printer, value: IntegerExpression, fit: Fit, output: IntegerType): Delivery {
  const { file } = printer;
  const code = printer.bigint(value);
  switch (fit) {
    case "none":
      return { value: code };
    case "wrap":
      return { value: wrapBig(file, code, output) };
    case "clamp":
      return { value: file.helper("clampBig", code, literal(output.min), literal(output.max)) };
    case "throw": {
      const { result, variable } = asVariable(code);
      return { result, overflows: binary(wrapBig(file, variable, output), "!==", variable), value: variable };
    }
  }
}

function roundFloat(printer: Printer, value: FloatExpression, fit: Fit, output: IntegerType): Delivery {
  const { file } = printer;
  const rounded = file.helper("nearest", printer.float(value));
  if (fit === "throw") {
    const result = atom("result");
    // A double holds the power of two above a 64-bit range, but not the range's last value.
    const belowEnd = binary(result, isBig(output) ? "<" : "<=", literal(Number(output.max)));
    const overflows = prefix("!", binary(binary(result, ">=", literal(Number(output.min))), "&&", belowEnd));
    return {
      result: rounded,
      overflows,
      suspect: result,
      value: isBig(output) ? file.builtIn("BigInt", result) : asRaw(result, output),
    };
  }
  if (fit === "wrap")
    return {
      value: isBig(output) ? wrapBig(file, file.helper("finiteToBig", rounded), output) : wrapSmall(rounded, output),
    };
  return {
    value: isBig(output)
      ? file.helper("clampToBig", rounded, ...limitsOf(output))
      : asRaw(file.helper("clamp", rounded, ...limitsOf(output)), output),
  };
}
