// With the index of a row, prints how its two workloads compare, as JSON. Without, lists the rows.
import assert from "node:assert/strict";
import { median } from "../tools.mjs";
import { operatorRows } from "./operators.js";
import { particleRows } from "./particles.js";
import { vectorRows } from "./vectors.js";
import { worldRow } from "./world.js";

const rows = [...particleRows, ...operatorRows, ...vectorRows, worldRow];

function nanosecondsOf({ reset, pass, operations }) {
  reset?.();
  const start = performance.now();
  pass();
  return ((performance.now() - start) * 1e6) / operations;
}

/** The two take turns, so that a busy neighbor slows both alike. */
function turnsOf(workloads, milliseconds) {
  const turns = [];
  for (const end = performance.now() + milliseconds; performance.now() < end; )
    turns.push(workloads.map(nanosecondsOf));
  return turns;
}

/** The median passes over the few passes during which garbage is collected. */
function bytesOf({ reset, pass, operations }) {
  const samples = Array.from({ length: 51 }, () => {
    reset?.();
    const before = process.memoryUsage().heapUsed;
    pass();
    return process.memoryUsage().heapUsed - before;
  });
  return median(samples.filter((bytes) => bytes >= 0)) / operations;
}

function compare({ workloads: create, tolerance = 0, labels }) {
  const workloads = create();
  turnsOf(workloads, 300);
  const turns = turnsOf(workloads, 500);
  const [ours, theirs] = workloads.map((workload) => workload.answers());
  assert.ok(
    ours.every((answer, index) => Math.abs(Number(answer - theirs[index])) <= tolerance),
    `${labels}: the answers differ`,
  );
  return {
    time: median(turns.map(([own]) => own)),
    ratio: median(turns.map(([own, other]) => own / other)),
    bytes: bytesOf(workloads[0]),
  };
}

const chosen = rows[process.argv[2]];
console.log(JSON.stringify(chosen === undefined ? rows.map(({ labels }) => labels) : compare(chosen)));
