// node --expose-gc sums.js COUNT prints the milliseconds and the bytes of a sum of so many uncertain terms.
import { kg, UncertainMass } from "../.work/sums/src/index.ts";

function sumOf(count) {
  const offset = new UncertainMass(kg(0), kg(0.001));
  let sum = offset;
  for (let index = 0; index < count; index++) sum = sum.plus(new UncertainMass(kg(1), kg(0.1)).plus(offset));
  if (!(sum.standardUncertainty.value > count / 1000)) throw new Error("The sum lost the offset that its terms share");
  return sum;
}

function usedBytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const count = Number(process.argv[2]);
for (let round = 0; round < 20; round++) sumOf(10_000);
const [before, start] = [usedBytes(), performance.now()];
globalThis.kept = sumOf(count);
console.log(performance.now() - start, usedBytes() - before);
