import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { Option } from "commander";
import { exitCodes, Failure } from "../failure.ts";
import { onDisk } from "../output/on-disk.ts";
import { presets } from "../presets.ts";
import { starterConfig } from "../starter-config.ts";
import { systemCodeOf } from "../system-errors.ts";
import type { FixityCommand } from "./command.ts";

const defaultFile = "units.jsonc";

export const initCommand: FixityCommand = {
  define(parser) {
    const preset = new Option("-p, --preset <name>", "start from a config for a lockstep game, or for measurements");
    parser
      .argument("[file]", `where to write it; - is standard output (default: ${defaultFile})`)
      .addOption(preset.choices([...presets.keys()]));
  },
  async run(parsed, { reporter }) {
    const [file = defaultFile] = parsed.args;
    const { preset = "" } = parsed.opts<{ preset?: string }>();
    const { text, namesTargets } = presets.get(preset) ?? { text: starterConfig, namesTargets: false };
    if (file === "-")
      return reporter.show({ exitCode: exitCodes.done, summary: [text.trimEnd()], data: { config: text } });
    const path = resolve(file);
    onDisk("write", path, () => create(file, text));
    const command = `  fixity ${asConfigArgument(file)}`;
    const commands = namesTargets
      ? [`${command}  for Kotlin and TypeScript`]
      : [`${command}                for Kotlin`, `${command} -t typescript  for TypeScript`];
    return reporter.show({
      exitCode: exitCodes.done,
      files: [{ path, status: "written" }],
      summary: [`Wrote ${file}. Edit it as you like, then generate:`, ...commands],
    });
  },
};

/** The file as a user must type it in a shell. */
function asConfigArgument(file: string): string {
  // `units` would be taken for a subcommand, and `-a.json` for an option.
  const path = /^-|^[\w-]+$/.test(file) ? `./${file}` : file;
  if (/^[\w./-]+$/.test(path)) return path;
  // Double quotes also work on Windows, but a shell still expands these characters inside them.
  return /[$`"!]/.test(path) ? `'${path.replaceAll("'", "'\\''")}'` : `"${path}"`;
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
