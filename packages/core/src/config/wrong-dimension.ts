import { type Dimension, describeDimension } from "../catalog/dimension.ts";
import { quote } from "../diagnostics/wording.ts";

/** The message of a `wrong-dimension`: "`1 kg` has the dimension `mass`, but the point has `length`." */
export function describeMismatch(
  subject: string,
  dimension: Dimension,
  other: string,
  otherDimension: Dimension,
): string {
  const [has, otherHas] = [dimension, otherDimension].map((each) => quote(describeDimension(each)));
  return `${subject} has the dimension ${has}, but ${other} has ${otherHas}.`;
}
