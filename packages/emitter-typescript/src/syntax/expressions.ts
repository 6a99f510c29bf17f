import {
  atom,
  atomPrecedence,
  type Code,
  call,
  groupDigits,
  hanging,
  type IntegerType,
  infix,
  list,
  type Piece,
  row,
  unary,
  unaryPrecedence,
  within,
} from "@fixity/core/emit";

/** JavaScript's binary operators, loosest first. */
const levels = [
  ["||"],
  ["&&"],
  ["|", "&", "<<", ">>", ">>>"],
  ["===", "!=="],
  ["<", "<=", ">", ">=", "instanceof"],
  ["+", "-"],
  ["*", "/", "%"],
];

const precedences = new Map(levels.flatMap((operators, level) => operators.map((operator) => [operator, level + 1])));
const bitwise = precedences.get("|");

export function binary(left: Code, operator: string, right: Code): Code {
  const precedence = precedences.get(operator) ?? 0;
  // Few readers know how tightly the bitwise operators bind.
  if (precedence === bitwise) return infix(left, operator, right, precedence, unaryPrecedence);
  return infix(left, operator, right, precedence, operator === "||" || operator === "&&" ? precedence : undefined);
}

export const property = (receiver: Code, name: Piece): Code => row([within(receiver, atomPrecedence), ".", name]);

export const method = (receiver: Code, name: string, ...operands: readonly Piece[]): Code =>
  property(receiver, call(name, ...operands));

export function conditional(condition: Code, whenTrue: Code, whenFalse: Code): Code {
  return row([within(condition, 1), hanging(row(["? ", within(whenTrue, 1)])), hanging(row([": ", whenFalse]))], 0);
}

export const objectOf = (fields: readonly Piece[]): Code => list("{", fields, "}", " ");

export const arrayOf = (items: readonly Piece[]): Code => list("[", items, "]");

/** Keeps the low bits of any `number`, for a type of at most 32. It also drops a fraction, and turns -0 and NaN into 0. */
export function lowBits(value: Code, { bits, signed, max }: IntegerType): Code {
  if (bits === 32) return binary(value, signed ? "|" : ">>>", atom("0"));
  const shift = atom(`${32 - bits}`);
  return signed ? binary(binary(value, "<<", shift), ">>", shift) : binary(value, "&", atom(`0x${max.toString(16)}`));
}

/** Keeps the low 64 bits of a `bigint`. `bigInt` is the name under which the file reaches that global. */
export const lowBitsOfBig = (bigInt: string, value: Code, { signed }: IntegerType): Code =>
  call(`${bigInt}.as${signed ? "Int" : "Uint"}N`, "64", value);

export function literal(value: bigint | number): Code {
  const isNegative = value < 0 || Object.is(value, -0);
  const plain = `${isNegative ? -value : value}`;
  let text = plain.replace(/^\d+/, groupDigits);
  if (typeof value === "bigint") text += "n";
  else if (/^\d+0{6}$|^\d{17}|e/.test(plain)) text = Math.abs(value).toExponential().replace("+", "");
  return isNegative ? unary("-", atom(text)) : atom(text);
}

export const stringLiteral = (text: string): Code => atom(JSON.stringify(text));

export const escapeTemplate = (text: string): string => text.replace(/[\\`]|\$(?=\{)/g, "\\$&");
