import { expect, test } from "vitest";
import {
  atom,
  block,
  call,
  code,
  docComment,
  guarded,
  hanging,
  infix,
  linesOfDeclaration,
  list,
  paragraphs,
  print,
  RuntimeLibrary,
  reference,
  spaced,
  unbroken,
} from "../../src/emit.ts";

const long = "x".repeat(60);
const textOf = (lines, spaces = undefined) => print(lines, spaces).text;

test("a line of 120 columns stays, where a level counts as 4 whatever indents it", () => {
  const lineOf = (width) => block("do", call("f", "a", "b".repeat(width - 10)));
  expect(textOf(lineOf(120))).toBe(`do {\n\tf(a, ${"b".repeat(110)})\n}\n`);
  expect(textOf(lineOf(121), 1)).toBe(`do {\n f(\n  a,\n  ${"b".repeat(111)},\n )\n}\n`);
});

test("a list is broken only if it does not fit as far as the next break, and an item that is still long in turn", () => {
  const line = code`${call("f", "a", "b")}.${call("g", "c", list("[", [long, long], "]"))};`;
  expect(textOf(line)).toBe(`f(a, b).g(\n\tc,\n\t[\n\t\t${long},\n\t\t${long},\n\t],\n);\n`);
});

test("a value goes on the next line if it fits there, and a call that does not opens on the same", () => {
  expect(textOf(code`val ${long} =${hanging(call("f", long))}`)).toBe(`val ${long} =\n\tf(${long})\n`);
  expect(textOf(code`val a =${hanging(call("f", long, long))}`)).toBe(`val a = f(\n\t${long},\n\t${long},\n)\n`);
});

test("an operator stays at the end of its line, and only needed parentheses appear", () => {
  expect(textOf(infix(atom(long), "+", atom(long), 1))).toBe(`${long} +\n\t${long}\n`);
  const sum = infix(atom("a"), "+", atom("b"), 1);
  expect(infix(sum, "*", sum, 2).text).toBe("(a + b) * (a + b)");
  expect(infix(sum, "+", sum, 1).text).toBe("a + b + (a + b)");
});

test("a string is no place to break, whatever it holds", () => {
  const text = unbroken(['"', call("f", long, long), '"']);
  expect(textOf(text)).toBe(`"f(${long}, ${long})"\n`);
});

test("an `if` gets braces for a statement that does not fit, or for several", () => {
  expect(textOf(guarded(atom("a"), [atom("b")]))).toBe("if (a) b\n");
  expect(textOf(guarded(atom(long), [atom(long)]))).toBe(`if (${long}) {\n\t${long}\n}\n`);
  expect(textOf(guarded(atom("a"), [atom("b"), atom("c")]))).toBe("if (a) {\n\tb\n\tc\n}\n");
});

test("one-liners in a group need no blank line, and an empty item leaves no gap", () => {
  const [a, b, c] = ["a", "b", "c"].map((name) => atom(name));
  expect(textOf(paragraphs([[a, b, block("d", "e"), c], [a]]))).toBe("a\nb\n\nd {\n\te\n}\n\nc\n\na\n");
  expect(textOf(spaced(undefined, a, [], b, undefined))).toBe("a\n\nb\n");
});

test("a comment is wrapped at its depth, and cannot be ended by its text", () => {
  expect(textOf(docComment("a */ b /* c"))).toBe("/** a &#42;/ b /&#42; c */\n");
  expect(textOf(block("a", docComment(`${long} ${long}`, "b")))).toBe(
    `a {\n\t/**\n\t * ${long}\n\t * ${long}\n\t *\n\t * b\n\t */\n}\n`,
  );
});

test("the symbols are those that were printed, and no text passes for one", () => {
  const [used, unused] = ["used", "unused"].map((name) => ({ name, home: "library" }));
  call(reference(unused));
  const lines = [block(code`f(${reference(used)})`, ["unused()", call(reference(used), long, long)])];
  expect(print(lines).symbols).toEqual([used]);
});

test("a library gives what is named with all that it uses, and fills its slots", () => {
  const library = new RuntimeLibrary([
    { name: "a", file: "f", sections: ["a {\n", { slot: "body", depth: 1 }, ["\t", ".b\n}\n"]], uses: [{ name: "b" }] },
    { name: "b", file: "f", sections: ["b\n"], uses: [{ name: "a" }] },
    { name: "c", file: "f", sections: ["c\n"], uses: [] },
  ]);
  expect(library.select(["b", "other"]).map(({ name }) => name)).toEqual(["a", "b"]);
  const filling = { symbolOf: ({ name }) => ({ name, home: "h" }), slots: { body: "x" }, givenName: "Q" };
  expect(print(linesOfDeclaration(library.get("a"), filling), 2)).toEqual({
    text: "a {\n  x\n  Q.b\n}\n",
    symbols: [{ name: "b", home: "h" }],
  });
  expect(() => linesOfDeclaration(library.get("a"), { ...filling, slots: {} })).toThrow("slot body");
  expect(() => library.get("d")).toThrow("has no d");
});
