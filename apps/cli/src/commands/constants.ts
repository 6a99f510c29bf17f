import {
  type ConstantFacts,
  factsOfConstant,
  findConstant,
  nearestOf,
  physicalConstants,
  quote,
} from "@fixity/core/internal";
import { exitCodes, Failure } from "../failure.ts";
import { table } from "../manual/layout.ts";
import type { FixityCommand } from "./command.ts";

export const constantsCommand: FixityCommand = {
  define(parser) {
    parser.argument("[name...]", "one constant, such as speed of light");
  },
  async run({ args }, { reporter }) {
    const text = args.join(" ");
    const named = findConstant(text);
    if (args.length > 0 && named === undefined) throw unknownConstant(text);
    const constants = (named ? [named] : physicalConstants()).map(factsOfConstant);
    return reporter.show({ exitCode: exitCodes.done, summary: formatConstants(constants), data: { constants } });
  },
};

function formatConstants(constants: readonly ConstantFacts[]): string[] {
  const rows = constants.map(({ name, amount, uncertainty = "exact", unit, kinds }) => [
    name,
    amount,
    uncertainty,
    unit,
    kinds[0] ?? "",
  ]);
  return [
    ...table(rows, ["Name", "Value", "Uncertainty", "Unit", "Kind"]),
    "",
    'The values are those of CODATA 2022. "constants": ["speed of light"] gives the class of speed a SPEED_OF_LIGHT.',
  ];
}

function unknownConstant(text: string): Failure {
  const nearest = nearestOf(
    text,
    physicalConstants().flatMap(({ name, otherNames }) => [name, ...otherNames]),
  );
  return new Failure({
    code: "unknown-constant",
    message: `There is no constant ${quote(text)}.`,
    hint: nearest === undefined ? "`fixity constants` lists them." : `Did you mean ${quote(nearest)}?`,
  });
}
