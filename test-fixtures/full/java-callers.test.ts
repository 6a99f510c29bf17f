import { sampleModules } from "@fixity/conformance";
import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { expect, test } from "vitest";
import { emptyTest } from "../harness/fetch-kotlin.ts";
import { callsOfEveryMember, javaBeside } from "../harness/java.ts";
import { KotlinProject } from "../harness/kotlin-project.ts";
import { filesOf, moduleFromFile } from "../harness/modules.ts";

test("Java can call every member of the sample modules, and of one with awkward names", async () => {
  const modules = [
    ...["workshop", "arena", "flight", "bench", "radio", "survey"].map((name) => sampleModules()[name]),
    ...["awkward-names", "without-text"].map((name) => moduleFromFile(`configs/${name}.gddl`)),
  ];
  const files = modules.flatMap((each) =>
    filesOf(kotlinEmitter, each, { tests: false, options: { javaCallers: true } }),
  );
  const project = new KotlinProject("java-callers", [...files, emptyTest]);
  await project.test();
  expect(await javaBeside(project).javac(modules.map(callsOfEveryMember))).toMatchObject({ status: 0, stderr: "" });
});
