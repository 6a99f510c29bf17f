import { exactText, significantText } from "../numeric/number-text.ts";
import type { PhysicalConstant } from "./constants.ts";

/** What the catalog says of a constant, as plain data. docs/cli.md promises these fields as JSON. */
export interface ConstantFacts extends Pick<PhysicalConstant, "name" | "otherNames" | "constant" | "kinds" | "unit"> {
  /** A decimal. One of more than 15 digits is rounded, and has `≈` before it. */
  readonly amount: string;
  /** The nearest double. */
  readonly value: number;
  /** Absent if it is exact. */
  readonly uncertainty: string | undefined;
}

export function factsOfConstant({
  name,
  otherNames,
  constant,
  kinds,
  unit,
  value,
  uncertainty,
}: PhysicalConstant): ConstantFacts {
  const amount = significantText(value.toRational(), 15);
  return {
    name,
    otherNames,
    constant,
    kinds,
    unit,
    amount,
    value: value.toNumber(),
    uncertainty: uncertainty && exactText(uncertainty),
  };
}
