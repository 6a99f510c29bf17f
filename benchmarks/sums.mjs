import { buildSync } from "esbuild";
import { compiledClassPath } from "./jvm.mjs";
import { here, median, printTable, rounds, run } from "./tools.mjs";

const [fewer, more] = [100_000, 1_000_000];

function onNode() {
  const outfile = here(".work/sums.mjs");
  buildSync({ entryPoints: [here("javascript/sums.js")], bundle: true, platform: "node", format: "esm", outfile });
  return () => [process.execPath, "--expose-gc", outfile];
}

function onJvm() {
  const classPath = compiledClassPath();
  return (count) => {
    // So each sum needs one collection. In a fixed heap or under G1, the short one would need none.
    const heap = [`-Xms${2 * count}k`, `-Xmx${2 * count}k`, "-XX:+UseSerialGC", "-XX:+AlwaysPreTouch"];
    return ["java", ...classPath, ...heap, "bench.SumsKt"];
  };
}

/** Whether ten times the terms with correlated uncertainty take ten times the time and the memory. */
export function benchmarkSums(filter) {
  const platforms = Object.entries({ Node: onNode, JVM: onJvm }).filter(([name]) => filter.test(name));
  const rows = platforms.map(([name, prepare]) => {
    const commandFor = prepare();
    function measure(count) {
      const [program, ...args] = commandFor(count);
      return run(program, [...args, `${count}`])
        .split(" ")
        .map(Number);
    }
    const samples = Array.from({ length: rounds }, () => [...measure(fewer), ...measure(more)]);
    const [time, bytes, longTime, longBytes] = [0, 1, 2, 3].map((at) => median(samples.map((sample) => sample[at])));
    return [
      name,
      longTime.toFixed(0),
      (longTime / time).toFixed(1),
      (longBytes / more).toFixed(0),
      (longBytes / bytes).toFixed(1),
    ];
  });
  printTable(
    "A sum of a million terms with correlated uncertainty",
    ["Platform", "ms", "Time over that of 100,000", "Bytes for each term", "Memory over that of 100,000"],
    rows,
  );
}
