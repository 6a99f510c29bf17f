import type { IntegerType } from "../numeric/scalar-types.ts";

/** Integers of fixed widths, whose arithmetic wraps around. `types` are those to compute in, the preferred first. */
export interface Words {
  readonly representation: "words";
  readonly types: readonly IntegerType[];
}

/** Integers of any size. */
export interface UnboundedIntegers {
  readonly representation: "big";
  /**
   * Whether a double stands in wherever that is exact, and holds every raw value of up to 32 bits. That is for
   * languages whose big integers are slow.
   */
  readonly prefersDoubles: boolean;
  /** Set where a member's integer parameters come as whole doubles. */
  readonly takesWholeDoubles?: boolean;
  /** Set if a big integer over zero throws by itself, though a double does not. */
  readonly trapsBigDivision?: boolean;
}

/** What a language computes with. */
export interface Machine {
  readonly integers: Words | UnboundedIntegers;
  /** Whether arithmetic on two 32-bit floats rounds to 32 bits. */
  readonly hasSingleFloats: boolean;
  /** Whether an integer division by zero throws by itself. If not, the helper `divisionByZero` gives the exception. */
  readonly trapsDivisionByZero: boolean;
}
