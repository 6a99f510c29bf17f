import {
  block,
  type Code,
  code,
  guarded,
  hanging,
  type Lines,
  type Piece,
  row,
  type Statement,
} from "@fixity/core/emit";
import { literal } from "../syntax/literals.ts";
import { scalarTypeOf, withoutWidening } from "../terms/operators.ts";
import type { Speller } from "../terms/speller.ts";

/** `loop` is what a sum goes through, as in `element in this`. */
function spellStatement(speller: Speller, statement: Statement, loop: string | undefined): Lines {
  switch (statement.statement) {
    case "define":
      return row([`val ${statement.name} =`, hanging(speller.spell(statement.value))]);
    case "if": {
      const statements = statement.statements.map((each) => spellStatement(speller, each, loop));
      return guarded(speller.spell(statement.condition), statements);
    }
    case "return":
    case "throw":
      return row([`${statement.statement} `, speller.spell(statement.value)]);
    case "run":
      return speller.spell(statement.value);
    case "store":
      return row([speller.spell(statement.element), " =", hanging(speller.spell(statement.value))]);
    case "loop": {
      const { name, stride } = statement;
      const [end, body] = [
        speller.spell(statement.end),
        statement.statements.map((each) => spellStatement(speller, each, loop)),
      ];
      if (stride === 1) return block(code`for (${name} in 0 until ${end})`, body);
      // The JVM does not take a `for` with a `step` for a counted loop, and would keep each check of an index.
      return [`var ${name} = 0`, block(code`while (${name} < ${end})`, [body, `${name} += ${stride}`])];
    }
    case "byUnit":
      return spellCases(speller, "return", statement);
    case "addUp": {
      const { counters } = statement;
      const additions = counters.map(({ name, addend }) => code`${name} += ${speller.spell(withoutWidening(addend))}`);
      return [
        counters.map(({ name, addend }) => code`var ${name} = ${literal(0, scalarTypeOf(addend))}`),
        block(`for (${loop})`, additions),
      ];
    }
  }
}

function spellCases(
  speller: Speller,
  head: Piece,
  { unit, cases }: Statement & { readonly statement: "byUnit" },
): Lines {
  const branches = cases.map(([entry, value]) => row([speller.spell(entry), " ->", hanging(speller.spell(value))]));
  return block(code`${head} when (${speller.spell(unit)})`, branches);
}

export const defineAs = (signature: Piece, value: Code): Code => row([signature, " =", hanging(value)]);

/** A function or a getter, as an expression where one will do. */
export function define(speller: Speller, signature: Piece, statements: readonly Statement[], loop?: string): Lines {
  const only = statements.length === 1 ? statements[0] : undefined;
  if (only?.statement === "return") return defineAs(signature, speller.spell(only.value));
  if (only?.statement === "byUnit") return spellCases(speller, code`${signature} =`, only);
  return block(
    signature,
    statements.map((statement) => spellStatement(speller, statement, loop)),
  );
}
