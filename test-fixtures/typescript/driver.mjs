// Answers conformance vectors from standard input with a compiled module: driver.mjs <index.js> <calls.json>
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { failureLineOf } from "./failures.mjs";

const [entryPoint, callsFile] = process.argv.slice(2);
const api = await import(pathToFileURL(entryPoint).href);
const calls = JSON.parse(readFileSync(callsFile, "utf8"));
const bits = new DataView(new ArrayBuffer(8));

function decode(word, { type, isBig }) {
  if (word.startsWith("x")) bits.setBigUint64(0, BigInt(`0${word}`));
  const value = word.startsWith("x") ? bits.getFloat64(0) : isBig ? BigInt(word) : Number(word);
  if (type === undefined) return value;
  if (type !== "duration") return api[type].raw(value);
  return typeof value === "bigint" && BigInt.asIntN(64, value) !== value
    ? api.milliseconds(value / 1_000_000n)
    : api.nanoseconds(value);
}

function encode(value, { type, isBig, isFloat }) {
  if (typeof value === "string") return `"${value}`;
  if (type === "duration")
    return value instanceof api.Duration ? encode(value.inNanoseconds, { isFloat: true }) : "!no Duration";
  const isObject = typeof api[type] === "function";
  if (isObject && !(value instanceof api[type])) return `!no ${type}`;
  const raw = isObject ? value.raw : value;
  if (typeof raw !== (isBig ? "bigint" : "number")) return `!a ${typeof raw}`;
  if (!isFloat) return Object.is(raw, -0) ? "!negative zero" : `${raw}`;
  bits.setFloat64(0, raw);
  return `x${bits.getBigUint64(0).toString(16)}`;
}

/** Runs with every use of `BigInt` an error, which catches conversions in either direction. */
function withoutBigInt(compute) {
  const original = globalThis.BigInt;
  globalThis.BigInt = undefined;
  try {
    return compute();
  } finally {
    globalThis.BigInt = original;
  }
}

function invoke({ owner, member, style, unit, decimals, isSwapped }, operands) {
  if (isSwapped) {
    const result = api[owner][member](...operands.toReversed());
    return member.startsWith("compareTo") ? 0 - result : result;
  }
  const all = [
    ...operands,
    ...(unit ? [api[unit.enumName][unit.constant]] : []),
    ...(decimals === undefined ? [] : [decimals]),
  ];
  if (style === "constant") return api[owner][member];
  if (style === "iterable") return api[owner].sum(operands.values());
  if (style === "array") {
    const [type, init] = [api[owner], (index) => operands[index]];
    return type.array ? type.sum(type.array(operands.length, init)) : new type.Array(operands.length, init).sum();
  }
  if (style === "property") return operands[0][member];
  if (style === "function") return api[member](...operands);
  return style === "static" ? api[owner][member](...all) : all[0][member](...all.slice(1));
}

/** On an array of one element, which it then gives. */
function step({ owner, member, reach, operands: shapes }, [element, ...rest]) {
  const arrayOf = (name, value) =>
    api[name].array ? api[name].array(1, () => value) : new api[name].Array(1, () => value);
  const array = arrayOf(owner, element);
  const given =
    reach === "one"
      ? [0, ...rest]
      : rest.map((each, index) => (index === 0 && reach === "pairwise" ? arrayOf(shapes[1].tuple, each) : each));
  const call = (name, ...all) => (api[owner].array ? api[owner][name](array, ...all) : array[name](...all));
  call(member, ...given);
  return call("get", 0);
}

/** The words are the parts of each operand, and then the axis of the result. */
function answerOnTuples(call, words) {
  const rest = [...words];
  const operands = call.operands.map((shape) => {
    const parts = rest.splice(0, shape.size ?? 1).map((word) => decode(word, shape));
    const type = api[shape.tuple];
    return type === undefined ? parts[0] : type.of ? type.of(...parts) : new type(...parts);
  });
  const result = call.reach === undefined ? invoke(call, operands) : step(call, operands);
  if (typeof result === "boolean") return `${Number(result)}`;
  const type = api[call.result.tuple];
  if (typeof type === "function" && !(result instanceof type)) return `!no ${call.result.tuple}`;
  return encode(type === undefined ? result : Object.values(result)[rest[0]], call.result);
}

function answer(call, words) {
  try {
    if (call.onTuples) return answerOnTuples(call, words);
    const operands = words.map((word, position) => decode(word, call.operands[position]));
    return encode(invoke(call, operands), call.result);
  } catch (error) {
    return failureLineOf(error);
  }
}

function touchesBigInt(call, words) {
  const operands = words.map((word, position) => decode(word, call.operands[position]));
  try {
    withoutBigInt(() => invoke(call, operands));
    return false;
  } catch {
    return true;
  }
}

const answers = readFileSync(0, "utf8")
  .trimEnd()
  .split("\n")
  .map((line) => {
    const [index, ...words] = line.split(" ");
    const [main, wholeNumberTwin] = calls[index];
    const given = answer(main, words);
    const plainAt = wholeNumberTwin?.operands.findIndex(({ type }) => type === undefined);
    const hasTwin = wholeNumberTwin !== undefined && Number.isSafeInteger(Number(words[plainAt]));
    if (hasTwin && answer(wholeNumberTwin, words) !== given)
      return `!${wholeNumberTwin.member} gave ${answer(wholeNumberTwin, words)}`;
    const narrow = [main, ...(hasTwin ? [wholeNumberTwin] : [])].filter((call) => call.avoidsBigInt);
    return !given.startsWith("!") && narrow.some((call) => touchesBigInt(call, words)) ? "!touched BigInt" : given;
  });
process.stdout.write(`${answers.join("\n")}\n`);
