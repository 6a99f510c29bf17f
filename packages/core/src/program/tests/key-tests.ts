import { hexOf } from "../../model/bytes.ts";
import { Generator } from "../../model/generator.ts";
import { isTuple } from "../../model/joint-operation.ts";
import { itemAt } from "../../numeric/lists.ts";
import { type Scalar, scalarTypes } from "../../numeric/scalar-types.ts";
import type { Callee, GeneratorDeclaration, Member, TupleDeclaration, ValueDeclaration } from "../program.ts";
import type { Term } from "../terms.ts";
import * as terms from "../terms.ts";
import { arrayTypeOf, plainTypes, rawOwnerOf } from "../types.ts";
import { cellOf, failureCells, rowOf, textCell } from "./cells.ts";
import { type ChangeTrial, callOnRow, subjectName, type Table, type Test } from "./suite.ts";
import { jointCellOf, singletonOf } from "./tuple-tests.ts";

// The tests of what the keys `binary` and `random` add.

type Stored = ValueDeclaration | TupleDeclaration;

/** A generator stands in a table as its seed. */
const seeds = [0n, 2026n, -1n];

/** `samples` are the raw values of a few instances. */
export function testsOfBytes({ type, members, arrayMembers }: Stored, samples: readonly (readonly Scalar[])[]): Test[] {
  const find = (all: readonly Member[], wanted: string): Member | undefined => all.find(({ name }) => name === wanted);
  const [write, read, writeAll] = [find(members, "writeTo"), find(members, "readFrom"), find(arrayMembers, "writeTo")];
  if (write === undefined || read === undefined || writeAll === undefined) return [];
  const rawType = rawOwnerOf(arrayTypeOf(type)).storage.type;
  const [value, bytes] = [terms.parameter(0, type), terms.local(subjectName, plainTypes.bytes)];
  const subject = terms.helper(
    "newBytes",
    plainTypes.bytes,
    terms.count((itemAt(samples, 0).length * rawType.bits) / 8),
  );
  const after = (change: Term, outcome: Term): ChangeTrial => ({ term: "change", subject, change, outcome });
  const changes = [terms.call(write, value, bytes), terms.call(writeAll, singletonOf(value, type), bytes)];
  const rowsTo = (result: (raws: readonly Scalar[]) => string): string[] =>
    samples.map((raws) => rowOf([jointCellOf(type, raws)], result(raws)));
  const tables: Table[] = [
    {
      calls: changes.map((change) => after(change, terms.helper("hexOf", plainTypes.text, bytes))),
      result: plainTypes.text,
      rows: rowsTo((raws) => textCell(hexOf(rawType, raws))),
    },
    {
      calls: [after(itemAt(changes, 0), terms.call(read, bytes))],
      result: type,
      rows: rowsTo((raws) => jointCellOf(type, raws)),
    },
  ];
  return [{ name: "bytes", tables }];
}

/** `samples` are raw values, from which a scalar class takes the ends of its ranges. */
export function testsOfRandom({ type, members }: Stored, samples: readonly Scalar[] = []): Test[] {
  const member = members.find(({ key }) => key === "random");
  if (member === undefined) return [];
  const rows = seeds.map((seed, index) => {
    const generator = Generator.seeded(seed);
    if (isTuple(type)) {
      const outcome = generator.nextDirection(type);
      return rowOf([`${seed}`], "value" in outcome ? jointCellOf(type, outcome.value) : failureCells[outcome.failure]);
    }
    const ends = [index, index + 1]
      .map((at) => BigInt(itemAt(samples, at % samples.length)))
      .sort((a, b) => (a < b ? -1 : 1));
    const rawType = type.storage.type.category === "integer" ? type.storage.type : scalarTypes.int64;
    const drawn = generator.nextBetween(rawType, itemAt(ends, 0), itemAt(ends, 1));
    return rowOf([`${seed}`, ...ends.map((raw) => cellOf(type, raw))], cellOf(type, drawn));
  });
  return [{ name: "random", tables: [{ calls: [callOnRow(member)], result: type, rows }] }];
}

export function testsOfGenerator({ members: { nextInt, nextIntIn, nextBoolean } }: GeneratorDeclaration): Test[] {
  const tableOf = (
    callee: Callee,
    operands: readonly string[],
    draw: (generator: Generator) => bigint | boolean,
  ): Table => ({
    calls: [callOnRow(callee)],
    result: callee.result,
    rows: seeds.map((seed) => rowOf([`${seed}`, ...operands], `${draw(Generator.seeded(seed))}`)),
  });
  const inRange = tableOf(nextIntIn, ["1", "101"], (generator) => generator.nextBetween(scalarTypes.int32, 1n, 100n));
  return [
    { name: "nextInt", tables: [tableOf(nextInt, [], (generator) => generator.nextInt()), inRange] },
    { name: "nextBoolean", tables: [tableOf(nextBoolean, [], (generator) => generator.nextInt() < 0n)] },
  ];
}
