import assert from "node:assert/strict";
import { median } from "../tools.mjs";

// A row has its `labels`, and makes two `workloads`: Fixity's, and its peer's. A workload has a `pass` over varied
// inputs, the count of `operations` in that, and a way to read the `answers`.

/** A slow peer would otherwise leave too few for a median. */
const fewestTurns = 15;

function nanosecondsOf({ reset, pass, operations }) {
  reset?.();
  const start = performance.now();
  pass();
  return ((performance.now() - start) * 1e6) / operations;
}

/** The two take turns, so that a busy neighbor slows both alike. */
function turnsOf(workloads, milliseconds) {
  const turns = [];
  for (const end = performance.now() + milliseconds; performance.now() < end || turns.length < fewestTurns; )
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
  const turns = turnsOf(workloads, 400);
  const [ours, theirs] = workloads.map((workload) => workload.answers());
  const agree = (a, b) => a === b || Math.abs(Number(a - b)) <= tolerance;
  assert.ok(
    ours.length > 0 && ours.every((answer, index) => agree(answer, theirs[index])),
    `${labels}: the answers differ`,
  );
  return {
    time: median(turns.map(([own]) => own)),
    itsTime: median(turns.map(([, other]) => other)),
    ratio: median(turns.map(([own, other]) => own / other)),
    bytes: bytesOf(workloads[0]),
  };
}

/** Given the index of a row, the process prints how its workloads compare, as JSON. Given none, it lists the rows. */
export function answerFor(rows) {
  const chosen = rows[process.argv[2]];
  console.log(JSON.stringify(chosen === undefined ? rows.map(({ labels }) => labels) : compare(chosen)));
}
