import {
  block,
  type Code,
  code,
  guarded,
  hanging,
  indented,
  type Lines,
  row,
  type Statement,
  type Term,
} from "@fixity/core/emit";
import { stringLiteral } from "../syntax/expressions.ts";
import type { Speller } from "./speller.ts";

export const returning = (value: Code): Code => code`return ${value};`;

export const throwing = (value: Code): Code => code`throw ${value};`;

type Refuse = (unit: Code) => Code;

/** A copy of a unit, or a proxy for one, has only its name in common with it. */
function nameOfEntry(entry: Term): Code {
  if (entry.term !== "unit") throw new Error("A case must name a unit");
  return stringLiteral(entry.unit.constant);
}

function spellStatement(speller: Speller, statement: Statement, refuse: Refuse | undefined): Lines {
  switch (statement.statement) {
    case "define":
      return row([`const ${statement.name} =`, hanging(speller.spell(statement.value)), ";"]);
    case "if":
      return guarded(speller.spell(statement.condition), spellStatements(speller, statement.statements));
    case "return":
      return returning(speller.spell(statement.value));
    case "throw":
      return throwing(speller.spell(statement.value));
    case "run":
      return code`${speller.spell(statement.value)};`;
    case "store":
      return row([
        speller.placeOf(statement.element),
        " =",
        hanging(speller.stored(statement.value, statement.element)),
        ";",
      ]);
    case "loop": {
      const { name, end, stride, statements } = statement;
      return block(
        code`for (let ${name} = 0; ${name} < ${speller.spell(end)}; ${name}${stride === 1 ? "++" : ` += ${stride}`})`,
        spellStatements(speller, statements),
      );
    }
    case "byUnit": {
      const unit = speller.spell(statement.unit);
      const cases = statement.cases.map(([entry, value]) => [
        code`case ${nameOfEntry(entry)}:`,
        indented(returning(speller.spell(value))),
      ]);
      return block(code`switch (${unit}?.name)`, [cases, refuse && ["default:", indented(throwing(refuse(unit)))]]);
    }
    case "addUp":
      throw new Error("With big integers, a helper adds up the elements");
  }
}

/** `refuse` gives the error for a value that is no unit of the kind. */
export function spellStatements(speller: Speller, statements: readonly Statement[], refuse?: Refuse): Lines[] {
  return statements.map((statement) => spellStatement(speller, statement, refuse));
}
