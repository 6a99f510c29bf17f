import { explainModule, hasErrors, loadConfig, type Module } from "@fixity/core";
import { quote, suggest } from "@fixity/core/internal";
import { exitCodes, Failure } from "../failure.ts";
import { formatModules } from "../manual/module-text.ts";
import { readConfigs } from "../read-config.ts";
import type { FixityCommand } from "./command.ts";

// A config may give 200,000 classes, whose explanation would not fit in one string.
const mostClasses = 10_000;

export const explainCommand: FixityCommand = {
  define(parser) {
    parser
      .argument("<config>", "a JSON or GDDL file; - is standard input")
      .option("-m, --module <name>", "show only this one of the variations' modules");
  },
  async run(parsed, { reporter }) {
    const configs = (await readConfigs(parsed.args)).map(({ name, bytes }) => ({
      name,
      ...loadConfig(bytes, { file: name }),
    }));
    const diagnostics = configs.flatMap((config) => config.diagnostics);
    const texts = new Map(configs.map(({ name, text }) => [name, text]));
    if (hasErrors(diagnostics)) return reporter.show({ exitCode: exitCodes.invalid, diagnostics, texts });

    const all = configs.flatMap((config) => config.modules);
    const modules = choose(all, parsed.opts<{ module?: string }>().module).map(explainModule);
    const summary = formatModules(modules);
    return reporter.show({ exitCode: exitCodes.done, diagnostics, texts, summary, data: { modules } });
  },
};

function choose(modules: readonly Module[], wanted: string | undefined): readonly Module[] {
  const names = modules.map(({ name }) => name);
  if (wanted !== undefined && !names.includes(wanted)) {
    throw new Failure({
      code: "usage",
      message: `The config has no module ${quote(wanted)}.`,
      hint: suggest(wanted, names),
    });
  }
  const chosen = modules.filter(({ name }) => name === (wanted ?? name));
  if (chosen.reduce((count, { classes }) => count + classes.length, 0) <= mostClasses) return chosen;
  throw new Failure({
    code: "usage",
    message: `The variations give more than ${mostClasses} classes, which is too many to explain at once.`,
    hint: `Choose a module, as in ${quote(`--module ${names[0]}`)}.`,
  });
}
