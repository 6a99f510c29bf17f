import { InvalidArgumentError } from "commander";
import { version } from "../../package.json";
import type { FixityCommand } from "./command.ts";
import { subcommands } from "./subcommands.ts";

const mostSpaces = 16;

function parseSpaces(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= mostSpaces) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${mostSpaces}.`);
}

function parseDirectory(text: string): string {
  // A script's unset variable must not turn into the working folder.
  if (text !== "") return text;
  throw new InvalidArgumentError("It must name a folder, such as `.`.");
}

const collectDistinct = (value: string, earlier: readonly string[] = []): string[] => [...new Set([...earlier, value])];

const epilogue = (): string => `
Commands, each with its own --help:
${subcommands.map(({ name, summary }) => `  fixity ${name.padEnd(10)}${summary}`).join("\n")}

Each module goes to <directory>/<moduleName>/.

Exit codes: 0 done, 1 wrong usage, 2 a config cannot be read, 3 a config is
invalid, 4 the output cannot be written, 5 --check found a difference.`;

export const generateCommand: FixityCommand = {
  define(parser) {
    parser
      .description("Generates fixed-point numbers and type-safe physical quantities.")
      .argument("<config...>", "JSON or GDDL files; - is standard input")
      .option(
        "-t, --target <name>",
        "kotlin, typescript, or an emitter's package name or path; repeatable (default: the config's targets, or kotlin)",
        collectDistinct,
      )
      .option("-d, --directory <dir>", "where to put the modules (default: the config's folder)", parseDirectory)
      .option("-s, --spaces <n>", "indent with spaces (default: tabs in Kotlin, two spaces in TypeScript)", parseSpaces)
      .option("-c, --clear-existing-files", "also replace and remove your own files in the generated package's folders")
      .option("--no-tests", "generate no tests")
      .option(
        "--build-file <tool>",
        "add a build file for gradle, maven or npm, unless the module has one; repeatable",
        collectDistinct,
      )
      .option("--check", "write nothing, and list the files that are not up to date")
      .option("-w, --watch", "generate again whenever a config is saved")
      .version(version, "-V, --version", "show the version")
      .addHelpText("after", epilogue);
  },
  // `--help`, `--version` and a wrong option end the run before this, and so never evaluate core.
  run: async (parsed, context) => (await import("./run-generate.ts")).runGenerate(parsed, context),
};
