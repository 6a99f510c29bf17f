import { findKind, kinds } from "@fixity/core";
import { factsOf, meaningsOf, nearestOf, quote, summaryOf } from "@fixity/core/internal";
import { exitCodes, Failure } from "../failure.ts";
import { formatKind, formatKinds } from "../manual/kind-text.ts";
import type { FixityCommand } from "./command.ts";

export const unitsCommand: FixityCommand = {
  define(parser) {
    parser.argument("[kind...]", "a kind, such as pressure, or one of its units, such as psi");
  },
  async run({ args }, { reporter }) {
    if (args.length === 0) {
      const summaries = kinds.map(summaryOf);
      return reporter.show({ exitCode: exitCodes.done, summary: formatKinds(summaries), data: { kinds: summaries } });
    }
    const text = args.join(" ");
    const named = findKind(text) ?? kinds.find(({ section }) => section?.toLowerCase() === text.toLowerCase());
    const meanings = named === undefined ? meaningsOf(text) : [];
    const found = named ?? meanings[0]?.kind;
    if (found === undefined) throw unknownKind(text);
    const kind = factsOf(found);
    const matches = meanings.map((meaning) => ({ unit: meaning.unit.name, kind: meaning.kind.id }));
    return reporter.show({ exitCode: exitCodes.done, summary: formatKind(kind, matches), data: { kind, matches } });
  },
};

function unknownKind(text: string): Failure {
  const kindNames = kinds.flatMap(({ id, name, otherNames }) => [id, name, ...otherNames]);
  const unitNames = kinds.flatMap(({ units, knownUnits }) => [...units, ...knownUnits].map(({ name }) => name));
  const nearest = nearestOf(text, [...kindNames, ...unitNames]);
  return new Failure({
    code: "unknown-kind",
    message: `There is no kind or unit ${quote(text)}.`,
    hint: nearest === undefined ? "`fixity units` lists the kinds." : `Did you mean ${quote(nearest)}?`,
  });
}
