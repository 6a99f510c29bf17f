import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { cliFolder, Project } from "./project.ts";
import { bench, config, everyCategory } from "./samples.ts";

const shipped = readFileSync(join(cliFolder, "dist/fixity.schema.json"), "utf8");
const schema = JSON.parse(shipped);
// Ajv's `strictTypes` is a rule of style that JSON Schema does not have.
const validate = new Ajv({ strictTypes: false, inlineRefs: false, code: { optimize: false } }).compile(schema);
const errorsIn = (text: string) => (validate(parse(text)) ? [] : validate.errors);

const number = (changes: object) => ({ numbers: [{ className: "N", internalType: "Int", oneValue: 2, ...changes }] });
const quantity = (changes: object) => ({ quantities: [{ className: "Q", floatType: "Float", ...changes }] });
const level = (changes: object) => ({ levels: [{ ...bench.levels[1], ...changes }] });

test("the command prints the file that the package ships", () => {
  const folder = new Project();
  expect(folder.generate("schema")).toBe(shipped);
  expect(JSON.parse(folder.generate("schema", "--json")).schema).toEqual(schema);
});

test("every JSON example and the starter config are valid", () => {
  const folder = join(cliFolder, "../../example-configs");
  const examples = readdirSync(folder).filter((name) => /\.jsonc?$/.test(name));
  expect(examples).toContain("travel.json");
  for (const name of examples) expect(errorsIn(readFileSync(join(folder, name), "utf8")), name).toEqual([]);
  expect(errorsIn(new Project().generate("init", "-"))).toEqual([]);
});

test.each([
  everyCategory,
  bench,
  level({ rootPower: false, extension: "dBm", origins: [{ name: "dBW", unit: "dB", at: "30 dBm" }] }),
  { ...level({ rootPower: "%R%" }), variations: [{ "%R%": [true, false] }] },
  { constants: ["SPEED_OF_LIGHT", { name: "Mains", equals: "230 V", uncertainty: "2 V", of: "Voltage" }] },
  { constants: null, levels: null, preciseQuantity: null, ...quantity({ complex: null, uncertainty: "Correlated" }) },
  { levels: [{ className: "Gain", floatType: "Double", of: null }] },
  { $schema: "./fixity.schema.json", points: null, autoLink: "True" },
  number({ internalType: " u_long ", oneValue: "1e7", checkOverflow: "saturate", rounding: null }),
  {
    ...number({ internalType: "TYPE", checkOverflow: "%C%" }),
    variations: [{ TYPE: ["Int"] }, { "%C%": [true, null] }],
  },
  { targets: { kotlin: { platform: "%P%" } }, variations: [{ "%P%": ["jvm", "common"] }] },
  quantity({ kind: "pressure", area: "Area", oneUnit: "kPa" }),
  quantity({ kind: "Heat Capacity", temperature: "Warming" }),
  { targets: { kotlin: { directory: "server", serialization: true }, typescript: null, other: { any: 1 } } },
  { targets: { typescript: { style: "primitives", importExtension: "none" } } },
])("%j is valid", (changes) => {
  expect(errorsIn(config(changes))).toEqual([]);
});

test.each([
  { displacement: [] },
  { moduleName: undefined },
  number({ onevalue: 2 }),
  number({ internalType: undefined }),
  number({ internalType: "Lng" }),
  { ...number({ roundng: "%R%" }), variations: [{ "%R%": ["floor"] }] },
  { variations: [{ "%R%": "floor" }] },
  { masses: [{ className: "M", floatType: "Float", sped: "Speed" }] },
  { masses: [{ className: "M", floatType: "Half" }] },
  { angles: [{ className: "A", intType: "Int", oneUnit: "Degree" }] },
  quantity({ kind: "pressure", voltage: "Voltage" }),
  quantity({ kind: "Heat Capacity", temprature: "Warming" }),
  quantity({ units: [{ name: "Coin" }], area: "Area" }),
  quantity({ units: [{ name: "Tile", equal: "0.5 m" }] }),
  { points: [{ className: "P", difference: "Q", origins: [{ name: "Gauge", unit: "bar" }] }] },
  quantity({ complex: "yes" }),
  quantity({ uncertainty: "corelated" }),
  number({ complex: true }),
  level({ reference: undefined }),
  level({ of: undefined }),
  level({ reference: 1 }),
  level({ rootPower: 20 }),
  level({ floatType: "Double" }),
  { levels: [{ className: "Gain", floatType: "Half" }] },
  { levels: [{ className: "Gain", floatType: "Double", symbol: "dB" }] },
  { constants: "speed of light" },
  { constants: [299792458] },
  { constants: [{ equals: "230 V" }] },
  { constants: [{ name: "Mains", value: "230 V" }] },
  { points: [{ className: "P", difference: "Q", epoch: 0 }] },
  { preciseQuantity: true },
  { targets: { kotlin: { serialisation: true } } },
  { targets: { kotlin: { platform: "native" } } },
  { targets: { typescript: { directry: "web" } } },
  { targets: { typescript: { style: "primitive" } } },
  { targets: { typescript: { importExtension: ".ts" } } },
])("%j is not", (changes) => {
  expect(errorsIn(config(changes))).not.toEqual([]);
});

test("every key has a description", () => {
  const { properties, definitions } = schema;
  const { number, quantity, angle, listed, point, unit, origin, gain, level, constant } = definitions;
  const objects = [
    schema,
    number,
    quantity,
    angle,
    listed,
    point,
    unit,
    origin,
    gain,
    level,
    constant,
    properties.targets,
  ];
  const keys = [...objects, ...Object.values(properties.targets.properties)].flatMap((each) =>
    Object.entries(each.properties),
  );
  const links = Object.entries(definitions)
    .filter(([name]) => name.startsWith("kind."))
    .flatMap(([, kind]) => Object.entries(kind.properties).filter(([key]) => !(key in quantity.properties)));
  expect(links.length).toBeGreaterThan(100);
  expect([...keys, ...links].filter(([, { description }]) => !description).map(([key]) => key)).toEqual([]);
});

test("an editor is offered choices, kinds and each kind's units", () => {
  const { definitions } = schema;
  const offered = ({ anyOf }) => anyOf[0].enum;
  expect(offered(definitions.number.properties.checkOverflow)).toEqual([true, false, "saturate", null]);
  expect(offered(definitions.listed.properties.kind)).toContain("pressure");
  expect(offered(definitions["units.pressure"])).toContain("kilopascal");
  expect(offered(schema.properties.constants.items.anyOf[0])).toContain("speed of light");
});

test("the descriptions are no part of the program", () => {
  const { description } = schema.definitions.number.properties.internalType;
  expect(readFileSync(join(cliFolder, "dist/run.js"), "utf8").includes(description)).toBe(false);
});
