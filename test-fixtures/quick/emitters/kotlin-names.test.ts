import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { describe, expect, test } from "vitest";
import { generatorFor, number, pair, refusal } from "./generate.ts";

const { generate, run } = generatorFor(kotlinEmitter);

test.each(["fun", "Int", "ULongArray", "Comparable", "ZERO", "plus", "FixedKt", "TestFixed"])(
  "the class name %s is refused",
  (name) => {
    expect(run(pair(name))).toMatchObject(refusal("numbers[1].className"));
  },
);

test("a test's name is free if no tests are generated", () => {
  expect(generate(pair("TestFixed"), { tests: false })["TestFixed.kt"]).toContain("value class TestFixed(");
});

test.each(["Number", "Test", "data", "Größe", "Cell", "UnitEntry", "fixity"])(
  "the class name %s is kept as it is",
  (name) => {
    expect(generate(pair(name))[`${name}.kt`]).toContain(`value class ${name}(`);
  },
);

test.each(["java", "java.units", "kotlin.units"])("the package %s is refused", (packageName) => {
  expect(run({ ...number(), packageName })).toMatchObject(refusal("packageName"));
});

test("keywords in a package are escaped in the code, and not in the path", () => {
  const { files } = run({ ...number(), packageName: "kotlinx.in.java.fun" });
  expect(files[0]?.path).toBe("src/main/kotlin/kotlinx/in/java/fun/Fixed.kt");
  for (const { path, text } of files) {
    const subpackage = path.includes("/fun/fixity/") ? ".fixity" : "";
    expect(text).toContain(`\npackage kotlinx.\`in\`.java.\`fun\`${subpackage}\n`);
  }
});

test("a class cannot take the name that the JVM gives another's file", () => {
  const numbers = ["fix", "FixKt"].flatMap((className) => number({ className }).numbers);
  expect(run({ numbers })).toMatchObject(refusal("numbers[1].className"));
});

test.each(["TestUncertainDouble", "UncertainDoubleKt"])("beside an uncertain class, %s is refused", (className) => {
  const masses = [{ className: "Mass", floatType: "Double", uncertainty: true }];
  expect(run({ ...number({ className }), masses })).toMatchObject(refusal("numbers[0].className"));
});

describe("with `javaCallers`", () => {
  const options = { javaCallers: true };

  test.each([
    [number({ className: "native" }), "numbers[0].className"],
    [{ ...number(), packageName: "app.native" }, "packageName"],
  ])("a keyword of Java is refused, and only then: %j", (config, path) => {
    expect(run(config).diagnostics).toEqual([]);
    expect(run(config, { options })).toMatchObject(refusal(path));
  });

  test("the common platform is refused", () => {
    const { diagnostics } = run({ ...number(), targets: { kotlin: { ...options, platform: "common" } } });
    expect(diagnostics).toMatchObject([{ code: "bad-option", path: "targets.kotlin.javaCallers" }]);
  });
});
