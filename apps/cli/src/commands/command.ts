import type { Command } from "commander";
import type { ExitCode } from "../failure.ts";
import type { Host } from "../host.ts";
import type { Reporter } from "../report/reporter.ts";

export interface CommandContext {
  readonly reporter: Reporter;
  readonly host: Host;
}

export interface FixityCommand {
  /** Adds its arguments and options. Every command also gets `--json`, `--quiet` and `--help`. */
  define(parser: Command): void;
  /** May throw a `Failure`. */
  run(parsed: Command, context: CommandContext): Promise<ExitCode>;
}
