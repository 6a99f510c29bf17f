import type { Declaration, Program } from "../program.ts";
import { testsOfDynamicClass } from "./dynamic-tests.ts";
import { testsOfGenerator } from "./key-tests.ts";
import type { Test, TestSuite } from "./suite.ts";
import { testsOfUncertainClass } from "./uncertain-tests.ts";
import { testsOfTupleClass, testsOfValueClass } from "./value-tests.ts";

function testsOf(declaration: Declaration, hasText: boolean): Test[] {
  if (declaration.declares === "value") return testsOfValueClass(declaration, hasText);
  return declaration.declares === "tuple"
    ? testsOfTupleClass(declaration, hasText)
    : testsOfUncertainClass(declaration, hasText);
}

const known = new WeakMap<Program, readonly TestSuite[]>();

/** The generated tests of each class, as tables. All targets share them. */
export function testSuitesOf(program: Program): readonly TestSuite[] {
  const { declarations, dynamic, precise, generator, hasText } = program;
  const suites =
    known.get(program) ??
    [
      ...declarations.map((each) => ({ type: each.type, tests: testsOf(each, hasText) })),
      ...(generator === undefined ? [] : [{ type: generator.type, tests: testsOfGenerator(generator) }]),
      ...[dynamic, precise].flatMap((each) =>
        each === undefined ? [] : { type: each.type, tests: testsOfDynamicClass(program, each, each === precise) },
      ),
    ].filter(({ tests }) => tests.length > 0);
  known.set(program, suites);
  return suites;
}
