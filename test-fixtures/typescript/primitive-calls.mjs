// Conformance calls on a module in the primitives style. A primitive does not show its class, and a call does not name
// it, so each value travels in a `Tagged` with its class.

import { keyCalls } from "./key-calls.mjs";

class Tagged {
  constructor(type, value) {
    Object.assign(this, { type, value });
  }

  toString() {
    return this.type.toString(this.value);
  }
}

const [names, modules] = [new Map(), new Map()];

/** Notes the classes of a module, if it is in this style. */
export function register(api) {
  if (!Object.values(api).some((each) => each.toRaw)) return;
  for (const [name, type] of Object.entries(api)) {
    names.set(type, name);
    modules.set(type, api);
  }
}

const bare = (operand) => (operand instanceof Tagged ? operand.value : operand);

const nameOf = (operand) => (operand instanceof Tagged ? names.get(operand.type) : "");

function callOnClass(type, member, operands) {
  if (member === "BYTES") return type.BYTES;
  if (member === "ofParts") return new Tagged(type, type.of(...operands.map(bare)));
  if (Object.hasOwn(keyCalls, member)) {
    const result = keyCalls[member]((name, ...all) => type[name](...all), type, ...operands.map(bare));
    return member === "read" ? new Tagged(type, result) : result;
  }
  if (member === "newArray") return new Tagged(type, type.array(...operands));
  if (member === "arrayOf")
    return new Tagged(
      type,
      type.array(operands.length, (index) => bare(operands[index])),
    );
  const value = type[member === "from" ? `from${operands[0].constructor.name}` : member](...operands.map(bare));
  return value === null ? null : new Tagged(type, value);
}

/** A typed array has nothing at an index that is out of range, and takes nothing there. */
function callOnArray(array, member, [first, second]) {
  const { type, value: elements } = array;
  if (member === "size") return elements.length;
  if (member === "iterations") return [...elements].length;
  if (member === "iterated") return new Tagged(type, [...elements][first]);
  if (member === "fill") return new Tagged(type, elements.fill(bare(first)));
  if (member === "set") elements[first] = bare(second);
  if (elements[first] === undefined) throw new RangeError(`It has no index ${first}`);
  return member === "set" ? array : new Tagged(type, elements[first]);
}

/** A component, for `raw`. A primitive is its raw value, whatever its class. */
const rawValues = { toRaw: (value) => value, toString: String };

function callOnTupleArray(array, member, operands) {
  const { type, value: elements } = array;
  if (member === "size") return elements.size;
  if (member === "iterations") return type.toList(elements).length;
  if (member === "iterated") return new Tagged(type, type.toList(elements)[operands[0]]);
  const result = type[member](elements, ...operands.map(bare));
  return member === "get" ? new Tagged(type, result) : array;
}

const isArray = (value) => ArrayBuffer.isView(value) || ArrayBuffer.isView(value.raw);

function callByKey(receiver, member, operands) {
  const { type, value } = receiver;
  const ofArray = (name) =>
    isArray(value) && /^(write|read)/.test(name) ? `array${name[0].toUpperCase()}${name.slice(1)}` : name;
  const result = keyCalls[member]((name, ...all) => type[ofArray(name)](value, ...all), value, ...operands.map(bare));
  if (member === "part" || member === "getPart") return new Tagged(rawValues, result);
  return member === "written" ? result : receiver;
}

function callOnValue({ type, value }, member, operands) {
  if (member === "toJSON") return JSON.stringify(type.toJSON(value));
  return type[member === "raw" ? "toRaw" : member](value, ...operands.map(bare));
}

/** An uncertain class stays an object, but names the class of each exact operand. */
function operate(type, [name, first, ...rest]) {
  const member = name + rest.map(nameOf).join("");
  if (first instanceof type) return first[member](...rest.map(bare));
  // An exact left operand starts the name, as in `UncertainLength.lengthMinus`.
  const left = nameOf(first).replace(/^./, (letter) => letter.toLowerCase());
  const reversed = left + member.replace(/^./, (letter) => letter.toUpperCase());
  return type[left ? reversed : member](bare(first), ...rest.map(bare));
}

/** `callOnObject` makes a call as the class style has it. */
export function callInEitherStyle(member, receiver, operands, callOnObject) {
  if (receiver instanceof Tagged) {
    if (Object.hasOwn(keyCalls, member)) return callByKey(receiver, member, operands);
    const onArray = receiver.type.toList ? callOnTupleArray : callOnArray;
    return (isArray(receiver.value) ? onArray : callOnValue)(receiver, member, operands);
  }
  if (receiver.toRaw || receiver.toList) return callOnClass(receiver, member, operands);
  if (member === "operate" && modules.has(receiver)) return operate(receiver, operands);
  const result = callOnObject(member, receiver, operands.map(bare));
  const givesPart = ["value", "standardUncertainty", "expandedUncertainty", "sample"].includes(member);
  const part = givesPart && modules.get(receiver.constructor)?.[/^Uncertain(.*)/.exec(receiver.constructor.name)?.[1]];
  return part ? new Tagged(part, result) : result;
}
