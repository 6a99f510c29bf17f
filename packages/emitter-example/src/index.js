// An emitter of JavaScript classes with Fixity's arithmetic. docs/writing-an-emitter.md explains it.

/** @import { Code, Lines, Machine, Member, Statement, Term, Type, ValueDeclaration } from "@fixity/core/emit" */
import * as emit from "@fixity/core/emit";
import * as z from "zod/mini";

const { atom, block, call, code } = emit;

/** Every integer is a `bigint`, which is right but slow. @type {Machine} */
const machine = {
  integers: { representation: "big", prefersDoubles: false },
  hasSingleFloats: false,
  trapsDivisionByZero: false,
};

/** The helpers that JavaScript has. @type {Record<string, string>} */
const builtIns = {
  ...Object.fromEntries(["abs", "sqrt", "floor", "ceil", "min", "max"].map((name) => [name, `Math.${name}`])),
  isNaN: "Number.isNaN",
  isFinite: "Number.isFinite",
  wrapSigned: "BigInt.asIntN",
  wrapUnsigned: "BigInt.asUintN",
};

/** The others, each with those that it uses. A generated file gets only the ones that it needs. */
const helpers = new emit.RuntimeLibrary(
  [
    ["cannotHold", "(type, what, why) => new FixedPointException(type + ' cannot hold ' + what + ': ' + why)"],
    ["divisionByZero", "() => new RangeError('Division by zero')"],
    ["badArgument", "(message) => new RangeError(message)"],
    ["floatToText", "String"],
    ["isWithin", "(x, low, high) => typeof x === 'bigint' && x >= low && x <= high"],
    ["absBig", "(x) => (x < 0n ? -x : x)"],
    ["minBig", "(a, b) => (a < b ? a : b)"],
    ["maxBig", "(a, b) => (a > b ? a : b)"],
    ["clampBig", "(x, low, high) => (x < low ? low : x > high ? high : x)"],
    ["finiteToBig", "(x) => (Number.isFinite(x) ? BigInt(x) : 0n)"],
    ["clampToBig", "(x, low, high) => BigInt(clampBig(x || 0, low, high))", "clampBig"],
    ["compareBig", "(a, b) => (a < b ? -1 : a > b ? 1 : 0)"],
    ["compareFloats", "(a, b) => compareBig(a, b) + compareBig(Number.isNaN(a), Number.isNaN(b))", "compareBig"],
    ["roundHalfAway", "(x) => (x < 0 ? -Math.round(-x) : Math.round(x))"],
    ["nearest", "(x) => roundHalfAway(x)", "roundHalfAway"],
    ["floorOfLog2", "(x) => Number(new BigUint64Array(Float64Array.of(x).buffer)[0] >> 52n) - 1023"],
    ["twoToThe", "(x) => new Float64Array(BigUint64Array.of(BigInt(x + 1023) << 52n).buffer)[0]"],
    ["divideBigFloor", "(a, b) => a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n)"],
    ["divideBigNearest", "(a, b) => a / b + (2n * (a % b)) / b"],
    ["isEvenTie", "(a, b) => 2n * absBig(a % b) === absBig(b) && (a / b) % 2n === 0n", "absBig"],
    [
      "divideBigNearestEven",
      "(a, b) => (isEvenTie(a, b) ? a / b : divideBigNearest(a, b))",
      "isEvenTie divideBigNearest",
    ],
    ["fractionOf", "(x, bottom = 1n) => (Number.isInteger(x) ? [BigInt(x), bottom] : fractionOf(x * 2, bottom * 2n))"],
    ["multiplyByFloat", "(a, x, [p, q] = fractionOf(x)) => divideBigNearest(a * p, q)", "fractionOf divideBigNearest"],
    ["divideByFloat", "(a, x, [p, q] = fractionOf(x)) => divideBigNearest(a * q, p)", "fractionOf divideBigNearest"],
    ["floorRoot", "(x, root = x) => (root * root > x ? floorRoot(x, (root + x / root) / 2n) : root)"],
    ["nearestRootBig", "(x, root = floorRoot(x)) => (x - root * root > root ? root + 1n : root)", "floorRoot"],
    ["totalOfBig", "(elements) => Array.from(elements).reduce((total, { raw }) => total + raw, 0n)"],
    ["totalOfFloats", "(elements) => Array.from(elements).reduce((total, { raw }) => total + raw, 0)"],
    ["durationOf", "(nanoseconds) => new Duration(nanoseconds)"],
    ["wholeNanosecondsOf", "({ nanoseconds }) => clampBig(nanoseconds, -(2n ** 63n), 2n ** 63n - 1n)", "clampBig"],
    ["isLong", "(count) => typeof count === 'bigint' && absBig(count) >= 2n ** 63n", "absBig"],
    ["nanosecondsOf", "({ nanoseconds: x }) => (isLong(x) ? Number(x / 1000000n) * 1e6 : Number(x))", "isLong"],
  ].map(([name = "", value, uses]) => ({
    name,
    file: "helpers",
    sections: [`const ${name} = ${value};\n`],
    uses: uses?.split(" ").map((name) => ({ name })) ?? [],
  })),
);

const helper = (/** @type {string} */ name) => emit.reference({ name: helpers.get(name).name, home: "helpers" });

const fixedTypes = [
  "export class FixedPointException extends Error {}",
  block("export class Duration", block("constructor(nanoseconds)", "this.nanoseconds = nanoseconds;")),
];

/** The binary operators, from the loosest to the tightest. */
const levels = [["||"], ["&&"], ["===", "!=="], ["<", "<=", ">", ">="], ["+", "-"], ["*", "/", "%"]];
const symbols = { ...emit.usualSymbols, equal: "===", notEqual: "!==", xor: "!==", shiftRight: ">>" };

/** @param {Code} left @param {string} symbol @param {Code} right */
const binary = (left, symbol, right) =>
  emit.infix(left, symbol, right, levels.findIndex((each) => each.includes(symbol)) + 1);

const dot = (/** @type {Code} */ receiver, /** @type {emit.Piece} */ name) =>
  code`${emit.within(receiver, emit.atomPrecedence)}.${name}`;

const isBig = (/** @type {Type} */ type) =>
  type.category === "integer" || (type.category === "plain" && type.name === "big");

/** A method has its first parameter as `this`. All else is static. @param {emit.Callee} callee */
const isMethod = ({ role, owner, parameters }) =>
  (role === "operator" || role === "method") && parameters[0]?.type === owner;

/** @param {Term} term @param {(index: number) => Code} parameter @returns {Code} */
function spell(term, parameter) {
  const inner = (/** @type {Term} */ each) => spell(each, parameter);
  switch (term.term) {
    case "number": {
      const isNegative = term.value < 0 || Object.is(term.value, -0);
      const digits = atom(`${isNegative ? -term.value : term.value}${isBig(term.type) ? "n" : ""}`);
      return isNegative ? emit.unary("-", digits) : digits;
    }
    case "literal":
      return atom(JSON.stringify(term.value));
    case "unit":
      return atom(`"${term.unit.constant}"`);
    case "parameter":
      return parameter(term.index);
    case "local":
      // With the `$`, a name from a plan cannot hide a helper.
      return atom(`$${term.name}`);
    case "raw":
      return dot(inner(term.of), "raw");
    case "wrap":
      return call(`new ${term.owner.name}`, inner(term.raw));
    case "convert":
      if (isBig(term.type) !== isBig(term.operand.type))
        return call(isBig(term.type) ? "BigInt" : "Number", inner(term.operand));
      return term.type === emit.scalarTypes.float32 ? call("Math.fround", inner(term.operand)) : inner(term.operand);
    case "negate":
    case "not":
      return emit.unary(term.term === "not" ? "!" : "-", inner(term.operand));
    case "binary":
      return binary(inner(term.left), symbols[term.operator], inner(term.right));
    case "select":
      return code`(${inner(term.condition)} ? ${inner(term.whenTrue)} : ${inner(term.whenFalse)})`;
    case "call": {
      const [receiver, ...operands] = [
        ...(isMethod(term.callee) ? [] : [atom(term.callee.owner.name)]),
        ...term.operands.map(inner),
      ];
      return dot(receiver ?? atom("this"), call(term.callee.name, ...operands));
    }
    case "helper": {
      const operands = (term.operands ?? []).map(inner);
      if (term.name !== "validRaw") return call(builtIns[term.name] ?? helper(term.name), ...operands);
      return term.type === emit.scalarTypes.float32 ? call("Math.fround", ...operands) : emit.itemAt(operands, 0);
    }
    case "routine": {
      const { routine } = term;
      return call(emit.reference({ name: routine.name, home: "routines", routine }), ...term.operands.map(inner));
    }
    case "message":
      return code`${emit.list(
        "[",
        term.parts.map((part) => (typeof part === "string" ? JSON.stringify(part) : inner(part))),
        "]",
      )}.join("")`;
    case "notation":
      // This target has no text, so a message shows raw values.
      return code`("#" + ${parameter(0)}.raw)`;
    default:
      throw new Error(`No member that this target offers has a ${term.term}`);
  }
}

/** @param {Statement} statement @param {(index: number) => Code} parameter @returns {Lines} */
function spellStatement(statement, parameter) {
  const inner = (/** @type {Term} */ term) => spell(term, parameter);
  switch (statement.statement) {
    case "define":
      return code`const $${statement.name} = ${inner(statement.value)};`;
    case "if":
      return emit.guarded(
        inner(statement.condition),
        statement.statements.map((each) => spellStatement(each, parameter)),
      );
    case "byUnit":
      return statement.cases.map(
        ([unit, value]) => code`if (${inner(statement.unit)} === ${inner(unit)}) return ${inner(value)};`,
      );
    case "return":
    case "throw":
      return code`${statement.statement} ${inner(statement.value)};`;
    default:
      // With big integers a helper adds up elements, and this target has no arrays or bytes.
      throw new Error(`No member that this target offers has a ${statement.statement}`);
  }
}

/** @param {emit.Body} body @param {(index: number) => Code} parameter */
const spellBody = (body, parameter) => emit.statementsOf(body, machine).map((each) => spellStatement(each, parameter));

/** The test that an operand has a type. Nothing for a type that this target lacks. @param {string} value @param {Type} type */
function typeTest(value, type) {
  if (emit.isValueClass(type)) return atom(`${value} instanceof ${type.name}`);
  if (type.category === "duration") return atom(`${value} instanceof Duration`);
  if (type.category === "integer") return call(helper("isWithin"), value, `${type.min}n`, `${type.max}n`);
  const primitive = { float: "number", unit: "string", elements: "object" }[/** @type {string} */ (type.category)];
  return primitive === undefined ? undefined : atom(`typeof ${value} === "${primitive}"`);
}

/** It leaves out text, JSON, the dynamic class, and the overloads for narrow numbers. @param {Member} member */
const isOffered = ({ isInternal, hasWiderTwin, parameters, result }) =>
  !hasWiderTwin && (isInternal || [result, ...parameters.map(({ type }) => type)].every((type) => typeTest("", type)));

/** JavaScript has one function for all overloads of a name. @param {Member[]} overloads @param {typeof emit.docComment} comment */
function declareOverloads(overloads, comment) {
  const first = emit.itemAt(overloads, 0);
  if (first.role === "constant")
    return [
      comment(first.doc),
      block(
        `static get ${first.name}()`,
        spellBody(first.body(), () => atom("")),
      ),
    ];
  const skipped = isMethod(first) ? 1 : 0;
  const parameter = (/** @type {number} */ index) => atom(index < skipped ? "this" : `operands[${index - skipped}]`);
  const branches = overloads.map(({ parameters, body }) => {
    const own = parameters.slice(skipped);
    const tests = own.flatMap(({ type, fallback }, index) =>
      fallback ? [] : (typeTest(`operands[${index}]`, type) ?? []),
    );
    const count = atom(`operands.length <= ${own.length}`);
    return emit.guarded(
      tests.reduce((all, test) => binary(all, "&&", test), count),
      spellBody(body(), parameter),
    );
  });
  const refusal = `throw new TypeError("${first.owner.name}.${first.name} cannot take these operands");`;
  return [comment(first.doc), block(`${skipped ? "" : "static "}${first.name}(...operands)`, [branches, refusal])];
}

/** @param {ValueDeclaration} declaration @param {typeof emit.docComment} comment */
function declareClass({ type, doc, members }, comment) {
  // An extension is a static method here, which makes a factory of the same name needless.
  const extensions = members.filter(({ role }) => role === "extension").map(({ name }) => name);
  const offered = members.filter(
    (each) => isOffered(each) && !(each.role === "factory" && extensions.includes(each.name)),
  );
  const names = emit.groupBy(offered, (member) => `${isMethod(member)} ${member.name}`);
  const body = emit.spaced(
    block("constructor(raw)", "this.raw = raw;"),
    ...Array.from(names.values(), (overloads) => declareOverloads(overloads, comment)),
    block("equals(other)", `return other instanceof ${type.name} && Object.is(this.raw, other.raw);`),
  );
  return [comment(...doc), block(`export class ${type.name}`, body)];
}

/** @param {emit.Routine} routine @param {typeof emit.docComment} comment */
function declareRoutine(routine, comment) {
  const { name, parameters, description } = routine;
  const body = spellBody(emit.bodyOfRoutine(routine), (index) => atom(`$${parameters[index]}`));
  return [comment(description), block(call(`function ${name}`, ...parameters.map((each) => `$${each}`)), body)];
}

const keywords = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false
  finally for function if implements import in instanceof interface let new null package private protected public
  return static super switch this throw true try typeof var void while with yield`.split(/\s+/),
);
const namesInUse = `Array BigInt BigUint64Array Duration Error Float64Array Infinity Math NaN Number Object RangeError
  String TypeError operands`.split(/\s+/);

export default emit.defineEmitter({
  name: "example",
  options: z.strictObject({ comments: z._default(z.boolean(), true) }),
  checkNames: (module) =>
    emit.checkClassNames(module, "JavaScript", {
      keywords,
      isTaken: ({ name }) => namesInUse.includes(name) || helpers.has(name),
    }),
  emit(module, { options, spaces = 2 }) {
    const comment = options.comments ? emit.docComment : () => undefined;
    const declarations = emit.programOf(module).declarations.filter((each) => each.declares === "value");
    const classes = emit.print(
      emit.spaced(...declarations.map((each) => declareClass(each, comment)), ...fixedTypes),
      spaces,
    );
    // The routines and the helpers follow from the symbols that the code before them uses.
    const routines = emit.print(
      emit.spaced(...emit.routinesIn(classes.symbols).map((each) => declareRoutine(each, comment))),
      spaces,
    );
    const used = helpers.select([...classes.symbols, ...routines.symbols].map(({ name }) => name));
    const library = emit.print(
      used.map((each) => emit.linesOfDeclaration(each, { symbolOf: () => undefined })),
      spaces,
    );
    const text = [`// ${emit.generatedMark}\n`, classes.text, routines.text, library.text].filter(Boolean).join("\n");
    return { files: [{ path: "index.mjs", text }] };
  },
});
