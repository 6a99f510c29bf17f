import { expect, test } from "vitest";
import { sampleConfigs } from "../../../conformance/src/samples/configs.ts";
import { kinds, loadConfig, loadConfigObject, operationsOf, relations } from "../../src/index.ts";
import { conversions } from "../../src/internal.ts";
import { misreadingsIn } from "../support/dynamic-table.ts";
import { double, root } from "../support/modules.ts";
import { timeout } from "../support/random.ts";

test("every kind with every unit and `autoLink` loads, and has every relation", { timeout }, () => {
  const quantities = kinds.map(({ id, knownUnits }) =>
    double(`The_${id}`, { kind: id, units: knownUnits.map(({ name }) => name) }),
  );
  const points = [{ className: "Temperature", difference: "The_temperature" }];
  const { modules, diagnostics } = loadConfigObject({
    ...root,
    autoLink: true,
    dynamicQuantity: "Q",
    quantities,
    points,
  });
  expect(diagnostics).toEqual([]);
  const [{ classes }] = modules;
  for (const [index, { knownUnits }] of kinds.entries()) {
    expect(classes[index].kind.units).toEqual(expect.arrayContaining([...knownUnits]));
  }

  const idOf = ({ kind, name }) => kind?.id ?? (name === "duration" ? name : "number");
  const between = classes.flatMap(operationsOf).filter(({ relation }) => relation !== undefined);
  const parties = new Set(
    between.map(({ operands, result }) => `${[...operands.map(({ type }) => type), result].map(idOf).sort()}`),
  );
  const wanted = [
    ...relations.map(({ factors, product }) => [...factors, product]),
    ...conversions.map((each) => each.kinds),
  ];
  expect(wanted.filter((ids) => !parties.has(`${ids.toSorted()}`))).toEqual([]);
});

test.each(["game", "workshop", "corners"])("the %s config loads, and its classes cross over", (name) => {
  const { modules, diagnostics } = loadConfig(sampleConfigs[name]);
  expect(diagnostics).toEqual([]);
  expect(misreadingsIn(modules[0])).toEqual([]);
});
