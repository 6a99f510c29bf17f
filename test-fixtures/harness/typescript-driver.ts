import { type Check, checksOf, type TupleCheck, tupleChecksOf } from "@fixity/conformance";
import {
  isClass,
  type Module,
  type Operation,
  operationsOf,
  type Unit,
  type ValueClass,
  type ValueType,
} from "@fixity/core";
import { isTuple } from "@fixity/core/emit";

export const styles = ["classes", "primitives"] as const;

export type Style = (typeof styles)[number];

// How typescript/driver.mjs reaches each check, worked out from the documented API and not from the emitter.

function shapeOf(type: ValueType, plainIntegersAreBig: boolean) {
  if (type.category === "duration") return { type: "duration", isBig: true, isFloat: false };
  const scalar = isClass(type) ? type.storage.type : type;
  const isBig = scalar.category === "integer" && (scalar.bits === 64 || (plainIntegersAreBig && !isClass(type)));
  return { type: isClass(type) ? type.name : undefined, isBig, isFloat: scalar.category === "float" };
}

function unitOf(owner: ValueClass, unit: Unit | undefined) {
  return unit && owner.category !== "number" ? { enumName: owner.kind.enumName, constant: unit.constant } : undefined;
}

function callsOf(check: Check) {
  const { owner } = check;
  const operands = check.operandTypes.map((type) => shapeOf(type, true));
  const common = { owner: owner.name, operands, result: shapeOf(owner, false) };
  if (check.subject === "constant") return [{ ...common, style: "constant", member: check.constant.name }];
  if (check.subject === "sum") return [{ ...common, style: check.container, member: "sum" }];
  if (check.subject === "text")
    return [
      { ...common, style: "method", member: "toString", unit: unitOf(owner, check.unit), decimals: check.decimals },
    ];

  const { form, name, unit } = check.operation;
  const result = shapeOf(check.operation.result, false);
  if (form === "fromUnit" && owner.category !== "number" && owner.hasExtensions && unit?.extension)
    return [{ ...common, result, style: "function", member: unit.extension }];
  const [first, second] = check.operandTypes;
  const isMethod =
    (first === owner || first?.category === "duration") &&
    form !== "factory" &&
    (form !== "function" || second === undefined);
  const callWith = (member: string, shapes: typeof operands) => ({
    ...common,
    style: isMethod ? "method" : "static",
    member,
    operands: shapes,
    result,
    unit: unitOf(owner, unit),
    avoidsBigInt:
      form === "operator" &&
      result.type !== "duration" &&
      [...shapes, result].every(({ type, isBig }) => !isBig || type === "duration"),
  });
  const asWholeNumber = operands.map((shape) => (shape.type === undefined ? { ...shape, isBig: false } : shape));
  if (name === "pow" && second?.category === "integer") return [callWith(name, asWholeNumber)];
  const takesInteger = check.operandTypes.some((type) => type.category === "integer" && type.signed);
  const isScaling = (name === "times" || name === "div") && first === owner && second?.category === "integer";
  // As the manual says, only scaling promises to need no `bigint` for the largest whole numbers.
  if (owner.surroundings.isLockstep && takesInteger && form === "operator")
    return [callWith(name, operands), { ...callWith(name, asWholeNumber), ...(!isScaling && { avoidsBigInt: false }) }];
  return [callWith(name, operands), ...(isScaling ? [callWith(`${name}Int`, asWholeNumber)] : [])];
}

function wordFor(type: ValueType): string {
  if (isClass(type)) return type.name.charAt(0).toUpperCase() + type.name.slice(1);
  if (type.category === "integer") return type.signed ? "Long" : "ULong";
  return type.category === "float" ? "Double" : "Duration";
}

/** The name of an operator whose left operand is of another type. */
function reversedNameOf(word: string, name: string): string {
  return word.replace(/^./, (letter) => letter.toLowerCase()) + name.replace(/^./, (letter) => letter.toUpperCase());
}

/** `word` stands for its integer operand, if it has one. */
function functionNameOf({ owner, form, name, operands }: Operation, word?: string): string {
  const types = operands.map(({ type }) => type);
  const wordOf = (type: ValueType) => (type.category === "integer" && word) || wordFor(type);
  const [first = owner, second = owner] = types;
  if (form === "operator") {
    if (first === owner) return second === owner ? name : name + wordOf(second);
    return reversedNameOf(wordOf(first), name);
  }
  const overloads = operationsOf(owner).filter((other) => other.name === name);
  const differs = (type: ValueType, at: number) => overloads.some((other) => other.operands[at]?.type !== type);
  const telling = name === "from" || form === "fromUnit" ? first : types.find(differs);
  return telling === undefined || telling.category === "float" || name + telling.name === "powint32"
    ? name
    : name + wordOf(telling);
}

/** In the primitives style, each is a function of the class's file, apart from a unit's extension. */
function functionCallsOf(check: Check) {
  const [call, twin] = callsOf(check);
  if (check.subject !== "operation") return [{ ...call, style: call.style === "method" ? "static" : call.style }];
  const { operation } = check;
  const isSwapped = operation.shortcut?.via === "swapping";
  const called = isSwapped ? operation.shortcut.operation : operation;
  if (call.style === "function" && check.operandTypes[0]?.category === "float") return [call];
  const main = {
    ...call,
    style: "static",
    member: functionNameOf(called),
    unit: unitOf(check.owner, operation.unit),
    isSwapped,
  };
  const takesLong = check.operandTypes.some((type) => wordFor(type) === "Long");
  if (operation.form !== "operator" || !takesLong) return [main];
  const operands = call.operands.map((shape) => (shape.type === undefined ? { ...shape, isBig: false } : shape));
  return [main, { ...main, member: functionNameOf(called, "Int"), operands, avoidsBigInt: twin?.avoidsBigInt }];
}

/** A plain name takes a `number` or the tuple itself. Any other operand that tells overloads apart follows the name. */
function tupleFunctionOf(check: TupleCheck, all: readonly TupleCheck[]): string {
  const partsOf = (each: TupleCheck) => (each.subject === "joint" ? each.operation : each.step);
  const { owner, name } = partsOf(check);
  const types = check.operands.map(({ type }) => type);
  const overloads = all.filter((other) => partsOf(other).owner === owner && partsOf(other).name === name);
  const isOperator = check.subject === "joint" && check.operation.form === "operator";
  if (isOperator && types[0] !== owner) return reversedNameOf(wordFor(types[0]), name);
  const telling =
    isOperator || /^(dot|cross|addScaled(At)?)$/.test(name) || (name === "rotate" && isTuple(types[1]))
      ? types.at(-1)
      : types.findLast((type, at) => overloads.some((other) => other.operands[at]?.type !== type));
  if (telling === undefined || telling === owner || (telling.category === "float" && !isOperator)) return name;
  return name + (isTuple(telling) ? telling.name : wordFor(telling));
}

function tupleCallOf(check: TupleCheck, all: readonly TupleCheck[], style: Style) {
  const shape = (type: TupleCheck["result"], isOperand: boolean) =>
    isTuple(type)
      ? { tuple: type.name, size: type.fields.length, ...shapeOf(type.component, false) }
      : shapeOf(type, isOperand);
  const common = {
    operands: check.operands.map(({ type }) => shape(type, true)),
    result: shape(check.result, false),
    onTuples: true,
  };
  if (check.subject === "step") {
    const { owner, name, reach } = check.step;
    return { ...common, owner: owner.name, reach, member: style === "classes" ? name : tupleFunctionOf(check, all) };
  }
  const { owner, form, name, swapped } = check.operation;
  if (style === "primitives") {
    const called = all.find((other) => other.subject === "joint" && other.operation === (swapped ?? check.operation));
    return {
      ...common,
      owner: owner.name,
      style: "static",
      member: tupleFunctionOf(called, all),
      isSwapped: swapped !== undefined,
    };
  }
  if (form === "property") return { ...common, owner: owner.name, style: form, member: name };
  const isOwn = check.operands[0].type === owner;
  const isMethod = form !== "factory" && isOwn && (form !== "function" || check.operands.length === 1);
  return { ...common, owner: owner.name, style: isMethod ? "method" : "static", member: name };
}

export function callTableOf(module: Module, style: Style): string {
  const tupleChecks = tupleChecksOf(module);
  return JSON.stringify([
    ...checksOf(module).map(style === "classes" ? callsOf : functionCallsOf),
    ...tupleChecks.map((check) => [tupleCallOf(check, tupleChecks, style)]),
  ]);
}
