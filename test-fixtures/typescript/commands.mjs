// Answers each call of the conformance package's line protocol with a line, and `?` with the default locale:
// commands.mjs <package>=<index.js>...
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { escaped, failureLineOf } from "./failures.mjs";
import { keyCalls } from "./key-calls.mjs";
import { callInEitherStyle, register } from "./primitive-calls.mjs";

const modules = new Map();
for (const argument of process.argv.slice(2)) {
  const [, packageName, path] = /(.*?)=(.*)/.exec(argument);
  modules.set(packageName, await import(pathToFileURL(path).href));
}
modules.forEach(register);
const bits = new DataView(new ArrayBuffer(8));

const unescaped = (text) => text.replace(/%(.{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));

function decode(word, api) {
  const [tag, body] = [word[0], unescaped(word.slice(1))];
  if (tag === "n") return undefined;
  if (tag === "b") return body === "true";
  if (tag === "s") return body;
  if (tag === "t") return api.nanoseconds(BigInt(body));
  if (tag === "u")
    return body
      .split(".")
      .slice(-2)
      .reduce((parent, name) => parent[name], api);
  if (tag === "?") return new Intl.NumberFormat().resolvedOptions().locale;
  if (tag !== "x") return BigInt(word);
  bits.setBigUint64(0, BigInt(`0${word}`));
  return bits.getFloat64(0);
}

function encode(value) {
  if (typeof value === "bigint") return `${value}`;
  if (typeof value !== "number") return `s${escaped(String(value))}`;
  bits.setFloat64(0, value);
  return `x${bits.getBigUint64(0).toString(16)}`;
}

function call(member, receiver, operands) {
  if (Object.hasOwn(keyCalls, member))
    return keyCalls[member]((name, ...all) => receiver[name](...all), receiver, ...operands);
  if (member === "new" || member === "ofParts" || member === "seeded") return new receiver(...operands);
  if (member === "newArray") return new receiver.Array(...operands);
  if (member === "arrayOf") return new receiver.Array(operands.length, (index) => operands[index]);
  if (member === "set" || member === "fill") return receiver[member](...operands) ?? receiver;
  if (member === "iterated") return [...receiver][operands[0]];
  if (member === "iterations") return [...receiver].length;
  if (member === "toJSON") return JSON.stringify(receiver);
  if (member === "constantOf") return receiver[operands[0]];
  if (member === "correlateWith") return receiver.correlateWith(...operands) ?? receiver;
  if (member === "contribution") {
    const { input, ...entry } = receiver.budget()[operands[0]];
    return { ...entry, name: input.name }[operands[1]];
  }
  if (member === "sample") return receiver.sample(() => operands.shift());
  if (member === "operate") {
    const [name, first, ...rest] = operands;
    return first instanceof receiver ? first[name](...rest) : receiver[name](first, ...rest);
  }
  return typeof receiver[member] === "function" ? receiver[member](...operands) : receiver[member];
}

function optionsOf([unit, decimals, significantDigits, useName, decimalSeparator, ...styles]) {
  const [groupSeparator, notation, maxSignificantDigits, typographic, ...units] = styles;
  const plain = { unit, decimals, significantDigits, useName, decimalSeparator };
  return { ...plain, groupSeparator, notation, maxSignificantDigits, typographic, ...(units.length > 0 && { units }) };
}

function answer(line) {
  const stack = [];
  const kept = new Map();
  let api;
  for (const word of line.split(" ")) {
    const [tag, body] = [word[0], word.slice(1)];
    if (tag === "c") {
      api = modules.get(body.slice(0, body.lastIndexOf(".")));
      stack.push(api[body.slice(body.lastIndexOf(".") + 1)]);
    } else if (tag === ".") {
      const [member, count] = body.split("/");
      const [receiver, ...operands] = stack.splice(-1 - count);
      if (member === "kept" && !kept.has(operands[0])) kept.set(operands[0], receiver);
      const given = member.startsWith("format") ? [optionsOf(operands)] : operands;
      stack.push(member === "kept" ? kept.get(operands[0]) : callInEitherStyle(member, receiver, given, call));
    } else stack.push(decode(word, api));
  }
  return encode(stack.pop());
}

const answers = readFileSync(0, "utf8")
  .split("\n")
  .map((line) => {
    try {
      return `${answer(line)}\n`;
    } catch (error) {
      return `${failureLineOf(error)}\n`;
    }
  });
process.stdout.write(answers.join(""));
