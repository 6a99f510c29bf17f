import { physicalConstants } from "@fixity/core/internal";
import { expect, test } from "vitest";
import { Project } from "./project.ts";

const constants = (...args: string[]) => new Project().generate("constants", ...args).replace(/ {2,}/g, "  ");

test("with no argument, every constant is listed", () => {
  const [text, names] = [constants(), physicalConstants().map(({ name }) => name)];
  expect(names.filter((name) => !text.includes(`\n${name}  `))).toEqual([]);
  expect(text).toContain("\nspeed of light  299792458  exact  m/s  speed\n");
  expect(text).toContain("\nreduced Planck constant  ≈1.05457181764616e-34  exact  J·s  action\n");
  expect(JSON.parse(constants("--json")).constants.map(({ name }) => name)).toEqual(names);
});

test("any of its names, in words or as one argument, shows one constant", () => {
  const text = constants("Gravitational", "constant");
  expect(text).toMatch(/^Name .*\nNewtonian constant {2}6.6743e-11 {2}1.5e-15 {2}N·m\^2\/kg\^2 .*\n\n/);
  expect(constants("NEWTONIAN_CONSTANT")).toBe(text);
});

test("JSON has an uncertainty only for a measured constant", () => {
  const [[exact], [measured]] = ["speed of light", "electron mass"].map(
    (name) => JSON.parse(constants(name, "--json")).constants,
  );
  expect(exact).toEqual({
    name: "speed of light",
    otherNames: ["speed of light in vacuum"],
    constant: "SPEED_OF_LIGHT",
    kinds: ["speed"],
    unit: "m/s",
    amount: "299792458",
    value: 299792458,
  });
  expect(measured).toMatchObject({ value: 9.1093837139e-31, uncertainty: "2.8e-40" });
});

test.each([
  ["Plank constant", "Did you mean `Planck constant`?"],
  ["qqqqqq", "`fixity constants` lists them."],
])("the unknown constant %s gets a hint", (name, hint) => {
  const stderr = `error: There is no constant \`${name}\`. [unknown-constant]\n  ${hint}\n`;
  expect(new Project().run("constants", name)).toEqual({ status: 1, stdout: "", stderr });
  const { status, stdout } = new Project().run("constants", name, "--json");
  expect([status, JSON.parse(stdout).diagnostics]).toMatchObject([1, [{ code: "unknown-constant", hint }]]);
});
