import {
  atom,
  type Code,
  code,
  type FloatType,
  groupDigits,
  type IntegerType,
  type ScalarType,
  scalarTypes,
  shortestForFloat32,
  unary,
} from "@fixity/core/emit";
import { method } from "./expressions.ts";
import { scalarName } from "./types.ts";

function signed(isNegative: boolean, text: string): Code {
  return isNegative ? unary("-", atom(text)) : atom(text);
}

export const limitOf = (type: ScalarType, value: bigint | number): Code =>
  code`${scalarName(type)}.${value < 0 ? "MIN" : "MAX"}_VALUE`;

function digitsOf(value: bigint, type: IntegerType, suffix: string): Code {
  if (type.bits >= 32 && (value === type.max || (type.signed && value === type.min))) return limitOf(type, value);
  return signed(value < 0n, groupDigits(`${value < 0n ? -value : value}`) + suffix);
}

function floatText(magnitude: number, type: FloatType): string {
  if (!Number.isFinite(magnitude))
    return `${scalarName(type)}.${Number.isNaN(magnitude) ? "NaN" : "POSITIVE_INFINITY"}`;
  if (magnitude === type.max) return `${scalarName(type)}.MAX_VALUE`;
  const shortest = type.bits === 32 ? shortestForFloat32(magnitude) : magnitude;
  const suffix = type.bits === 32 ? "f" : "";
  const isScientific = shortest >= 2 ** 53 || (shortest !== 0 && (shortest < 1e-4 || shortest % 1e6 === 0));
  if (isScientific) return shortest.toExponential().replace("+", "") + suffix;
  const [whole = "", fraction = "0"] = `${shortest}`.split(".");
  return `${groupDigits(whole)}.${fraction}${suffix}`;
}

function floatLiteral(value: number, type: FloatType): Code {
  if (value === Number.NEGATIVE_INFINITY) return atom(`${scalarName(type)}.NEGATIVE_INFINITY`);
  return signed(value < 0 || Object.is(value, -0), floatText(Math.abs(value), type));
}

/** A literal for a place that expects the type, and so needs no mark of its width. */
export function bareLiteral(value: bigint | number, type: ScalarType): Code {
  if (type.category === "float") return floatLiteral(Number(value), type);
  return digitsOf(BigInt(value), type, type.signed ? "" : "u");
}

/** A literal that has the type wherever it stands. */
export function literal(value: bigint | number, type: ScalarType): Code {
  if (type.category === "float" || type.bits === 32) return bareLiteral(value, type);
  if (type.bits === 64) return digitsOf(BigInt(value), type, type.signed ? "L" : "uL");
  return method(bareLiteral(value, type.signed ? scalarTypes.int32 : scalarTypes.uint32), `to${scalarName(type)}`);
}

export function escapeText(text: string): string {
  return JSON.stringify(text).slice(1, -1).replaceAll("$", "\\$");
}

export const stringLiteral = (text: string): Code => atom(`"${escapeText(text)}"`);
