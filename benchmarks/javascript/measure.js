// With a `row|contender`, prints its nanoseconds for each operation. Without, checks the answers and lists them all.
import assert from "node:assert/strict";
import { Bench } from "tinybench";
import { textRows } from "./texts.js";
import { numberRows } from "./workloads.js";

const rows = { ...numberRows, ...textRows };

function answersOf(create) {
  const workload = create();
  for (let turn = 0; turn < 3; turn++) workload.pass();
  return workload.answers();
}

const [row, contender] = process.argv[2]?.split("|") ?? [];
if (row === undefined) {
  for (const [name, contenders] of Object.entries(rows)) {
    const ours = answersOf(contenders.fixity);
    for (const [peer, create] of Object.entries(contenders)) {
      assert.ok(
        answersOf(create).every((answer, index) => answer === ours[index]),
        `${name}: fixity and ${peer} differ`,
      );
      console.log(`${name}|${peer}`);
    }
  }
} else {
  const { pass, operations } = rows[row][contender]();
  const [task] = new Bench({ time: 500, warmupTime: 300 }).add(row, pass).runSync();
  console.log((task.result.latency.p50 * 1e6) / operations);
}
