import { type GeneratedFile, operationsOf } from "@fixity/core";
import type { Style } from "../typescript-driver.ts";
import { interpret } from "./formula.ts";
import { formulas, physics, variables } from "./sheet.ts";

// Each test annotates a formula with its class, and compares it with the same formula on plain SI numbers.

/** A duration has whole nanoseconds. */
const toleranceOf = (className: string): number => (className === "Duration" ? 1e-7 : 1e-12);

const inPlainNumbers = (formula: string): number =>
  interpret<number>(formula, {
    constant: (value) => value,
    variable: (name) => variables[name]?.[1] ?? Number.NaN,
    apply: (name, a, b = Number.NaN) =>
      ({ plus: a + b, times: a * b, div: a / b, sqrt: Math.sqrt(a), toPressure: a })[name] ?? Number.NaN,
  });

/** A unit of the class, and its size in SI. Only that of density is not coherent. */
function unitOf(className: string): { constant: string; enumName: string; size: number } {
  const owner = physics.classes.find(({ name }) => name === className);
  if (owner?.category !== "quantity") throw new Error(`The sheet has no quantity ${className}`);
  const { baseUnit, enumName } = owner.kind;
  return { constant: baseUnit.constant, enumName, size: className === "Density" ? 1000 : 1 };
}

const literal = (value: number): string => value.toExponential();

/** The variables are private, since `v` and `V` would have one getter. */
export function kotlinFormulaTest(): GeneratedFile {
  const declarations = Object.entries(variables).map(([name, [className, value]]) => {
    if (className === "Duration") return `private val ${name} = ${value}.seconds`;
    const { constant, size } = unitOf(className);
    return `private val ${name} = ${className}.${constant} * ${literal(value / size)}`;
  });
  const tests = formulas.map(([className, formula], index) => {
    const code = interpret<string>(formula, {
      constant: literal,
      variable: (name) => name,
      apply: (name, a, b) => {
        if (b !== undefined) return `(${a} ${{ plus: "+", times: "*", div: "/" }[name]} ${b})`;
        return name === "sqrt" ? `sqrt(${a})` : `${a}.${name}()`;
      },
    });
    const inSi = (): string => `result.toDouble(${unitOf(className).enumName}.${unitOf(className).constant})`;
    const actual = { Double: "result", Duration: "result.inWholeNanoseconds / 1e9" }[className] ?? inSi();
    return `@Test
	fun formula${index}() {
		val result: ${className} = ${code}
		assertEquals(1.0, ${actual} / ${literal(inPlainNumbers(formula))}, ${toleranceOf(className)}, "${formula}")
	}`;
  });
  const text = `package formulas

import physics.*
import kotlin.time.Duration
import kotlin.time.Duration.Companion.seconds
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test

class FormulaTest {
	${[...declarations, ...tests].join("\n\t")}
}
`;
  return { path: "src/test/kotlin/formulas/FormulaTest.kt", text };
}

interface Typed {
  readonly code: string;
  readonly className: string;
}

const operations = physics.classes.flatMap(operationsOf);
const classNameOf = (typeName: string): string => ({ float64: "Double", duration: "Duration" })[typeName] ?? typeName;

/** A primitive's function is named after its operands, so the model has to say which classes the steps have. */
function callOf(style: Style, name: string, left: Typed, right: Typed | undefined): Typed {
  if (left.className === "Duration" && right?.className === "Double") {
    return { code: `${left.code}.${name}(${right.code})`, className: "Duration" };
  }
  const given = right === undefined ? [left] : [left, right];
  const wanted = given.map(({ className }) => className).join();
  const operation = operations.find(
    (each) => each.name === name && each.operands.map(({ type }) => classNameOf(type.name)).join() === wanted,
  );
  if (operation === undefined) throw new Error(`There is no ${name}(${wanted})`);
  const className = classNameOf(operation.result.name);
  if (style === "classes") return { code: `${left.code}.${name}(${right?.code ?? ""})`, className };
  const label = right === undefined || right.className === left.className ? "" : right.className;
  return { code: `units.${left.className}.${name}${label}(${given.map(({ code }) => code).join(", ")})`, className };
}

export function typescriptFormulaTest(style: Style): GeneratedFile {
  const declarations = Object.entries(variables).map(([name, [className, value]]) => {
    if (className === "Duration") return `const ${name} = units.seconds(${value});`;
    const { constant, size } = unitOf(className);
    const one = { code: `units.${className}.${constant}`, className };
    return `const ${name} = ${callOf(style, "times", one, { code: `${value / size}`, className: "Double" }).code};`;
  });
  const tests = formulas.map(([className, formula]) => {
    const { code } = interpret<Typed>(formula, {
      constant: (value) => ({ code: `${value}`, className: "Double" }),
      variable: (name) => ({ code: name, className: variables[name]?.[0] ?? name }),
      apply: (name, a, b) => callOf(style, name, a, b),
    });
    const inSi = (): string => {
      const unit = `units.${unitOf(className).enumName}.${unitOf(className).constant}`;
      return style === "classes" ? `result.toDouble(${unit})` : `units.${className}.toDouble(result, ${unit})`;
    };
    const actual = { Double: "result", Duration: "Number(result.inWholeNanoseconds) / 1e9" }[className] ?? inSi();
    return `test("${formula}", () => {
  const result: ${className === "Double" ? "number" : `units.${className}`} = ${code};
  assert.ok(Math.abs(${actual} / ${inPlainNumbers(formula)} - 1) < ${toleranceOf(className)});
});`;
  });
  const text = `import assert from "node:assert/strict";
import { test } from "node:test";
import * as units from "../src/index.js";

${[...declarations, ...tests].join("\n")}
`;
  return { path: "formulas/formulas.test.ts", text };
}
