import { type Check, checksOf, type TupleCheck, tupleChecksOf } from "@fixity/conformance";
import { type GeneratedFile, isClass, type Module, type ValueType } from "@fixity/core";
import { hasValue, isTuple, pascalCase } from "@fixity/core/emit";
import type { MatrixEntry } from "./matrix.ts";

// Calls a module as a user would: from another package, with star imports beside kotlin.math.

const scalarNames = {
  int8: "Byte",
  uint8: "UByte",
  int16: "Short",
  uint16: "UShort",
  int32: "Int",
  uint32: "UInt",
  int64: "Long",
  uint64: "ULong",
  float32: "Float",
  float64: "Double",
};
const symbols: Record<string, string> = { plus: "+", minus: "-", times: "*", div: "/", rem: "%" };

// A JVM method holds 64 KiB at most.
const checksPerFunction = 60;

/** The name of a driver's field that holds an array of this class. */
const arrayOf = ({ name }: { name: string }, role = "") => `arrayOf${role}${name}`;

function operand(type: ValueType, position: number): string {
  if (type.category === "duration") return `durations[${position}]`;
  if (isClass(type)) return `${type.name}.raw(${operand(type.storage.type, position)})`;
  const slot = `${type.category === "float" ? "floats" : "integers"}[${position}]`;
  return type.name === "int64" || type.name === "float64" ? slot : `${slot}.to${scalarNames[type.name]}()`;
}

function bitsOf(code: string, type: ValueType): string {
  if (!isClass(type)) return `word(${code})`;
  return `word((${code}).${!hasValue(type) ? "raw" : type.number ? "value.raw" : "value"})`;
}

function callOf(check: Check): string {
  const { owner } = check;
  if (check.subject === "constant") return bitsOf(`${owner.name}.${check.constant.name}`, owner);
  const [first, ...rest] = check.operandTypes.map(operand);
  if (check.subject === "sum") {
    const array = arrayOf(owner);
    if (check.container === "iterable")
      return `allocating(${bitsOf(`listOf(${[first, ...rest].join(", ")}).sum()`, owner)})`;
    return `{ ${[first, ...rest].map((element, index) => `${array}[${index}] = ${element}; `).join("")}${bitsOf(`${array}.sum()`, owner)} }`;
  }
  const { unit } = check.subject === "text" ? check : check.operation;
  const entry = unit && owner.category !== "number" ? [`${owner.kind.enumName}.${unit.constant}`] : [];
  if (check.subject === "text") return `say(${first}.toString(${[...entry, check.decimals ?? []].flat().join(", ")}))`;

  const { form, name, result } = check.operation;
  const all = [first, ...rest, ...entry].join(", ");
  if (form === "fromUnit" && owner.category !== "number" && owner.hasExtensions && unit?.extension)
    return bitsOf(`${first}.${unit.extension}`, result);
  if (form === "fromUnit" || form === "factory") return bitsOf(`${owner.name}.${name}(${all})`, result);
  if (form === "function") return bitsOf(`${name}(${all})`, result);
  if (name === "unaryMinus") return bitsOf(`-${first}`, result);
  return bitsOf(
    symbols[name] ? `${first} ${symbols[name]} ${rest[0]}` : `${first}.${name}(${[...rest, ...entry].join(", ")})`,
    result,
  );
}

/** Whether a tuple is too large to be packed in one Long, so that making one may allocate. */
const isObject = (type: TupleCheck["result"]) =>
  isTuple(type) && (type.fields.length > 2 || type.component.storage.type.bits > 32);

function tupleCallOf(check: TupleCheck): string {
  const { result, operandTypes } = check;
  let position = 0;
  const parts = check.operands.map(({ type }) =>
    (isTuple(type) ? type.fields.map((field) => field.type) : [type]).map((part) => operand(part, position++)),
  );
  const given = check.operands.map(({ type }, index) =>
    isTuple(type) ? `${type.name}(${parts[index].join(", ")})` : parts[index][0],
  );
  const axis = `integers[${operandTypes.length}].toInt()`;
  const pick = (tuple, read) =>
    `when (${axis}) { ${tuple.fields.map(({ name }, index) => `${index} -> ${bitsOf(read(name), tuple.component)}; `).join("")}else -> error("No axis") }`;

  if (check.subject === "step") {
    const { owner, name, reach, source } = check.step;
    const load = (array: string, tuple, index: number) =>
      tuple.fields.map((field, at) => `${array}.set${pascalCase(field.name)}(0, ${parts[index][at]}); `).join("");
    const [target, others] = [arrayOf(owner), source && arrayOf(source, "Other")];
    const operands = [
      ...(reach === "one" ? ["0"] : []),
      ...given.slice(1).map((each, index) => (index === 0 && reach === "pairwise" ? others : each)),
    ];
    const loading = load(target, owner, 0) + (reach === "pairwise" ? load(others, source, 1) : "");
    const isFree = reach === "pairwise" || source === undefined || !isObject(source);
    const bits = pick(owner, (field) => `${target}.get${pascalCase(field)}(0)`);
    return `{ ${loading}${target}.${name}(${operands.join(", ")}); ${isFree ? bits : `allocating(${bits})`} }`;
  }

  const { owner, form, name, givesTruth } = check.operation;
  const [first, ...rest] = given;
  const calls = {
    operator: name === "unaryMinus" ? `(-${first})` : `(${first} ${symbols[name]} ${rest[0]})`,
    method: `${first}.${name}(${rest.join(", ")})`,
    property: `${first}.${name}`,
    function: `${name}(${given.join(", ")})`,
    factory: `${owner.name}.${name}(${given.join(", ")})`,
  };
  const bits = isTuple(result)
    ? `${calls[form]}.let { ${pick(result, (field) => `it.${field}`)} }`
    : givesTruth
      ? `word(if (${calls[form]}) 1 else 0)`
      : bitsOf(calls[form], result);
  return [result, ...check.operands.map(({ type }) => type)].some(isObject) ? `allocating(${bits})` : bits;
}

export function driverClassOf(module: Module): string {
  return `Driver_${module.name.replace(/\W/g, "_")}`;
}

export function kotlinDriverFile(module: Module): GeneratedFile {
  const checks = [...checksOf(module), ...tupleChecksOf(module)];
  const tuples = module.tuples ?? [];
  const groups = Array.from({ length: Math.ceil(checks.length / checksPerFunction) }, (_, group) =>
    checks.slice(group * checksPerFunction, (group + 1) * checksPerFunction),
  );
  const packageName = module.packageName.replace(/[^.]+/g, "`$&`");
  const text = `package drivers

import ${packageName}.*
${[...module.classes, ...tuples].map(({ name }) => `import ${packageName}.${name}`).join("\n")}
import kotlin.math.*

class ${driverClassOf(module)} : Driver(FixedPointException::class) {
${module.classes.map((each) => `\tprivate val ${arrayOf(each)} = ${each.name}.Array(4)`).join("\n")}
${tuples.flatMap((each) => ["", "Other"].map((role) => `\tprivate val ${arrayOf(each, role)} = ${each.name}.Array(1)`)).join("\n")}

	override fun run(check: Int): Long = when (check / ${checksPerFunction}) {
${groups.map((_, group) => `\t\t${group} -> group${group}(check)`).join("\n")}
		else -> error("No check $check")
	}
${groups
  .map(
    (members, group) => `
	private fun group${group}(check: Int): Long = when (check) {
${members.map((check) => `\t\t${check.index} -> ${"operands" in check ? tupleCallOf(check) : callOf(check)}`).join("\n")}
		else -> error("No check $check")
	}`,
  )
  .join("\n")}
}
`;
  return { path: `src/test/kotlin/drivers/${driverClassOf(module)}.kt`, text };
}

/** Tells BigIntegerOracleTest.kt each number class's config, and which check is which of its operators. */
export function oracleTable(entries: readonly MatrixEntry[]): GeneratedFile {
  const rows = entries.flatMap(({ module, numbers }) =>
    checksOf(module).flatMap((check) => {
      const config = numbers.find(({ className }) => className === check.owner.name);
      if (config === undefined || check.subject !== "operation") return [];
      const types = check.operandTypes.map((type) => (type === check.owner ? "own" : type.name));
      const { internalType, oneValue, checkOverflow, rounding } = config;
      return [
        [
          driverClassOf(module),
          check.index,
          internalType,
          oneValue,
          checkOverflow,
          rounding,
          check.operation.name,
          ...types,
        ].join(" "),
      ];
    }),
  );
  return { path: "oracle-table.txt", text: rows.join("\n") };
}
