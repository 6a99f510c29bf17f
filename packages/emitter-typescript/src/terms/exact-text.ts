import type { ValueClass } from "@fixity/core";
import { atom, type Code, call } from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { literal, stringLiteral } from "../syntax/expressions.ts";

/** A raw value with all its digits, without the class's notation, which a check for overflow would bring into a bundle. */
export function exactTextOf(scope: Scope, owner: ValueClass, raw: Code): Code {
  const { symbol, size, zero } = scope.names.functionsOf(owner).declaration.notation.shown;
  const { kind, type } = owner.storage;
  const [start, per] = [zero?.numerator ?? 0n, zero?.denominator ?? 1n];
  const scale = [size.numerator * per, size.denominator * per, start * size.denominator];
  // The last two default to 1 and 0.
  const given = scale.slice(0, start !== 0n ? 3 : size.denominator !== 1n ? 2 : 1).map(literal);
  let amount = call(scope.helper("stepsToText"), raw, ...given);
  if (kind === "float") {
    amount =
      type.bits === 64 && given.length === 1 && size.numerator === 1n
        ? call(scope.helper("floatToText"), raw)
        : call(scope.helper("scaledFloatToText"), raw, atom(`${type.bits}`), ...given);
  }
  return symbol === "" ? amount : call(scope.helper("withLabel"), amount, stringLiteral(symbol));
}
