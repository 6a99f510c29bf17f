import { readFileSync } from "node:fs";
import { join } from "node:path";
import { exitCodes } from "../failure.ts";
import type { FixityCommand } from "./command.ts";

/** The build puts it beside the program. */
export const schemaFile = "fixity.schema.json";

export const schemaCommand: FixityCommand = {
  define(parser) {
    const usage = `
Save it, and name it at the top of a config:
  fixity schema > ${schemaFile}
  "$schema": "./${schemaFile}"`;
    parser.addHelpText("after", usage);
  },
  run(_, { reporter }) {
    const text = readFileSync(join(__dirname, schemaFile), "utf8");
    return reporter.show({ exitCode: exitCodes.done, summary: [text.trimEnd()], data: { schema: JSON.parse(text) } });
  },
};
