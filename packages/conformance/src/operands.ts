import type { Scalar } from "@fixity/core";
import { isTuple, itemAt } from "@fixity/core/emit";
import { edgeValues, type Random, randomValue } from "@fixity/core/internal";
import { operandsAtBoundary, type Probe } from "./boundaries.ts";
import { pick } from "./sampling.ts";
import type { TupleCheck } from "./tuple-checks.ts";

/** Every combination of edge values if there are at most `count`, and otherwise that many of them. */
function edgeCombinations(edges: readonly (readonly Scalar[])[], count: number, random: Random): Scalar[][] {
  if (edges.reduce((total, values) => total * values.length, 1) > count) {
    return Array.from({ length: count }, () => edges.map((values) => pick(values, random)));
  }
  return edges.reduce<Scalar[][]>(
    (rows, values) => rows.flatMap((row) => values.map((value) => [...row, value])),
    [[]],
  );
}

/** About `count` rows of edge values and random ones, and two more for each of the `searches` that finds a boundary. */
export function operandsFor(check: Probe, count: number, random: Random, searches = Math.ceil(count / 25)): Scalar[][] {
  const types = check.operandTypes;
  if (types.length === 0) return [[]];
  const edges = types.map(edgeValues);
  const draw = (edgeShare: number): Scalar[] =>
    types.map((type, position) =>
      random() < edgeShare ? pick(edges[position] ?? [], random) : randomValue(type, random),
    );
  const boundaries = Array.from({ length: searches }, (_, turn) => {
    const position = turn % types.length;
    return operandsAtBoundary(check, draw(0.2), position, draw(0.6)[position] ?? 0n);
  });
  return [
    ...edgeCombinations(edges, Math.ceil(count / 2), random),
    ...Array.from({ length: Math.ceil(count / 2) }, () => draw(0.15)),
    ...boundaries.flat(),
  ];
}

/**
 * Pairs of vectors whose dot or cross product has vast terms. Some give the largest sums of all. The others are nearly
 * parallel or at right angles, so that the terms leave little.
 */
export function vastOperands(
  { operands: [first, second], operandTypes }: TupleCheck,
  count: number,
  random: Random,
): Scalar[][] {
  if (first === undefined || second === undefined || !isTuple(first.type) || !isTuple(second.type)) return [];
  const [{ type }, other] = [first.type.component.storage, second.type.component.storage.type];
  const size = first.type.fields.length;
  if (type.category === "float" || type !== other || operandTypes.length !== 2 * size) return [];
  const near = (raw: bigint): bigint => BigInt.asIntN(type.bits, raw + BigInt(Math.floor(random() * 3) - 1));
  const ends = (first: bigint, others: bigint): bigint[] => [first, ...Array<bigint>(size - 1).fill(others)];
  const largest = [ends(type.min, type.min), ends(type.min, type.max), ends(type.max, type.min)];
  const cancelling = Array.from({ length: count }, (_, turn) => {
    const a = operandTypes
      .slice(0, size)
      .map((each) => BigInt(random() < 0.3 ? pick(edgeValues(each), random) : randomValue(each, random)));
    const b = turn % 2 === 0 ? a : [-itemAt(a, 1), itemAt(a, 0), 0n, 0n].slice(0, size);
    return [...a, ...b.map(near)];
  });
  return [...largest.map((b) => [...ends(type.min, type.min), ...b]), ...cancelling];
}
