import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const here = (...parts) => join(import.meta.dirname, ...parts);

export const cli = here("../apps/cli/dist/main.js");

export function run(command, args, options = {}) {
  const shell = process.platform === "win32" && command === "mvn";
  const { status, stdout, stderr } = spawnSync(command, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    shell,
    ...options,
  });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${status}:\n${stdout}\n${stderr}`);
  return stdout;
}

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

export function printTable(title, header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  console.log(`\n## ${title}\n\n${lines.join("\n")}`);
}

/** How many processes measure each row. */
export const rounds = 5;

/**
 * The samples of each job. Every job runs once before any runs again, so a busy minute on the machine spoils one sample
 * of several jobs, which their medians pass over, and never all samples of one.
 */
export function inRounds(jobs, measure) {
  const byRound = Array.from({ length: rounds }, () => jobs.map((job) => measure(job)));
  return jobs.map((_, index) => byRound.map((samples) => samples[index]));
}

export const medianOf = (samples, key) => median(samples.map((sample) => sample[key]));

/** The cells of a comparison: both times, their ratio, and how far that ratio moved between processes. */
export function comparisonOf([work, operands, peer], samples) {
  const ratios = samples.map(({ ratio }) => ratio);
  const [time, itsTime] = ["time", "itsTime"].map((key) => threeDigits(medianOf(samples, key)));
  const spread = [Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2)).join(" to ");
  return [work, operands, time, peer, itsTime, median(ratios).toFixed(2), spread];
}

export const comparisonHeader = ["Work", "Operands", "Fixity, ns", "Against", "Its ns", "Ratio", "Spread"];

export const threeDigits = (value) => (value >= 100 ? value.toFixed(0) : value.toFixed(value >= 10 ? 1 : 2));

export const byWork = (rows) => rows.toSorted(([a], [b]) => a.localeCompare(b));
