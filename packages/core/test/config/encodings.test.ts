import { expect, test } from "vitest";
import { loadConfig } from "../../src/index.ts";
import { configWith, modulesIn, placesOf } from "../support/configs.ts";

const mark = "\uFEFF";
const encodings = {
  "UTF-8": (text) => Buffer.from(text, "utf8"),
  "UTF-8 with a mark": (text) => Buffer.from(mark + text, "utf8"),
  "UTF-16LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16LE with a mark": (text) => Buffer.from(mark + text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-16BE with a mark": (text) => Buffer.from(mark + text, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replace("€", "\x80"), "latin1"),
  "a string with a mark": (text) => mark + text,
};

test.each(Object.entries(encodings))("%s gives the same text", (_, encode) => {
  const text = '{ "moduleName": "maße-€", "packageName": "größen" }';
  expect(modulesIn(encode(text))).toMatchObject([{ name: "maße-€", packageName: "größen" }]);
  expect(loadConfig(encode(text)).text).toBe(text);
});

test.each(Object.entries(encodings))("columns in %s count characters", (_, encode) => {
  expect(placesOf(loadConfig(encode('{ "ü€": ? }')))).toEqual(["1:9 syntax"]);
});

test("the caller's bytes stay as they were", () => {
  const bytes = encodings["UTF-16BE"]("{}");
  loadConfig(bytes);
  expect([...bytes]).toEqual([0, 0x7b, 0, 0x7d]);
});

test.each([[[]], [[0]], [[0xff, 0xfe, 0x7b]], [[0x89, 0x50, 0x4e, 0x47]]])("the bytes %j are unreadable", (bytes) => {
  expect(loadConfig(Uint8Array.from(bytes))).toMatchObject({ modules: [], diagnostics: [{ code: "syntax" }] });
});

test("a name that depends on the code page gets a warning, and a comment does not", () => {
  const inLegacyEncoding = (text) => loadConfig(Buffer.from(text, "latin1"));
  const { modules, diagnostics } = inLegacyEncoding('{ moduleName = "maße", packageName = "sizes" }');
  expect(modules).toHaveLength(1);
  expect(diagnostics).toMatchObject([{ code: "guessed-encoding", severity: "warning", span: { column: 16 } }]);
  expect(inLegacyEncoding('{ moduleName = "sizes", packageName = "sizes" } # Maße').diagnostics).toEqual([]);
});

test("the dynamic class's name gets that warning too", () => {
  const text = '{ moduleName = "sizes", packageName = "sizes", dynamicQuantity = "Größe" }';
  const { diagnostics } = loadConfig(Buffer.from(text, "latin1"));
  expect(diagnostics).toMatchObject([{ code: "guessed-encoding", severity: "warning", path: "dynamicQuantity" }]);
});

const withUnit = (unit) => `masses = [{ className = "M", floatType = "Float", units = [${unit}] }]`;

test.each([
  ['masses = [{ className = "Maß", floatType = "Float" }]', "masses[0].className"],
  [withUnit('{ name = "Sack", symbol = "£", equals = "25 kg" }'), "masses[0].units[0]"],
  [withUnit('{ name = "Maß", symbol = "l", equals = "1 kg" }'), "masses[0].units[0]"],
  [withUnit('{ name = "Sack", plural = "Säcke", equals = "25 kg" }'), "masses[0].units[0]"],
  [withUnit('{ name = "Sack", extension = "säcke", equals = "25 kg" }'), "masses[0].units[0]"],
  [`${withUnit("")}, constants = [{ name = "Füllung", equals = "2 kg" }]`, "constants[0]"],
  [withUnit('"µg"'), undefined],
])("%s gets that warning at %s", (body, path) => {
  const { diagnostics } = loadConfig(Buffer.from(configWith(body), "latin1"));
  expect(diagnostics).toMatchObject(path === undefined ? [] : [{ code: "guessed-encoding", path }]);
});
