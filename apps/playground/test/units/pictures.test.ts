import { explainModule, loadConfig } from "@fixity/core";
import { expect, test } from "vitest";
import { examples, exampleWithId } from "../../src/examples.ts";
import type { ClassFacts } from "../../src/generation/protocol.ts";
import { arrowsOf } from "../../src/pictures/graph.ts";
import { layOut } from "../../src/pictures/layout.ts";
import { axisOf, extentText, shortText, spanOf } from "../../src/pictures/scale.ts";

const classesOf = (id: string): ClassFacts[] =>
  loadConfig(exampleWithId(id)?.config ?? "")
    .modules.slice(0, 1)
    .flatMap((module) => explainModule(module).classes);

test.each([
  ["0", "0"],
  ["0.001", "0.001"],
  ["0.000001", "10⁻⁶"],
  ["0.0000152587890625", "1.53×10⁻⁵"],
  ["≈1.8e2", "180"],
  ["-32768", "-32,768"],
  ["≈9.99999e11", "10¹²"],
  ["≈-1.79769e320", "-1.8×10³²⁰"],
])("%s is shown as %s", (text, short) => expect(shortText(text)).toBe(short));

test("a span runs from the step to the larger end, and the axis holds it", () => {
  const unsigned = { lowest: "0", highest: "1e19", step: "0.001" };
  expect(spanOf(unsigned)).toEqual({ low: -3, high: 19 });
  expect(extentText(unsigned)).toBe("0 to 10¹⁹");
  const float = spanOf({ lowest: "≈-1.79769e308", highest: "≈1.79769e308" });
  expect(axisOf([spanOf(unsigned), float]).ticks).toEqual([-12, -6, 0, 6, 12, 18, 24]);
});

test("all arrangements of a relation are one arrow", () => {
  expect(arrowsOf(classesOf("travel"))).toEqual([{ from: "Speed", factor: "Duration", to: "Displacement" }]);
});

test("a derived class has an arrow from its base, and no products of its own", () => {
  const arrows = arrowsOf(classesOf("lab"));
  expect(arrows.filter(({ to }) => to === "UncertainMass")).toEqual([{ from: "Mass", to: "UncertainMass" }]);
});

test.each(examples)("no two classes overlap in the graph of $id", ({ id }) => {
  const { boxes } = layOut(arrowsOf(classesOf(id)));
  expect(boxes.length).toBeGreaterThan(1);
  for (const [index, a] of boxes.entries()) {
    const overlapping = boxes
      .slice(0, index)
      .filter((b) => 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height);
    expect(overlapping).toEqual([]);
  }
});
