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
import { helperFile } from "../library.ts";
import type { Scope } from "../scope.ts";
import { spellStatements } from "../terms/statements.ts";
import { spellerFor } from "../terms/styles.ts";
import { machineFor } from "../variants.ts";

/** Those of the symbols that belong in the file at this `path`. Only the file of helpers exports its own. */
export function declareRoutines(scope: Scope, symbols: readonly CodeSymbol[], path: string): Lines[] {
  const keywords = path === helperFile ? "export function" : "function";
  return routinesIn(symbols.filter(({ home }) => home === path)).map((routine) => {
    const { name, parameters, description } = routine;
    const speller = spellerFor(scope, { parameterOf: ({ index }) => atom(itemAt(parameters, index)) });
    const signature = code`${call(`${keywords} ${name}`, ...parameters.map((each) => `${each}: number`))}: number`;
    const statements = statementsOf(bodyOfRoutine(routine), machineFor(false));
    return [docComment(description), block(signature, spellStatements(speller, statements))];
  });
}
