import type { Scalar } from "@fixity/core";
import { itemAt } from "@fixity/core/emit";
import { type ReferenceNotation, type Style, withLabel } from "./notation.ts";

// What docs/complex.md says that a complex class writes.

export function formatComplex(
  notation: ReferenceNotation,
  raws: readonly Scalar[],
  style: Style,
  leader: Scalar,
): string {
  const scale = notation.scaleFor(leader, style);
  const numbers = raws.map((raw) => notation.numberText(raw, scale, style));
  const imaginary = itemAt(numbers, 1).replace(/^[-−]?/, (sign) => `${sign || "+"} `);
  return withLabel(`(${numbers[0]} ${imaginary}j)`, scale, style.useName, style.typographic);
}

export const complexText = (notation: ReferenceNotation, raws: readonly Scalar[]): string =>
  formatComplex(notation, raws, { scale: notation.displayed }, 0);
