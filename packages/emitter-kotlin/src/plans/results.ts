import {
  asVariable,
  type Code,
  type Delivery,
  type Fit,
  type FloatExpression,
  fitsIn,
  type IntegerExpression,
  type IntegerType,
  integers,
  prefix,
  type Result,
  type ScalarType,
  scalarTypes,
} from "@fixity/core";
import { binary, convert, type ScalarCode, typed } from "../syntax/code.ts";
import { literal } from "../syntax/literals.ts";
import { printOutside } from "./conditions.ts";
import { printFloat, printInFloat } from "./floats.ts";
import { printClamp } from "./integers.ts";
import type { Printer } from "./printer.ts";

const { int32, int64, uint64, float32, float64 } = scalarTypes;

export function printResult(printer: Printer, { value, fit }: Result, output: ScalarType): Delivery<ScalarCode> {
  if (value.type === "float") {
    if (output.category === "integer") return roundFloat(printer, value, fit, output);
    const inFloat =
      output === float32 && !printer.file.module.platform.isCommon ? printInFloat(printer, value) : undefined;
    const code = inFloat ?? narrowable(printer, value);
    return { value: code.type === output ? code : printer.file.convert(code, output) };
  }
  if (output.category === "float") throw new Error("An integer result needs an integer output");
  if (fit === "none" || fit === "wrap") return { value: printer.as(output, value) };
  if (!printer.holds(value))
    return fit === "clamp" ? clampWide(printer, value, output) : checkWide(printer, value, output);

  const exact = printer.exact(value);
  if (fit === "clamp") return { value: convert(printClamp(exact, value.bounds, output), output) };
  const { result, variable } = asVariable(exact);
  return { result, overflows: printOutside(variable, value.bounds, output), value: convert(variable, output) };
}

/** An integer goes through Double, since narrowing it directly can round differently. */
function narrowable(printer: Printer, value: FloatExpression): ScalarCode {
  const code = printFloat(printer, value);
  return code.type.category === "float" ? code : convert(code, float64);
}

function roundFloat(printer: Printer, value: FloatExpression, fit: Fit, output: IntegerType): Delivery<ScalarCode> {
  const { file } = printer;
  const double = printer.float(value);
  if (fit === "wrap") return { value: convert(typed(int64, file.helper("nearestLowBits", double)), output) };
  const [name, type] = fitsIn(output, int32)
    ? ["nearestInt", int32]
    : output === uint64
      ? ["nearestULong", uint64]
      : ["nearestLong", int64];
  // These helpers clamp to their own type, and give 0 for NaN.
  const nearest = (code: Code): ScalarCode => typed(type, file.helper(name, code));
  if (fit !== "throw") return { value: convert(printClamp(nearest(double), type, output), output) };

  const { result, variable } = asVariable(double);
  const aboveLowest = binary(variable, output === int64 ? ">=" : ">", literal(Number(output.min) - 0.5, float64));
  const belowHighest = binary(variable, "<", literal(Number(output.max) + 0.5, float64));
  return {
    result,
    overflows: prefix("!", binary(aboveLowest, "&&", belowHighest)),
    suspect: variable,
    value: convert(nearest(variable), output),
  };
}

const carrierOf = (output: IntegerType): IntegerType => (output === uint64 ? uint64 : int64);

function clampWide(printer: Printer, value: IntegerExpression, output: IntegerType): Delivery<ScalarCode> {
  const carrier = carrierOf(output);
  const name = carrier.signed ? "saturate" : "saturateUnsigned";
  const clamped = typed(carrier, printer.file.helper(name, printer.as(carrier, value), printer.estimate(value)));
  return { value: convert(printClamp(clamped, carrier, output), output) };
}

function checkWide(printer: Printer, value: IntegerExpression, output: IntegerType): Delivery<ScalarCode> {
  const carrier = carrierOf(output);
  const directTest = output === carrier ? overflowTest(printer, value, carrier) : undefined;
  if (directTest !== undefined) return { overflows: directTest, value: printer.as(output, value) };
  const { result, variable } = asVariable(printer.as(carrier, value));
  const hasWrapped = printer.file.helper("hasWrapped", convert(variable, float64), printer.estimate(value));
  const isOutside = printOutside(variable, carrier, output);
  return {
    result,
    overflows: isOutside === undefined ? hasWrapped : binary(hasWrapped, "||", isOutside),
    value: convert(variable, output),
  };
}

const testNames = { add: "sumOverflows", subtract: "differenceOverflows", multiply: "productOverflows" } as const;

/** For one operation on native operands, a test that is cheaper than an estimate. */
function overflowTest(printer: Printer, value: IntegerExpression, type: IntegerType): Code | undefined {
  const equals = (left: IntegerExpression, right: bigint): Code =>
    printer.condition({ type: "condition", op: "equal", left, right: integers.constant(right) });
  if (value.op === "negate" && type.signed && fitsIn(value.operand.bounds, type))
    return equals(value.operand, type.min);
  if (value.op !== "add" && value.op !== "subtract" && value.op !== "multiply" && value.op !== "divide")
    return undefined;
  if (!fitsIn(value.left.bounds, type) || !fitsIn(value.right.bounds, type)) return undefined;
  if (value.op === "divide") return binary(equals(value.left, type.min), "&&", equals(value.right, -1n));
  const [left, right] = [printer.as(type, value.left), printer.as(type, value.right)];
  if (value.op === "subtract" && !type.signed) return binary(left, "<", right);
  return printer.file.helper(`${testNames[value.op]}${type.signed ? "" : "Unsigned"}`, left, right);
}
