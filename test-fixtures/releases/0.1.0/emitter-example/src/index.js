// An emitter that prints each operation as a JavaScript function on raw values. docs/writing-an-emitter.md explains it.

/** @import { Code, Condition, Delivery, Expression, Operand, Plan, Result, Routine } from "@fixity/core" */
/** @import { Bounds, Scalar, ScalarType, ValueClass } from "@fixity/core" */
import * as core from "@fixity/core";
import * as z from "zod/mini";

const { atom, call, infix } = core;
const { int64 } = core.scalarTypes;

/** @typedef {{ operands: readonly Operand[], routines: Set<Routine> }} Scope */

// A generated file gets only the helpers that it calls.
const helpers = new core.SnippetLibrary(
  `export class FixedPointException extends Error {}

const abs = (x) => (x < 0 ? -x : x);

const clamp = (x, low, high) => (x < low ? low : x > high ? high : x);

const isOutside = (x, low, high) => !(x >= low && x <= high);

const min = (a, b) => (a < b ? a : b);

const max = (a, b) => (a > b ? a : b);

const compare = (a, b) => (a < b ? -1n : a > b ? 1n : 0n);

const compareFloats = (a, b) => compare(a, b) + compare(Number.isNaN(a), Number.isNaN(b));

const round = (x) => (x < 0 ? -Math.round(-x) : Math.round(x));

const exponent = (x) => Number(new BigUint64Array(Float64Array.of(x).buffer)[0] >> 52n) - 1023;

const powerOfTwo = (x) => new Float64Array(BigUint64Array.of(BigInt(x + 1023) << 52n).buffer)[0];

const durationAsFloat = (x) => (abs(x) < 2n ** 63n || abs(x) === Infinity ? Number(x) : Number(x / 1000000n) * 1e6);

const floorQuotient = (a, b) => a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);

const nearestQuotient = (a, b) => a / b + (2n * (a % b)) / b;

const nearestEvenQuotient = (a, b) => (2n * abs(a % b) === abs(b) && (a / b) % 2n === 0n ? a / b : nearestQuotient(a, b));

const fractionOf = (x, bottom = 1n) => (Number.isInteger(x) ? { top: BigInt(x), bottom } : fractionOf(x * 2, bottom * 2n));

const multiplyByFloat = (a, x, { top, bottom } = fractionOf(x)) => nearestQuotient(a * top, bottom);

const divideByFloat = (a, x, { top, bottom } = fractionOf(x)) => nearestQuotient(a * bottom, top);

function squareRoot(x) {
\tlet root = x;
\twhile (root * root > x) root = (root + x / root) / 2n;
\treturn x - root * root > root ? root + 1n : root;
}`,
  /(?:class|const|function) (\w+)/,
);

/** The operators of JavaScript, from the loosest to the tightest. @type {Record<string, string>[]} */
const operators = [
  { or: "||" },
  { and: "&&" },
  { equal: "===", notEqual: "!==" },
  { less: "<", lessOrEqual: "<=", greater: ">", greaterOrEqual: ">=" },
  { add: "+", subtract: "-" },
  { multiply: "*", divide: "/", remainder: "%" },
];

/** @param {Scalar} value @returns {Code} */
function literal(value) {
  if (value < 0 || Object.is(value, -0)) return core.prefix("-", literal(-value));
  return atom(typeof value === "bigint" ? `${value}n` : `${value}`);
}

// With the `$`, a name from a plan cannot hide a helper.
const variable = (/** @type {string | number} */ name) => atom(`$${name}`);
const ends = (/** @type {Bounds} */ { min, max }) => [literal(min), literal(max)];

/** @param {Code} value @param {core.IntegerType} type */
const wrap = (value, { signed, bits }) => call(`BigInt.as${signed ? "Int" : "Uint"}N`, literal(bits), value);

/** @param {Code} test @param {Code} yes @param {Code} no @returns {Code} */
const choose = (test, yes, no) => ({ text: `${core.within(test, 1)} ? ${yes.text} : ${no.text}`, precedence: 0 });

// Every exact integer is a `bigint`, so no type has to be chosen from its bounds.
/** @param {Expression | Condition} node @param {Scope} scope @returns {Code} */
function print(node, scope) {
  const inner = (/** @type {Expression | Condition} */ child) => print(child, scope);
  if (node.op === "constant") return literal(node.value);
  if (node.op === "local") return variable(node.name);
  if (node.op === "select") return choose(inner(node.condition), inner(node.whenTrue), inner(node.whenFalse));
  if (node.op === "call") {
    scope.routines.add(node.routine);
    return call(node.routine.name, ...node.arguments.map(inner));
  }
  if (node.op === "operand") {
    const name = variable(node.index);
    if (scope.operands[node.index]?.type.category !== "duration") return name;
    return node.type === "float" ? call("durationAsFloat", name) : call("clamp", name, ...ends(int64));
  }
  if ("operand" in node) {
    const operand = inner(node.operand);
    if (node.op === "negate") return core.prefix("-", operand);
    if (node.op === "wrap") return wrap(operand, node.to);
    if (node.op === "clamp" || node.op === "isOutside") return call(node.op, operand, ...ends(node.bounds));
    if (node.op === "fromInteger") return call("Number", operand);
    if (node.op === "isNaN") return call("Number.isNaN", operand);
    if (node.op === "isNotFinite") return core.prefix("!", call("Number.isFinite", operand));
    const isInMath = node.type === "float" && ["abs", "sqrt", "floor", "ceil"].includes(node.op);
    return call(isInMath ? `Math.${node.op}` : node.op, operand);
  }
  const [left, right] = [inner(node.left), inner(node.right)];
  if ("rounding" in node && node.rounding !== "towardZero") return call(`${node.rounding}Quotient`, left, right);
  const level = operators.findIndex((signs) => node.op in signs);
  const sign = operators[level]?.[node.op];
  if (sign !== undefined) return infix(left, sign, right, level + 1);
  return call(node.type === "float" ? `Math.${node.op}` : node.op, left, right);
}

// Squeezes a value into the output type.
/** @param {Result} outcome @param {ScalarType} output @param {Scope} scope @returns {Delivery} */
function deliver({ value, fit }, output, scope) {
  const code = print(value, scope);
  if (output.category === "float") return { value: output.bits === 32 ? call("Math.fround", code) : code };
  const result = variable("result");
  const clamped = (/** @type {Code} */ whole) => call("clamp", whole, ...ends(output));
  if (value.type === "integer") {
    if (fit === "throw") return { result: code, overflows: call("isOutside", result, ...ends(output)), value: result };
    return { value: fit === "wrap" ? wrap(code, output) : fit === "clamp" ? clamped(code) : code };
  }
  const rounded = { result: call("round", code), value: call("BigInt", result) };
  const wrapped = choose(call("Number.isFinite", result), wrap(rounded.value, output), literal(0n));
  if (fit === "wrap") return { ...rounded, value: wrapped };
  if (fit === "clamp") return { ...rounded, value: call("BigInt", clamped(atom(`${result.text} || 0`))) };
  return fit === "throw" ? { ...rounded, overflows: call("isOutside", result, ...ends(output)) } : rounded;
}

/** The lines of a function's body. @param {Plan} plan @param {Scope} scope */
function printBody(plan, scope) {
  const { statements, value } = core.printSteps(plan, {
    declaration: (name, code) => `const ${variable(name).text} = ${code.text};`,
    returning: (code) => `return ${code.text};`,
    throwing: (failure) => `throw new ${failure === "fixedPoint" ? "FixedPointException" : "RangeError"}();`,
    condition: (condition) => print(condition, scope),
    define: (_name, expression) => print(expression, scope),
    deliver: (result) => deliver(result, plan.output, scope),
  });
  return indent([...statements, `return ${value.text};`]);
}

const indent = (/** @type {readonly string[]} */ lines) => lines.map((line) => `\t${line}`);
const parameters = (/** @type {readonly unknown[]} */ list) => list.map((_, index) => variable(index).text).join(", ");

/** @param {ValueClass} owner @param {Set<Routine>} routines @param {typeof core.docComment} comment */
function printClass(owner, routines, comment) {
  const members = [
    ...core.constantsOf(owner).map(({ name, raw }) => `${name}: ${literal(raw).text},`),
    ...core.operationsOf(owner).flatMap(({ id, operands, description, plan }) => {
      const signature = `"${id.slice(owner.name.length + 1)}"(${parameters(operands)}) {`;
      return [...comment(description), signature, ...printBody(plan, { operands, routines }), "},"];
    }),
    ...(core.hasSum(owner) ? printSum(owner, routines) : []),
  ];
  return [...comment(...core.describeClass(owner)), `export const ${owner.name} = {`, ...indent(members), "};"];
}

/** @param {ValueClass} owner @param {Set<Routine>} routines */
function printSum(owner, routines) {
  return [
    "sum(raws) {",
    `\tconst $0 = raws.reduce((a, b) => a + b, ${owner.storage.kind === "float" ? "0" : "0n"});`,
    ...printBody(core.sumPlanOf(owner), { operands: [], routines }),
    "},",
  ];
}

const keywords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);
const globals = "BigInt BigUint64Array Error Float64Array Infinity Math NaN Number RangeError".split(" ");

export default core.defineEmitter({
  name: "example",
  options: z.strictObject({ comments: z._default(z.boolean(), true) }),
  emit(module, { options, spaces = 2 }) {
    const isTaken = (/** @type {core.NamedType} */ { name }) => globals.includes(name) || helpers.names.includes(name);
    const diagnostics = core.checkClassNames(module, "JavaScript", { keywords, isTaken });
    const comment = options.comments ? core.docComment : () => [];

    /** @type {Set<Routine>} */
    const routines = new Set();
    const parts = module.classes.map((owner) => printClass(owner, routines, comment));
    // The set grows during this loop, as routines call others.
    for (const { name, parameters: names, description, plan } of routines) {
      const body = printBody(plan, { operands: [], routines });
      parts.push([...comment(description), `function ${name}(${parameters(names)}) {`, ...body, "}"]);
    }
    const code = parts.map((lines) => lines.join("\n")).join("\n\n");
    const used = helpers.select(["FixedPointException", ...core.identifiersIn(code)]).map(({ text }) => text);
    const text = `${[`// ${core.generatedMark}`, ...used, code].join("\n\n")}\n`;
    return { files: [{ path: "index.mjs", text: core.finishText(text, spaces) }], diagnostics };
  },
});
