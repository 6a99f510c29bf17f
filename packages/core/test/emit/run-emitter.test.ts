import { describe, expect, test, vi } from "vitest";
import * as z from "zod/mini";
import { defineEmitter } from "../../src/emit.ts";
import { loadConfig, runEmitter } from "../../src/index.ts";
import { runNameCheck } from "../../src/internal.ts";
import { configWith, placesOf } from "../support/configs.ts";

const moduleWith = (body = "") => loadConfig(configWith(body), { file: "units.json" }).modules[0];
const file = (path) => ({ path, text: "" });
const runWith = (emit) => runEmitter(defineEmitter({ name: "demo", emit }), moduleWith());

function expectFailure(result, detail) {
  expect(result).toMatchObject({ files: [], diagnostics: [{ code: "emitter-failed", file: "units.json" }] });
  expect(result.diagnostics[0].message).toContain("`demo`");
  expect(result.diagnostics[0].message).toContain(detail);
}

describe("options", () => {
  const options = z.strictObject({
    style: z._default(z.enum(["plain", "fancy"]), "plain"),
    layout: z.optional(z.strictObject({ width: z.number() })),
  });
  const spy = (schema) => ({ name: "demo", options: schema, emit: vi.fn(() => ({ files: [file("a")] })) });

  function contextOf(body, run) {
    const emitter = spy(options);
    runEmitter(emitter, moduleWith(body), run);
    return emitter.emit.mock.calls[0][1];
  }

  test("have their defaults where the config has none for this target", () => {
    const context = contextOf("targets = { other = { style = 1 } }");
    expect(context).toEqual({ options: { style: "plain" }, tests: true, spaces: undefined });
  });

  test("come from the config, without its directory", () => {
    expect(contextOf("targets = { demo = { directory = 'out', style = 'fancy' } }").options).toEqual({
      style: "fancy",
    });
  });

  test("from the caller take the place of the config's", () => {
    const context = contextOf("targets = { demo = { style = 'fancy' } }", { options: {}, tests: false, spaces: 3 });
    expect(context).toEqual({ options: { style: "plain" }, tests: false, spaces: 3 });
  });

  test("that are bad are all reported at their keys, and nothing is emitted", () => {
    const emitter = spy(options);
    const body = "targets = { demo = {\nstyle = 'loud',\n  layout = { width = 'wide' }\n colour = 1 } }";
    const result = runEmitter(emitter, moduleWith(body));
    expect(placesOf(result).sort()).toEqual(["3:1 bad-option", "4:14 bad-option", "5:2 bad-option"]);
    expect(result.diagnostics.map(({ message }) => message).join()).toContain("`layout.width`");
    expect(result.files).toEqual([]);
    expect(emitter.emit).not.toHaveBeenCalled();
  });

  test("that are missing are reported at the target", () => {
    const result = runEmitter(spy(z.object({ needed: z.string() })), moduleWith("targets = { demo = {} }"));
    expect(placesOf(result)).toEqual(["2:13 bad-option"]);
  });

  test("are refused by an emitter without a schema", () => {
    const result = runEmitter(spy(undefined), moduleWith(), { options: { style: "plain" } });
    expect(result).toMatchObject({ files: [], diagnostics: [{ code: "bad-option", file: "units.json" }] });
  });
});

describe("results", () => {
  const files = ["src/main/A.kt", ".gitignore", "a..b/größe 2.ts"].map(file);
  const note = (severity) => ({ code: "own-code", severity, message: "Look here.", file: "units.json", hint: "So." });

  test("pass through, with their warnings", () => {
    expect(runWith(() => ({ files }))).toEqual({ files, diagnostics: [] });
    expect(runWith(() => ({ files, diagnostics: [note("warning")] }))).toEqual({
      files,
      diagnostics: [note("warning")],
    });
  });

  test("with an error have no files", () => {
    const diagnostics = [note("warning"), note("error")];
    expect(runWith(() => ({ files, diagnostics }))).toEqual({ files: [], diagnostics });
  });

  test.each([
    ["nothing", undefined, "`result`"],
    ["a bare list", [file("a")], "`result`"],
    ["a promise", Promise.resolve({ files: [] }), "`result.files`"],
    ["a file without text", { files: [file("a"), { path: "b" }] }, "`result.files.1.text`"],
    ["an unknown severity", { files: [], diagnostics: [note("fatal")] }, "`result.diagnostics.0.severity`"],
  ])("cannot be %s", (_, result, part) => {
    expectFailure(
      runWith(() => result),
      part,
    );
  });

  test.each(["../a", "a/../../b", "/a", "C:/a", "..\\a", "a/.. /b", "./a", "a//b", "a/", "", "a\0b"])(
    "cannot have the path %j",
    (path) => {
      expectFailure(
        runWith(() => ({ files: [file("fine"), file(path)] })),
        "inside the module's folder",
      );
    },
  );

  test.each(["src/A.kt", "SRC/a.kt"])("cannot have %s beside src/A.kt", (path) => {
    expectFailure(
      runWith(() => ({ files: [file("src/A.kt"), file(path)] })),
      "twice",
    );
  });
});

test.each([new Error("out of ink"), "out of ink"])("an emitter that throws %o gives a diagnostic", (thrown) => {
  const emit = () => {
    throw thrown;
  };
  expectFailure(runWith(emit), "out of ink");
});

test("a dynamic class with the name of a Windows device is the config's mistake, and not the emitter's", () => {
  const emitter = defineEmitter({ name: "demo", emit: ({ dynamic }) => ({ files: [file(`${dynamic.name}.kt`)] }) });
  expect(runEmitter(emitter, moduleWith('dynamicQuantity = "Aux"'))).toMatchObject({
    files: [],
    diagnostics: [{ code: "reserved-name", path: "dynamicQuantity" }],
  });
});

describe("a name check", () => {
  const finding = (severity) => ({ file: "units.json", severity, code: "odd-name", message: "Odd." });
  const checking = (checkNames, diagnostics = []) => ({
    name: "demo",
    checkNames,
    emit: vi.fn(() => ({ files: [file("a")], diagnostics })),
  });

  test("that finds an error keeps the emitter from emitting", () => {
    const emitter = checking(() => [finding("error")]);
    expect(runEmitter(emitter, moduleWith())).toEqual({ files: [], diagnostics: [finding("error")] });
    expect(emitter.emit).not.toHaveBeenCalled();
  });

  test.each([[[]], [[finding("warning")]]])("gives its warning once, where `emit` gives %j", (repeated) => {
    const emitter = checking(() => [finding("warning")], repeated);
    expect(runEmitter(emitter, moduleWith())).toEqual({ files: [file("a")], diagnostics: [finding("warning")] });
  });

  test("runs alone, with the context that `emit` would get", () => {
    const checkNames = vi.fn(() => [finding("warning")]);
    const [emitter, module] = [checking(checkNames), moduleWith()];
    expect(runNameCheck(emitter, module, { tests: false })).toEqual([finding("warning")]);
    expect(checkNames).toHaveBeenCalledWith(module, { options: {}, tests: false, spaces: undefined });
    expect(emitter.emit).not.toHaveBeenCalled();
  });

  test.each([
    [() => JSON.parse("{"), "threw"],
    [() => undefined, "list of diagnostics"],
    [() => [{ message: "Odd." }], "list of diagnostics"],
    [() => Promise.reject(new Error("Late")), "at once"],
  ])("fails the emitter if it does %s", (checkNames, detail) => {
    expectFailure(runEmitter(checking(checkNames), moduleWith()), detail);
  });
});
