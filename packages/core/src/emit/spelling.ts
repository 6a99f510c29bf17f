import type { Operator } from "../program/terms.ts";

/** The usual symbol of each operator that has the same one in the languages of C's family. */
export const usualSymbols: Readonly<Record<Exclude<Operator, "xor" | "shiftRight">, string>> = {
  add: "+",
  subtract: "-",
  multiply: "*",
  divide: "/",
  remainder: "%",
  less: "<",
  lessOrEqual: "<=",
  greater: ">",
  greaterOrEqual: ">=",
  equal: "==",
  notEqual: "!=",
  and: "&&",
  or: "||",
};

/** `1_000_000`. Short numbers stay as they are. */
export function groupDigits(digits: string): string {
  if (digits.length < 6) return digits;
  let grouped = digits.slice(0, digits.length % 3 || 3);
  for (let start = grouped.length; start < digits.length; start += 3) grouped += `_${digits.slice(start, start + 3)}`;
  return grouped;
}
