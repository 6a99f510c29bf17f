import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { expect, test } from "vitest";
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
