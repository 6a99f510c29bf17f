import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { exitCodes, Failure } from "../failure.ts";
import { onDisk } from "../output/on-disk.ts";
import { starterConfig } from "../starter-config.ts";
import { systemCodeOf } from "../system-errors.ts";
import type { FixityCommand } from "./command.ts";

const defaultFile = "units.jsonc";

export const initCommand: FixityCommand = {
  define(parser) {
    parser.argument("[file]", `where to write it; - is standard output (default: ${defaultFile})`);
  },
  async run({ args: [file = defaultFile] }, { reporter }) {
    if (file === "-") {
      return reporter.show({
        exitCode: exitCodes.done,
        summary: [starterConfig.trimEnd()],
        data: { config: starterConfig },
      });
    }
    const path = resolve(file);
    onDisk("write", path, () => create(file, starterConfig));
    const argument = asConfigArgument(file);
    return reporter.show({
      exitCode: exitCodes.done,
      files: [{ path, status: "written" }],
      summary: [
        `Wrote ${file}. Edit it as you like, then generate:`,
        `  fixity ${argument}                for Kotlin`,
        `  fixity ${argument} -t typescript  for TypeScript`,
      ],
    });
  },
};

function asConfigArgument(file: string): string {
  // A bare word could be taken for a subcommand.
  if (/^[\w-]+$/.test(file)) return `./${file}`;
  return /^[\w./-]+$/.test(file) ? file : `"${file}"`;
}

function create(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  const descriptor = openNew(file);
  try {
    writeFileSync(descriptor, text);
    closeSync(descriptor);
  } catch (error) {
    // Half a config would stand in the way of the next try.
    rmSync(file);
    throw error;
  }
}

function openNew(file: string): number {
  try {
    return openSync(file, "wx");
  } catch (error) {
    if (systemCodeOf(error) !== "EEXIST") throw error;
    throw new Failure({
      code: "foreign-file",
      file: resolve(file),
      message: `Will not overwrite ${file}: it already exists.`,
      hint: "Name a new file, as in `fixity init other.jsonc`.",
    });
  }
}
