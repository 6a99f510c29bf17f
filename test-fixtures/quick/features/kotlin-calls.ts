import { isClass } from "@fixity/core";
import { hasValue, pascalCase, programOf } from "@fixity/core/emit";
import {
  crossesOver,
  heldConstantsOf,
  isInstant,
  liftsOf,
  uncertainDoubleName,
  uncertainMeasuresOf,
} from "@fixity/core/internal";

// Reflection cannot tell the overloads of a value class apart, so kotlin/commands calls through these tables.

const typeNames = { float32: "Float", float64: "Double", int8: "Byte", int16: "Short", int32: "Int", int64: "Long" };
const symbols = { plus: "+", minus: "-", times: "*", div: "/" };

function textCalls(name, unitType, hasParts = true) {
  const styles = "a.separator(5), a.character(6), a.word(7)?.let(NumberNotation::valueOf), a.int(8), a.flag(9)";
  const choices = unitType
    ? `a.at<${unitType}?>(1), a.int(2), a.int(3), a.flag(4), ${styles}${hasParts ? `, a.rest<${unitType}>(10)` : ""}`
    : `a.int(2), a.int(3), ${styles}`;
  return {
    "::parse": `${name}.parse(a.text(1), a.separator(2), a.character(3))`,
    "::parseOrNull": `${name}.parseOrNull(a.text(1), a.separator(2), a.character(3))`,
    "::fromJSON": `${name}.fromJSON(a.text(1))`,
    format: `self.format(${choices})`,
    toJSON: "self.toJSON()",
  };
}

const crossingCalls = (name, owner, dynamic) =>
  dynamic &&
  crossesOver(owner) && { toQuantity: "self.toQuantity()", "::from": `${name}.from(a.at<${dynamic.name}>(1))` };

function classCalls(owner, dynamic) {
  const { name, kind, storage } = owner;
  const typeName = storage.type.name.replace(/^(u?)(.*)/, (_, sign, rest) => sign.toUpperCase() + typeNames[rest]);
  const raw = storage.type.category === "float" ? "a.double(1)" : "a.long(1)";
  return {
    ...textCalls(name, kind?.enumName),
    "::raw": `${name}.raw(${raw}${["Double", "Long"].includes(typeName) ? "" : `.to${typeName}()`})`,
    raw: `self.${!hasValue(owner) ? "raw" : owner.number ? "value.raw" : "value"}`,
    "::newArray": `${name}.Array(a.index(1))`,
    "::arrayOf": `${name}.Array(a.count) { a.at(it + 1) }`,
    ...(kind && !isInstant(owner) && { toString: `self.toString(a.at<${kind.enumName}>(1))` }),
    ...crossingCalls(name, owner, dynamic),
  };
}

const arrayCalls = {
  size: "self.size",
  get: "self[a.index(1)]",
  set: "self.also { it[a.index(1)] = a.at(2) }",
  fill: "self.also { it.fill(a.at(1)) }",
  iterated: "self.toList()[a.index(1)]",
  iterations: "self.count()",
};

/** Those that TypeScript has too: it has no Int or Float operand. */
export function sharedOperationsOf(module) {
  return liftsOf(module).filter(({ operands }) =>
    operands.every(({ type }) => isClass(type) || ["duration", "int64", "float64"].includes(type.name)),
  );
}

function operationCall({ base: { form, name }, operands }) {
  const types = operands.map(
    ({ type, uncertainName }) => uncertainName ?? (isClass(type) ? type.name : (typeNames[type.name] ?? "Duration")),
  );
  const [first, ...rest] = types.map((type, index) => `a.at<${type}>(${index + 2})`);
  const method = form === "function" ? `${name}(${first})` : `${first}.${name}(${rest})`;
  return [`${name}(${types.join(", ")})`, symbols[name] ? `${first} ${symbols[name]} ${rest}` : method];
}

const whenOf = (subject, calls) =>
  `when (${subject}) {\n${calls.map(([key, code]) => `"${key}" -> ${code}\n`).join("")}else -> error(${subject})\n}`;

const plainCalls = (properties, methods = "") =>
  Object.fromEntries([
    ...properties.split(" ").map((name) => [name, `self.${name}`]),
    ...(methods.match(/\w+/g) ?? []).map((name) => [name, `self.${name}()`]),
  ]);

const correlationCalls = {
  named: "self.named(a.text(1))",
  correlateWith: "self.also { it.correlateWith(a.at(1), a.double(2)) }",
  correlationWith: "self.correlationWith(a.at(1))",
  covarianceWith: "self.covarianceWith(a.at(1))",
  contribution:
    'self.budget()[a.index(1)].run { mapOf("name" to input.name, "share" to share, "uncertainty" to uncertainty)[a.text(2)] }',
};

function uncertainCalls(name, owner, operations, { dynamic, isCorrelated }) {
  const constants = owner ? heldConstantsOf(owner).map((each) => [each.name, `${name}.${each.name}`]) : [];
  return {
    ...textCalls(name, owner?.kind.enumName, false),
    ...plainCalls(`value standardUncertainty${owner?.category === "point" ? "" : " relativeUncertainty"}`),
    ...(isCorrelated && correlationCalls),
    ...(constants.length > 0 && { "::constantOf": whenOf("a.text(1)", constants) }),
    "::operate": whenOf("a.signature()", operations.filter((each) => each.owner === owner).map(operationCall)),
    "::new": `${name}(a.at<${owner?.name ?? "Double"}>(1), a.at<${(owner?.difference ?? owner)?.name ?? "Double"}>(2))`,
    expandedUncertainty: "a.at<Double?>(1)?.let { self.expandedUncertainty(it) } ?: self.expandedUncertainty()",
    sample: "self.sample(a.random())",
    ...(owner && {
      toString: `self.toString(a.at<${owner.kind.enumName}>(1))`,
      ...crossingCalls(name, owner, dynamic),
    }),
  };
}

function dynamicCalls(name, isPrecise) {
  const scaling = (symbol) =>
    `if (a.at<Any>(1) is Double) self ${symbol} a.double(1) else self ${symbol} a.at<${name}>(1)`;
  return {
    ...textCalls(name, "String", !isPrecise),
    ...plainCalls(
      "amount unit dimension isPoint isScalar isScalarSI",
      "unaryMinus inverse sqrt abs floor ceil truncate round inBaseUnits inCgs simplify",
    ),
    "::of": `${name}.of(a.double(1), a.text(2))`,
    "::constant": `${name}.constant(a.text(1))`,
    "::div": `a.double(1) / a.at<${name}>(2)`,
    plus: `self + a.at<${name}>(1)`,
    minus: `self - a.at<${name}>(1)`,
    times: scaling("*"),
    div: scaling("/"),
    pow: "self.pow(a.double(1))",
    compareTo: "self.compareTo(a.at(1))",
    toDouble: "self.toDouble(a.text(1))",
    convertTo: "self.convertTo(a.text(1))",
    ...(isPrecise
      ? {
          "::of": `${name}.of(a.text(1), a.text(2))`,
          "::constant": `${name}.constant(a.text(1), a.int(2))`,
          pow: "self.pow(a.index(1))",
          sqrt: "self.sqrt(a.index(1))",
          convertTo: "self.convertTo(a.text(1), a.int(2))",
        }
      : {
          ...plainCalls("standardUncertainty precision"),
          withUncertainty: "self.withUncertainty(a.at(1))",
          withPrecision: "self.withPrecision(a.index(1))",
        }),
  };
}

const writing = {
  written: "written(a.index(1)) { bytes -> a.int(2)?.let { self.writeTo(bytes, it) } ?: self.writeTo(bytes) }",
};
const reading = (receiver) =>
  `a.int(2)?.let { ${receiver}.readFrom(a.bytes(1), it) } ?: ${receiver}.readFrom(a.bytes(1))`;
const byteCalls = (name) => ({ ...writing, "::BYTES": `${name}.BYTES`, "::read": reading(name) });
const arrayByteCalls = { ...writing, read: `self.also { _ -> ${reading("self")} }` };

const drawCalls = (draw) => ({ "::random": draw, "::afterRandom": `(${draw}).let { a.at<Any>(1) }` });

function tupleCalls({ name, fields, component, nature }) {
  const text = textCalls(name, component.kind?.enumName, nature !== "complex");
  return {
    ...text,
    ...(nature === "complex" && { formatPolar: text.format.replace("format", "formatPolar") }),
    "::ofParts": `${name}(${fields.map((_, axis) => `a.at<${component.name}>(${axis + 1})`)})`,
    part: `listOf(${fields.map((field) => `self.${field.name}`)})[a.index(1)]`,
    "::newArray": `${name}.Array(a.index(1))`,
    "::arrayOf": `${name}.Array(a.count) { a.at(it + 1) }`,
  };
}

function tupleArrayCalls({ fields, nature }) {
  const byAxis = (call) =>
    `when (a.index(2)) { ${fields.map(({ name }, axis) => `${axis} -> ${call(pascalCase(name))}; `).join("")}else -> error("No axis") }`;
  return {
    ...arrayCalls,
    getPart: byAxis((axis) => `self.get${axis}(a.index(1))`),
    setPart: `self.also { ${byAxis((axis) => `it.set${axis}(a.index(1), a.at(3))`)} }`,
    ...(nature === "vector" && { add: "self.also { it.add(a.at(1)) }" }),
  };
}

function generatorCalls(name) {
  return {
    ...byteCalls(name),
    ...Object.fromEntries(["nextBoolean", "copy", "toJSON"].map((method) => [method, `self.${method}()`])),
    "::seeded": `${name}(a.long(1))`,
    "::fromJSON": `${name}.fromJSON(a.text(1))`,
    nextInt: "if (a.count == 0) self.nextInt() else self.nextInt(a.index(1), a.index(2))",
    afterInts: "self.also { dice -> repeat(a.index(1)) { dice.nextInt() } }",
  };
}

/** What the keys `binary` and `random` add to a class. */
function keyCallsOf(module, name) {
  const { type, members } = programOf(module).declarations.find((each) => each.type.name === name);
  const ends = type.category === "composite" ? "" : ", a.at(2), a.at(3)";
  const wholeTurn = type.category === "angle" ? `if (a.count == 1) ${name}.random(a.at(1)) else ` : "";
  return {
    ...(module.binary && byteCalls(name)),
    ...(members.some(({ key }) => key === "random") && drawCalls(`${wholeTurn}${name}.random(a.at(1)${ends})`)),
  };
}

function tablesOf(module) {
  const [operations, uncertain] = [sharedOperationsOf(module), uncertainMeasuresOf(module)];
  const classes = [
    ...module.classes.map((owner) => [owner.name, classCalls(owner, module.dynamic)]),
    ...uncertain.map((owner) => [
      owner.uncertain.name,
      uncertainCalls(owner.uncertain.name, owner, operations, module),
    ]),
    ...(uncertain.length > 0
      ? [[uncertainDoubleName, uncertainCalls(uncertainDoubleName, undefined, operations, module)]]
      : []),
    ...module.tuples.map((owner) => [owner.name, tupleCalls(owner)]),
  ];
  const arrays = [
    ...module.classes.map(({ name }) => [name, arrayCalls]),
    ...module.tuples.map((owner) => [owner.name, tupleArrayCalls(owner)]),
  ];
  return [
    ...classes.map(([name, calls]) => [name, { ...calls, ...keyCallsOf(module, name) }]),
    ...arrays.map(([name, calls]) => [`${name}.Array`, { ...calls, ...(module.binary && arrayByteCalls) }]),
    ...(module.dynamic ? [[module.dynamic.name, dynamicCalls(module.dynamic.name)]] : []),
    ...(module.precise ? [[module.precise.name, dynamicCalls(module.precise.name, true)]] : []),
    ...(module.random ? [[module.random.name, generatorCalls(module.random.name)]] : []),
  ];
}

export function kotlinCallFiles(modules) {
  const file = (name, imports, body) => ({
    path: `src/test/kotlin/commands/${name}.kt`,
    text: `package commands\n\n${imports.map((each) => `import ${each}\n`).join("")}\n${body}\n`,
  });
  const entries = [];
  const files = modules.map((module, index) => {
    const functions = tablesOf(module).map(([name, calls]) => {
      const caller = `call${index}${name.replace(".", "")}`;
      entries.push([`${module.packageName}.${name}`, `${caller}(member, a)`]);
      const body = whenOf("member", Object.entries(calls)).replace(/\bself\b/g, `a.at<${name}>(0)`);
      return `fun ${caller}(member: String, a: Operands): Any? = ${body}`;
    });
    return file(`Calls${index}`, [`${module.packageName}.*`, "kotlin.time.Duration"], functions.join("\n\n"));
  });
  const dispatch = `fun callOn(type: String, member: String, a: Operands): Any? = ${whenOf("type", entries)}`;
  return [...files, file("Calls", [], dispatch)];
}
