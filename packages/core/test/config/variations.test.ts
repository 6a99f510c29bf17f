import { expect, test } from "vitest";
import { loadConfig } from "../../src/index.ts";
import { distinctDiagnostics } from "../../src/internal.ts";
import { modulesIn, placesOf } from "../support/configs.ts";
import { relationsOf } from "../support/modules.ts";

const config = (name, variations, rest = "") =>
  `{ moduleName = "${name}", packageName = "p", variations =\n${variations},\n${rest} }`;
const namesOf = (name, variations) => modulesIn(config(name, variations)).map((module) => module.name);

test("lists in one object go side by side", () => {
  expect(namesOf("@a-@b", "[{ '@a' = ['x', 'y'], '@b' = [1, 2] }]")).toEqual(["x-1", "y-2"]);
});

test("objects multiply, and the last changes fastest", () => {
  const names = namesOf("@a@b@c", "[{ '@a' = ['x', 'y'] }, { '@b' = [1, 2, 3] }, { '@c' = ['!'] }]");
  expect(names).toEqual(["x1!", "x2!", "x3!", "y1!", "y2!", "y3!"]);
});

test.each(["[]", "[{}]", "null"])("%s leaves one module", (variations) => {
  expect(namesOf("m", variations)).toEqual(["m"]);
});

test.each([
  ["true", "true"],
  ["1000", "1000"],
  ["3000000", "3000000"],
  ["18446744073709551615", "18446744073709551615"],
  ["0x20", "32"],
  ["1e3", "1000.0"],
  ["1000.00", "1000.0"],
  ["12.50", "12.5"],
  ["0.0", "0.0"],
  [".05", "0.05"],
  ["99999.0", "99999.0"],
  ["1e5", "1.0e5"],
  ["3e6", "3.0e6"],
  ["2100000000.0", "2.1e9"],
  ["'1e3'", "1e3"],
])("the value %s is spelled %s", (value, spelling) => {
  expect(namesOf("m-@", `[{ '@' = [${value}] }]`)).toEqual([`m-${spelling}`]);
});

test("values reach numbers, flags and nested text", () => {
  const variations = "[{ '@T' = ['Byte', 'ULong'], '@N' = [1e2, 1.8e19], '@C' = [false, 'saturate'] }]";
  const numbers = "numbers = [{ className = 'Fix@T', internalType = '@T', oneValue = '@N', checkOverflow = '@C' }]";
  expect(modulesIn(config("@T", variations, numbers)).map(({ classes }) => classes[0])).toMatchObject([
    { name: "FixByte", storage: { oneValue: 100n, overflow: "unchecked" } },
    { name: "FixULong", storage: { oneValue: 18n * 10n ** 18n, overflow: "saturate" } },
  ]);
});

test("a null value can switch a link off", () => {
  const classes = `areas = [{ className = 'A', floatType = 'Float', displacement = '@' }]
    displacements = [{ className = 'D', floatType = 'Float' }]`;
  const modules = modulesIn(config("m-@", "[{ '@' = ['D', null] }]", classes));
  expect(modules.map((module) => relationsOf(module, "A"))).toEqual([["A / D = D", "sqrt(A) = D"], []]);
});

test("keys and values are plain text, replaced everywhere and once", () => {
  expect(namesOf("(a.)-(a.)-(ab)", "[{ '(a.)' = ['$&'] }]")).toEqual(["$&-$&-(ab)"]);
  expect(namesOf("@A-@AB", "[{ '@A' = ['@AB'], '@AB' = ['z'] }]")).toEqual(["@AB-z"]);
});

test.each([
  ["m@", "[{ '@' = [1, 2, 1] }]"],
  ["m@", "[{ '@' = ['a', 'A'] }]"],
  ["@a@b", "[{ '@a' = [1, 11] }, { '@b' = [1, 11] }]"],
])("the name %s is not distinct under %s", (name, variations) => {
  expect(placesOf(loadConfig(config(name, variations)))).toEqual(["1:16 duplicate-name"]);
});

test.each([
  ["{ a = [1] }", "2:1"],
  ["[5]", "2:2"],
  ["[{ a = 5 }]", "2:8"],
  ["[{ a = [] }]", "2:8"],
  ["[{ a = [[1]] }]", "2:9"],
  ["[{ '' = [1] }]", "2:4"],
  ["[{ a = [1, 2], b = [1] }]", "2:20"],
  ["[{ a = [1] }, { a = [2] }]", "2:17"],
])("%s is malformed at %s", (variations, place) => {
  expect(placesOf(loadConfig(config("m", variations)))).toEqual([`${place} bad-variation`]);
});

test("a problem names the variation that causes it, and is not repeated for the others", () => {
  const numbers = "numbers = [{ className = 'N', internalType = 'Byte', oneValue = '@N', colour = 1 }]";
  const { modules, diagnostics } = loadConfig(
    config("@N@X", "[{ '@N' = [100, 300] }, { '@X' = ['a', 'b'] }]", numbers),
  );
  expect(modules).toEqual([]);
  expect(diagnostics.map(({ code, variation }) => [code, variation])).toEqual([
    ["out-of-range", "@N = 300"],
    ["unknown-key", undefined],
  ]);
});

test("a value that is wrong only beside a varied one names the key to blame", () => {
  const numbers = "numbers = [{ className = 'N', internalType = '@T', oneValue = 300 }]";
  const { diagnostics } = loadConfig(config("@T@X", "[{ '@T' = ['Int', 'Byte'] }, { '@X' = ['a', 'b'] }]", numbers));
  expect(diagnostics).toMatchObject([{ code: "out-of-range", variation: "@T = Byte" }]);
});

test("a null from a variation names it", () => {
  const numbers = "numbers = [{ className = '@', internalType = 'Int', oneValue = 2 }]";
  expect(loadConfig(config("m@", "[{ '@' = ['N', null] }]", numbers)).diagnostics).toMatchObject([
    { code: "wrong-type", variation: "@ = null" },
  ]);
});

test("a mistake is shown once even if its message differs in each variation", () => {
  const numbers = "numbers = [{ className = 'N @', internalType = 'Int', oneValue = 2 }]";
  const { diagnostics } = loadConfig(config("m@", "[{ '@' = [1, 2, 3] }]", numbers));
  expect(diagnostics).toMatchObject([{ code: "bad-name", variation: "@ = 1", otherVariations: ["@ = 2", "@ = 3"] }]);
  expect(distinctDiagnostics([...diagnostics, ...diagnostics])).toEqual(diagnostics);
});

test.each([
  ["is in no text", "m", "[{ '@' = [1] }]", "2:4"],
  ["is only part of a longer key", "@AB", "[{ '@A' = [1], '@AB' = [2] }]", "2:4"],
  ["is only in another variation's value", "@B", "[{ '@B' = ['@A'] }, { '@A' = [1] }]", "2:23"],
])("a key that %s gets a warning", (_, name, variations, place) => {
  const result = loadConfig(config(name, variations));
  expect([result.modules.length, placesOf(result)]).toEqual([1, [`${place} unused-variation`]]);
});
