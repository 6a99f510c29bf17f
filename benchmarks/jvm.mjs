import { readFileSync } from "node:fs";
import { delimiter } from "node:path";
import { byWork, comparisonHeader, comparisonOf, here, inRounds, median, medianOf, printTable, run } from "./tools.mjs";

// A small heap that is touched in advance, so that peers that allocate are not charged for page faults.
const heap = "-Xms128m -Xmx128m -XX:+AlwaysPreTouch";

/** Compiles the Kotlin benchmarks, and gives the arguments with which `java` finds them. */
export function compiledClassPath() {
  run("mvn", ["--batch-mode", "--quiet", "compile"], { cwd: here("jvm") });
  return ["-cp", here(".work/jvm/classes") + delimiter + readFileSync(here(".work/jvm/classpath.txt"), "utf8")];
}

/** One JMH fork for a row and its peer, whose pass has this many operations. */
function measure(classPath, name, operations) {
  const report = here(".work/jmh.json");
  const settings = "-bm avgt -tu ns -f 1 -wi 4 -w 300ms -i 5 -r 150ms -foe true -rf json".split(" ");
  run("java", [
    ...classPath,
    "org.openjdk.jmh.Main",
    ...settings,
    "-jvmArgs",
    heap,
    "-rff",
    report,
    "-p",
    `name=${name}`,
  ]);
  const [{ secondaryMetrics }] = JSON.parse(readFileSync(report, "utf8"));
  const totalsOf = (counter) => secondaryMetrics[counter].rawData.flat();
  const ratioOf = (top, bottom) => median(totalsOf(top).map((total, index) => total / totalsOf(bottom)[index]));
  const each = (counter) => ratioOf(counter, "turns") / operations;
  return {
    time: each("ourTime"),
    itsTime: each("itsTime"),
    ratio: ratioOf("ourTime", "itsTime"),
    bytes: each("ourBytes"),
    itsBytes: each("itsBytes"),
  };
}

export function benchmarkJvm(filter) {
  const classPath = compiledClassPath();
  const rows = run("java", [...classPath, "bench.WorkloadsKt"])
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split("\t"))
    .filter(([name]) => filter.test(name));
  const samples = inRounds(rows, ([name, operations]) => measure(classPath, name, operations));
  const table = rows.map(([name], index) => {
    const bytes = ["bytes", "itsBytes"].map((key) => medianOf(samples[index], key).toFixed(0));
    return [...comparisonOf(name.split(/; |\|/), samples[index]), bytes.join(" / ")];
  });
  printTable("Kotlin", [...comparisonHeader, "Bytes, ours / its"], byWork(table));
}
