import type { MeasureClass } from "../../model/model.ts";
import { itemAt } from "../../numeric/lists.ts";
import type { Scalar } from "../../numeric/scalar-types.ts";
import { toQuantityOf } from "../dynamic-declaration.ts";
import type { DynamicDeclaration, Program } from "../program.ts";
import * as terms from "../terms.ts";
import { cellOf, failureCells, rowOf, textCell } from "./cells.ts";
import { dynamicCasesOf } from "./feature-cases.ts";
import { roundTripsOf } from "./round-trips.ts";
import { callOnRow, type Table, type Test, tableOf } from "./suite.ts";

export function testsOfDynamicClass(
  { module }: Program,
  { type, members }: DynamicDeclaration,
  isPrecise: boolean,
): Test[] {
  const { equal, mixed, crossings, sums } = dynamicCasesOf(module, isPrecise);
  const plus = itemAt(
    members.filter(({ name }) => name === "plus"),
    0,
  );
  const crossing = (owner: MeasureClass, raw: Scalar, quantity: string): Table =>
    tableOf(callOnRow(toQuantityOf(owner, type)), [rowOf([cellOf(owner, raw)], textCell(quantity))]);
  const crossed = crossings.map(({ owner, raw, text }) => crossing(owner, raw, text));
  return [
    {
      name: "equality across units",
      tables: [
        tableOf(
          terms.parameter(0, type),
          equal.map(([a, b]) => rowOf([textCell(a)], textCell(b))),
        ),
      ],
    },
    {
      name: "sums",
      tables: [
        tableOf(
          callOnRow(plus),
          sums.map(([a, b, sum]) => rowOf([a, b].map(textCell), textCell(sum), " + ")),
        ),
      ],
    },
    {
      name: "mixed dimensions",
      tables: [
        tableOf(
          callOnRow(plus),
          mixed.map((texts) => rowOf(texts.map(textCell), failureCells.dimension, " + ")),
        ),
      ],
    },
    ...(crossed.length > 0 ? [{ name: "crossing over", tables: crossed }] : []),
    roundTripsOf(type, equal.flat().map(textCell), false),
  ];
}
