import { readFileSync } from "node:fs";
import { delimiter } from "node:path";
import { comparisonHeader, here, median, printTable, run } from "./tools.mjs";

// A small heap that is touched in advance, so that peers that allocate are not charged for page faults.
const heap = "-Xms128m -Xmx128m -XX:+AlwaysPreTouch";

/** Compiles the Kotlin benchmarks, and gives the arguments with which `java` finds them. */
export function compiledClassPath() {
  run("mvn", ["--batch-mode", "--quiet", "compile"], { cwd: here("jvm") });
  return ["-cp", here(".work/jvm/classes") + delimiter + readFileSync(here(".work/jvm/classpath.txt"), "utf8")];
}

export function benchmarkJvm(filter) {
  const classPath = compiledClassPath();
  const listed = run("java", [...classPath, "bench.WorkloadsKt"])
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  const operations = new Map(listed.filter(([name]) => filter.test(name.split("|")[0])));

  const report = here(".work/jmh.json");
  const settings = `-bm avgt -tu ns -f 3 -wi 4 -w 300ms -i 5 -r 150ms -foe true -rf json`.split(" ");
  run("java", [
    ...classPath,
    "org.openjdk.jmh.Main",
    ...settings,
    "-jvmArgs",
    heap,
    "-rff",
    report,
    "-p",
    `name=${[...operations.keys()]}`,
  ]);

  const rows = JSON.parse(readFileSync(report, "utf8")).map(({ params: { name }, secondaryMetrics }) => {
    const totalsOf = (counter) => secondaryMetrics[counter].rawData.flat();
    const ratioOf = (top, bottom) => median(totalsOf(top).map((total, index) => total / totalsOf(bottom)[index]));
    const each = (counter, digits) => (ratioOf(counter, "turns") / operations.get(name)).toFixed(digits);
    const [row, peer] = name.split("|");
    const bytes = `${each("ourBytes", 0)} / ${each("itsBytes", 0)}`;
    return [
      ...row.split("; "),
      each("ourTime", 2),
      peer,
      each("itsTime", 2),
      ratioOf("ourTime", "itsTime").toFixed(2),
      bytes,
    ];
  });
  printTable(
    "Kotlin",
    [...comparisonHeader, "Bytes, ours / its"],
    rows.toSorted(([a], [b]) => a.localeCompare(b)),
  );
}
