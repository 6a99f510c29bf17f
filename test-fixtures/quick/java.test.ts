import { readFileSync } from "node:fs";
import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { beforeAll, expect, test } from "vitest";
import { fixturePath } from "../harness/files.ts";
import { callsOfEveryMember, javaBeside } from "../harness/java.ts";
import { KotlinProject, type TestResult } from "../harness/kotlin-project.ts";
import { filesOf, moduleFromFile, testedCountOf } from "../harness/modules.ts";
import { snippetsIn } from "../harness/snippets.ts";

const module = moduleFromFile("configs/java-callers.gddl");
const travel = moduleFromFile("../example-configs/travel.json");

let tools: ReturnType<typeof javaBeside>;
let results: TestResult[];

beforeAll(async () => {
  const options = { javaCallers: true };
  const project = new KotlinProject("java", [
    ...filesOf(kotlinEmitter, module, { options }),
    ...filesOf(kotlinEmitter, travel, { tests: false, options }),
  ]);
  results = await project.test("--activate-profiles=jackson");
  tools = javaBeside(project);
});

const fixture = (path: string) => ({ path, text: readFileSync(fixturePath("java", path), "utf8") });
const compiles = { status: 0, stderr: "" };

async function expectToPrintItsComments(file: { path: string; text: string }) {
  expect(await tools.javac([file])).toMatchObject(compiles);
  const promised = Array.from(file.text.matchAll(/\/\/ → (.*)/g), ([, text]) => text);
  expect(promised.length).toBeGreaterThan(0);
  expect((await tools.java(file.path.replace(".java", ""))).trimEnd().split(/\r?\n/)).toEqual(promised);
}

async function expectToRefuseItsMarkedLines(file: { path: string; text: string }) {
  const marked = file.text
    .split("\n")
    .flatMap((line, index) => (line.endsWith("// does not compile") ? index + 1 : []));
  const { stderr } = await tools.javac([file]);
  expect(Array.from(stderr.matchAll(/\.java:(\d+): error/g), ([, line]) => Number(line))).toEqual(marked);
}

test("with `javaCallers`, the Kotlin compiles without a warning and passes its generated tests", () => {
  expect(new Set(results.map(({ className }) => className)).size).toBe(testedCountOf(module));
  expect(results.filter(({ problem }) => problem !== undefined)).toEqual([]);
});

test("Java can call every member", async () => {
  const calls = callsOfEveryMember(module);
  expect(calls.count).toBeGreaterThan(500);
  expect(await tools.javac([calls])).toMatchObject(compiles);
});

test("a Java program gets the right values", () => expectToPrintItsComments(fixture("Program.java")));

test("mixing kinds does not compile in Java", () => expectToRefuseItsMarkedLines(fixture("Mistakes.java")));

test.each(snippetsIn("java"))("the snippet at $name does what it says", async ({ name, code }) => {
  const imports = /^import .*\n/gm;
  const body = code
    .replace(imports, "")
    .replace(/^(\w+ (\w+) = .*;) (\/\/ → .*)/gm, "$1\n$2; $3")
    .replace(/^(.*); (?=\/\/ → )/gm, "System.out.println($1); ");
  const text = `${code.match(imports)?.join("")}class ${name} { public static void main(String[] args) throws Exception {\n${body}} }`;
  await expectToRefuseItsMarkedLines({ path: `${name}.java`, text });
  await expectToPrintItsComments({ path: `${name}.java`, text: text.replace(/^.* \/\/ does not compile$/gm, "") });
});
