import { type Code, type ScalarType, scalarTypes, type Term, unaryPrecedence, usualSymbols } from "@fixity/core/emit";
import { binary } from "../syntax/expressions.ts";
import type { Speller } from "./speller.ts";

// Core writes out every conversion. Kotlin's operators make many of those by themselves, and they are left out here.

const { float32, float64 } = scalarTypes;

export function scalarTypeOf({ type }: Pick<Term, "type">): ScalarType {
  if (type.category !== "integer" && type.category !== "float") throw new Error(`A ${type.category} is no number`);
  return type;
}

/** The narrower operand of a conversion that an operator on the wider type would make. */
export function withoutWidening(term: Term): Term {
  if (term.term !== "convert") return term;
  const [from, to] = [term.operand.type, term.type];
  const widens =
    from.category === "integer" && to.category === "integer"
      ? from.signed === to.signed && from.bits < to.bits
      : from === float32 && to === float64;
  return widens ? term.operand : term;
}

function integerOperands(speller: Speller, left: Term, right: Term): [Code, Code] {
  const type = scalarTypeOf(left);
  const second = withoutWidening(right);
  const first = type.bits === 32 || second.type === type ? withoutWidening(left) : left;
  if (first.type === type && first.term !== "number") return [speller.spell(first), speller.argument(second)];
  const secondSetsType = second.type === type && second.term !== "number";
  return [secondSetsType ? speller.argument(first) : speller.spell(first), speller.spell(second)];
}

/** Beside a Double, Kotlin converts a Float or a signed integer itself. Nothing if the term is neither. */
function unconverted(speller: Speller, term: Term): Code | undefined {
  if (term.term !== "convert" || speller.isForeignFloat(term.operand)) return undefined;
  const { operand } = term;
  if (operand.type.category === "integer" && !operand.type.signed) return undefined;
  const spelled = speller.spell(operand);
  // An integer sum or product is converted in plain sight, or it would read as part of the Double arithmetic.
  return operand.type === float32 || spelled.precedence >= unaryPrecedence ? spelled : undefined;
}

function doubleOperands(speller: Speller, left: Term, right: Term): [Code, Code] {
  const second = unconverted(speller, right);
  if (second !== undefined) return [speller.spell(left), second];
  return [unconverted(speller, left) ?? speller.spell(left), speller.spell(right)];
}

export function spellBinary(
  speller: Speller,
  { left, operator, right, type }: Term & { readonly term: "binary" },
): Code {
  if (operator === "shiftRight") return binary(speller.spell(left), "shr", speller.spell(right));
  const symbol = operator === "xor" ? operator : usualSymbols[operator];
  // Kotlin orders integers of different widths, but tests only those of one type for equality.
  const mixesIntegers = left.type.category === "integer" && operator !== "equal" && operator !== "notEqual";
  const [first, second] = mixesIntegers
    ? integerOperands(speller, left, right)
    : type === float64
      ? doubleOperands(speller, left, right)
      : [speller.spell(left), speller.spell(right)];
  return binary(first, symbol, second);
}
