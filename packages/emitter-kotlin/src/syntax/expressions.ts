import {
  atom,
  atomPrecedence,
  type Code,
  call,
  hanging,
  infix,
  type Piece,
  row,
  unaryPrecedence,
  within,
} from "@fixity/core/emit";

/** Kotlin's binary operators, loosest first. */
const levels = [["||"], ["&&"], ["==", "!="], ["<", "<=", ">", ">="], ["shr", "xor"], ["+", "-"], ["*", "/", "%"]];

const precedences = new Map(levels.flatMap((operators, level) => operators.map((operator) => [operator, level + 1])));

export const self: Code = atom("this");

export function binary(left: Code, operator: string, right: Code): Code {
  const precedence = precedences.get(operator) ?? 0;
  // Few readers know how tightly an infix function binds.
  if (operator === "shr" || operator === "xor") return infix(left, operator, right, precedence, unaryPrecedence);
  return infix(left, operator, right, precedence, operator === "||" || operator === "&&" ? precedence : undefined);
}

export function property(receiver: Code, name: Piece): Code {
  return row(receiver === self ? [name] : [within(receiver, atomPrecedence), ".", name]);
}

export function method(receiver: Code, name: Piece, ...operands: readonly Piece[]): Code {
  if (receiver === self) return call(name, ...operands);
  return row([within(receiver, atomPrecedence), ".", call(name, ...operands)]);
}

export const named = (name: string, value: Piece): Code => row([`${name} = `, value], 0);

export const lambda = (body: Piece): Code => row(["{ ", body, " }"]);

export function conditional(condition: Code, whenTrue: Code, whenFalse: Code): Code {
  return row(["if (", condition, ") ", within(whenTrue, 1), hanging(row(["else ", whenFalse]))], 0);
}
