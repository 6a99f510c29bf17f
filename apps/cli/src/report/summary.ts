import { dirname, join } from "node:path";
import { exitCodes } from "../failure.ts";
import type { Changes } from "../output/changes.ts";
import { pathIn } from "../output/on-disk.ts";
import type { FileReport, Report } from "./report.ts";
import { counted, displayPath } from "./wording.ts";

type Status = FileReport["status"];

const mostListedOutputs = 10;
const statusAfterWriting: Partial<Record<Status, Status>> = {
  missing: "written",
  changed: "written",
  stale: "removed",
};

function differencesOf({ output, files, removals }: Changes): FileReport[] {
  const reportOf = (path: string, status: Status): FileReport => ({
    path: pathIn(output.folder, path),
    status,
    module: output.module.name,
    target: output.target,
  });
  return [
    ...files.map(({ file, status }) => reportOf(file.path, status)),
    ...removals.map((path) => reportOf(path, "stale")),
  ];
}

export function reportOfCheck(changes: readonly Changes[]): Report {
  const files = changes.flatMap(differencesOf);
  const differing = files.filter(({ status }) => status !== "unchanged");
  if (differing.length === 0) {
    return {
      exitCode: exitCodes.done,
      files,
      summary: [`${counted(files.length, "file is", "files are")} up to date.`],
    };
  }
  const summary = [
    ...differing.map(({ path, status }) => `${status.padEnd(7)} ${displayPath(path)}`),
    `${counted(differing.length, "file is", "files are")} not up to date. Run without --check to generate.`,
  ];
  return { exitCode: exitCodes.outdated, files, summary };
}

export function reportOfWriting(changes: readonly Changes[]): Report {
  const results = changes.map((each) => ({
    ...each,
    reports: differencesOf(each).map((file) => ({ ...file, status: statusAfterWriting[file.status] ?? file.status })),
  }));
  const files = results.flatMap(({ reports }) => reports);
  const summary = results.slice(0, mostListedOutputs).flatMap((each) => {
    const { folder, target, module } = each.output;
    const classes = counted(module.classCount, "class", "classes");
    return [
      `${displayPath(folder)} (${target}): ${classes}, ${tally(each.reports)}`,
      ...each.buildFiles.map((path) => `  Added ${path}, which is yours to edit`),
      ...describeLeftFolders(each),
    ];
  });
  if (changes.length > mostListedOutputs) summary.push(`… and ${changes.length - mostListedOutputs} more`);
  const modules = new Set(changes.map(({ output }) => output.module)).size;
  if (modules > 1) summary.push(`${counted(modules, "module")}: ${tally(files)}`);
  return { exitCode: exitCodes.done, files, summary };
}

function tally(files: readonly FileReport[]): string {
  const count = (wanted: Status): number => files.filter(({ status }) => status === wanted).length;
  const others = (["unchanged", "removed"] as const).filter((status) => count(status) > 0);
  return [`${counted(count("written"), "file")} written`, ...others.map((status) => `${count(status)} ${status}`)].join(
    ", ",
  );
}

/** A folder that the output has left may surprise, since it could have been another config's package. */
function describeLeftFolders({ output, removals }: Changes): string[] {
  const inUse = new Set([output.manifest, ...output.files].map(({ path }) => dirname(path)));
  const left = new Set(removals.map(dirname).filter((folder) => !inUse.has(folder)));
  return Array.from(
    left,
    (folder) => `  Removed what was generated earlier in ${displayPath(join(output.folder, folder))}`,
  );
}
