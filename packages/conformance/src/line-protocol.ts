import type { Scalar } from "@fixity/core";
import type { Answer } from "./answers.ts";
import type { Term } from "./calls/call.ts";
import { type FeatureVector, isCall, isOnTuples } from "./vectors.ts";

// For a driver in another process. A float travels as `x` and the 16 hex digits of its double, so that no bit is lost.

const bits = new DataView(new ArrayBuffer(8));

function encodeScalar(value: Scalar): string {
  if (typeof value === "bigint") return `${value}`;
  // An engine may give a NaN any of many bit patterns.
  if (Number.isNaN(value)) return "x7ff8000000000000";
  bits.setFloat64(0, value);
  return `x${bits.getBigUint64(0).toString(16).padStart(16, "0")}`;
}

/** Each UTF-16 unit that is a space, `%` or no printable ASCII becomes `%` and four hex digits. */
function escapeText(text: string): string {
  return text.replace(/[^!-$&-~]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

function unescapeText(text: string): string {
  return text.replace(/%([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** In postfix order, so that a stack can run it: `cgame.Mass s2%0020kg .parse/1 .toJSON/0`. */
export function encodeTerm(term: Term): string {
  if (term === undefined) return "n";
  if (typeof term === "boolean") return `b${term}`;
  if (typeof term === "string") return `s${escapeText(term)}`;
  if (typeof term !== "object") return encodeScalar(term);
  switch (term.term) {
    case "class":
      return `c${escapeText(`${term.packageName}.${term.name}`)}`;
    case "unit":
      return `u${escapeText(`${term.packageName}.${term.enumName}.${term.constant}`)}`;
    case "duration":
      return `t${term.nanoseconds}`;
    case "call":
      return [...[term.receiver, ...term.operands].map(encodeTerm), `.${term.member}/${term.operands.length}`].join(
        " ",
      );
  }
}

/**
 * The check's index and then each operand, with spaces between: `17 -250 x3fe0000000000000`. A vector on tuples
 * ends in its axis. A call starts with `c`.
 */
export function encodeVector(vector: FeatureVector): string {
  if (isCall(vector)) return encodeTerm(vector.call);
  return [vector.check.index, ...vector.operands.map(encodeScalar), ...(isOnTuples(vector) ? [vector.axis] : [])].join(
    " ",
  );
}

/**
 * Reads an integer, a float, `"` followed by a text, `s` followed by an escaped one, or `!` followed by a failure. After
 * a failure may come a tab and the escaped message.
 */
export function decodeAnswer(line: string): Answer {
  const [, failure, message] = /^!([^\t]*)\t(.*)/s.exec(line) ?? [];
  if (failure !== undefined && message !== undefined) return { failure, message: unescapeText(message) };
  if (line.startsWith("s")) return { value: unescapeText(line.slice(1)) };
  if (line.startsWith('"')) return { value: line.slice(1) };
  if (/^-?\d+$/.test(line)) return { value: BigInt(line) };
  if (!/^x[\da-f]{1,16}$/i.test(line))
    return { failure: line.startsWith("!") ? line.slice(1) : `unreadable answer "${line}"` };
  bits.setBigUint64(0, BigInt(`0${line}`));
  return { value: bits.getFloat64(0) };
}
