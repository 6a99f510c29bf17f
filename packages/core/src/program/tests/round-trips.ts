import * as terms from "../terms.ts";
import { textCalleesOf } from "../text-members.ts";
import type { ClassType } from "../types.ts";
import { callOnRow, type Test } from "./suite.ts";

/** JSON gives every value back. So does `format` with its default digits, unless `isRounded`. */
export function roundTripsOf(type: ClassType, cells: readonly string[], isRounded: boolean): Test {
  const { toJSON, fromJSON, format, parse } = textCalleesOf(type, undefined, []);
  const trips = [
    terms.call(fromJSON, callOnRow(toJSON)),
    ...(isRounded ? [] : [terms.call(parse, callOnRow(format, 1))]),
  ];
  return {
    name: "round trips",
    tables: [{ calls: trips, result: type, rows: cells.map((cell) => `${cell} = ${cell}`) }],
  };
}
