import { Command, CommanderError } from "commander";
import { generateCommand } from "./commands/generate.ts";
import { subcommands } from "./commands/subcommands.ts";
import { type ExitCode, exitCodes, Failure } from "./failure.ts";
import type { Host } from "./host.ts";
import { reportOfFailure } from "./report/report.ts";
import { Reporter, type ReportStyle } from "./report/reporter.ts";
import { print } from "./report/streams.ts";

export async function run(argv: readonly string[], host: Host): Promise<ExitCode> {
  const args = argv.slice(2);
  // Only the first argument can name a subcommand, so `./init` and `-- init` are configs.
  const subcommand = subcommands.find(({ name }) => name === args[0]);
  const command = (await subcommand?.load()) ?? generateCommand;
  const parser = new Command(subcommand === undefined ? "fixity" : `fixity ${subcommand.name}`);
  command.define(parser.description(subcommand?.summary ?? ""));
  parser
    .option("--json", "print the result as one line of JSON")
    .option("-q, --quiet", "print only errors")
    .helpOption("-h, --help", "show this help")
    .configureOutput({ writeOut: (text) => print("stdout", text), outputError: () => undefined })
    .exitOverride();

  // Parsing may fail before it reaches --json, and that failure must be JSON too.
  let reporter = new Reporter({ json: args.includes("--json") });
  try {
    parser.parse(args.slice(subcommand === undefined ? 0 : 1), { from: "user" });
    reporter = new Reporter(parser.opts<ReportStyle>());
    return await command.run(parser, { reporter, host });
  } catch (error) {
    if (!(error instanceof CommanderError)) return reporter.show(reportOfFailure(error));
    return error.exitCode === 0 ? exitCodes.done : reporter.show(reportOfFailure(usageFailure(error, parser)));
  }
}

/** The bundle's entry for a worker thread, as `run` is for the main one. */
export async function work(): Promise<void> {
  await (await import("./generation/work.ts")).work();
}

function usageFailure(error: CommanderError, parser: Command): Failure {
  const help = `Run \`${parser.name()} --help\` to see the usage.`;
  if (error.code === "commander.missingArgument") {
    return new Failure({ code: "usage", message: "Name a config file.", hint: `\`fixity init\` writes one. ${help}` });
  }
  const [reason = "", guess] = error.message.replace(/^error: /, "").split("\n");
  const message = `${reason.charAt(0).toUpperCase()}${reason.slice(1).replace(/\.$/, "")}.`;
  return new Failure({ code: "usage", message, hint: guess?.replace(/^\(|\)$/g, "") ?? help });
}
