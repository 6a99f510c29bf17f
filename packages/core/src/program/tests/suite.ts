import type { TupleClass, ValueClass } from "../../model/model.ts";
import type { Callee } from "../program.ts";
import type { Term } from "../terms.ts";
import * as terms from "../terms.ts";
import type { ClassType, Type } from "../types.ts";

/**
 * A use of a class's array or of a sum, which starts from all the operands of a row. In a new array of those:
 * - `get` and `iterate` give the last element, by its index and by iterating.
 * - `set` and `fill` put the first element in the last place, and give that.
 * - `size` gives the size, and `zeros` an element of an array that was made from its size alone.
 */
export interface ElementsTrial {
  readonly term: "trial";
  readonly trial: "get" | "iterate" | "set" | "fill" | "size" | "zeros" | "arraySum" | "listSum";
  readonly owner: ValueClass | TupleClass;
  readonly count: number;
}

export const subjectName = "subject";

/**
 * A change to a subject, after which the trial gives the `outcome`. Both read the subject as the local `subject`. Their
 * terms may use these helpers: `singleton` is an array of its one operand, `newBytes` makes that many bytes, and `hexOf`
 * writes bytes as text.
 */
export interface ChangeTrial {
  readonly term: "change";
  readonly subject: Term;
  readonly change: Term;
  readonly outcome: Term;
}

/**
 * Each row is operands and a result, as in `1.5 * 2 = 3`; docs/generated-tests.md has the format. A call reads the
 * operands as its parameters, and runs on each row whose operands its types can hold. There is always one.
 */
export interface Table {
  readonly calls: readonly (Term | ElementsTrial | ChangeTrial)[];
  readonly result: Type;
  readonly rows: readonly string[];
}

export interface Test {
  /** Words, or a member's name. */
  readonly name: string;
  readonly tables: readonly Table[];
}

export interface TestSuite {
  readonly type: ClassType;
  readonly tests: readonly Test[];
}

/** A call that takes its first `given` operands from a row, and leaves the others to their fallbacks. */
export const callOnRow = (callee: Callee, given = callee.parameters.length): Term =>
  terms.call(callee, ...terms.parametersOf(callee.parameters.slice(0, given)));

export const tableOf = (call: Term, rows: readonly string[]): Table => ({ calls: [call], result: call.type, rows });

// Some languages limit the length of a text, the tightest to 65,535 bytes.
const mostCharacters = 16_000;

/** One table, or several where one would be too long. The rows of a group stay together. */
export function tablesOf(calls: Table["calls"], result: Type, groups: readonly (readonly string[])[]): Table[] {
  const tables: Table[] = [];
  let [rows, length]: [string[], number] = [[], Number.POSITIVE_INFINITY];
  for (const group of groups) {
    if (length > mostCharacters) {
      [rows, length] = [[], 0];
      tables.push({ calls, result, rows });
    }
    for (const row of group) length += row.length;
    rows.push(...group);
  }
  return tables;
}
