import {
  atom,
  block,
  bodyOfRoutine,
  type CodeSymbol,
  call,
  code,
  docComment,
  itemAt,
  type Lines,
  routinesIn,
  statementsOf,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { spellStatements } from "../terms/statements.ts";
import { spellerFor } from "../terms/styles.ts";
import { machineFor } from "../variants.ts";

/** The routines that the symbols name, each after the `keywords`. */
export function declareRoutines(scope: Scope, symbols: readonly CodeSymbol[], keywords: string): Lines[] {
  return routinesIn(symbols).map((routine) => {
    const { name, parameters, description } = routine;
    const speller = spellerFor(scope, { parameterOf: ({ index }) => atom(itemAt(parameters, index)) });
    const signature = code`${call(`${keywords} ${name}`, ...parameters.map((each) => `${each}: number`))}: number`;
    const statements = statementsOf(bodyOfRoutine(routine), machineFor(false));
    return [docComment(description), block(signature, spellStatements(speller, statements))];
  });
}
