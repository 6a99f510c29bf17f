import { type Code, call, isFixedPoint, unbroken, type ValueDeclaration } from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { escapeTemplate, literal } from "../syntax/expressions.ts";

function amountOf(scope: Scope, { type: { storage }, notation }: ValueDeclaration, raw: Code): Code {
  const { size, zero } = notation.shown;
  const [start, per] = [zero?.numerator ?? 0n, zero?.denominator ?? 1n];
  // The last two default to 1 and 0.
  const scale = [size.numerator * per, size.denominator * per, start * size.denominator]
    .slice(0, start !== 0n ? 3 : size.denominator !== 1n ? 2 : 1)
    .map(literal);
  const decimals = scale.length === 1 && /^10*$/.test(`${size}`) ? `${size}`.length - 1 : undefined;
  if (isFixedPoint(storage)) {
    return decimals
      ? call(scope.helper("decimalToText"), raw, `${decimals}`)
      : call(scope.helper("stepsToText"), raw, ...scale);
  }
  return storage.type.bits === 64 && decimals === 0
    ? call(scope.helper("floatToText"), raw)
    : call(scope.helper("scaledFloatToText"), raw, `${storage.type.bits}`, ...scale);
}

/** A raw value with all its digits. It does without the notation, which each check for overflow would add to a bundle. */
export function exactTextOf(scope: Scope, declaration: ValueDeclaration, raw: Code): Code {
  const [amount, { suffix }] = [amountOf(scope, declaration, raw), declaration.notation.shown];
  return suffix === "" ? amount : unbroken(["`${", amount, "}", escapeTemplate(suffix), "`"]);
}
