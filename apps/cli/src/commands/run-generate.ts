import { dirname, resolve } from "node:path";
import { nearestOf } from "@fixity/core/internal";
import type { Command } from "commander";
import { loadEmitters } from "../emitters.ts";
import { type ExitCode, Failure, type Problem } from "../failure.ts";
import { runPipeline, type Settings } from "../pipeline.ts";
import { standardInput } from "../read-config.ts";
import { watch } from "../watch.ts";
import type { CommandContext } from "./command.ts";
import { subcommands } from "./subcommands.ts";

type Options = Omit<Settings, "configs"> & { readonly target?: readonly string[]; readonly watch?: true };

export async function runGenerate(parsed: Command, { reporter, host }: CommandContext): Promise<ExitCode> {
  const options = parsed.opts<Options>();
  // `a.json` and `./a.json` are one config.
  const byFile = new Map(parsed.args.map((path) => [path === standardInput ? path : resolve(path), path]));
  const configs = [...byFile.values()];
  if (options.watch && configs.includes(standardInput)) {
    throw new Failure({ code: "usage", message: "--watch needs files, and cannot watch standard input." });
  }
  const folders = [".", ...configs.map(dirname)];
  const emitters = await loadEmitters(options.target ?? [], { folders, importModule: host.importModule });
  const generate = () =>
    runPipeline({ ...options, configs }, emitters, reporter.progress, host).catch(pointToSubcommand);
  return options.watch ? watch(configs, generate, reporter) : reporter.show(await generate());
}

/**
 * A config that is not there may be a subcommand: misspelt, as in `fixity inti`, or not first, as in `fixity -q units
 * mass`. The other missing configs are then its arguments, so they go unreported.
 */
function pointToSubcommand(error: unknown): never {
  const problem: Problem | undefined = error instanceof Failure ? error.problems[0] : undefined;
  if (problem?.code !== "unreadable-config" || problem.hint !== undefined) throw error;
  const names = subcommands.map(({ name }) => name);
  const name = /^\w+$/.test(problem.file ?? "") ? nearestOf(problem.file ?? "", names) : undefined;
  throw name === undefined ? error : new Failure({ ...problem, hint: `Did you mean the command \`fixity ${name}\`?` });
}
