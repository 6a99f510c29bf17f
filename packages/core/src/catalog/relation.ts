import { Factor } from "../numeric/factor.ts";

/** Stands in a relation for the target's own type for spans of time. */
export const durationId = "duration";

/** Stands as a relation's product for a plain number, which makes its factors each other's reciprocal. */
export const numberId = "number";

/** The kind of a class that can take the place of durations. */
export const timeId = "time";

/** The kind whose values are plain numbers, as the components of a direction are. */
export const ratioId = "ratio";

/** The kind of the vector by which a rotation advances. */
export const spinId = "spin";

/** `factors[0] × factors[1] = product`, over the ids of kinds. */
export interface Relation {
  readonly factors: readonly [string, string];
  readonly product: string;
  /** The two sides differ by an angle, which counts in radians. */
  readonly dropsRadians?: true;
  /**
   * The factor that a division gives only as a fallback, since another relation has that operator. An energy over a
   * volume is an energy density, so `pressure × volume = energy` names `pressure`.
   */
  readonly noQuotient?: string;
  /** Makes the product a fallback: a voltage times a current is a power before it is an apparent power. */
  readonly noProduct?: true;
  /**
   * For a relation that an operator would make too easy to misuse: the methods that take the operators' place,
   * by the kind that has them, and the name of their parameter, which is the second factor. Between vectors, such a
   * relation is a cross product.
   */
  readonly methods?: { readonly names: Readonly<Record<string, string>>; readonly parameter: string };
  /** Set if the first release lacked it. A relation that a config writes then comes first. */
  readonly isGained?: true;
}

/** Two kinds that measure one thing in two ways. Each has a method `to…` that gives the other. */
export interface Conversion {
  readonly kinds: readonly [string, string];
  /** How many coherent units of the first kind make one of the second, written as a unit's size is. */
  readonly ratio: string;
  /** Completes "This spin as a frequency…". */
  readonly remark?: string;
  /** Set if the first release lacked it. */
  readonly isGained?: true;
}

/** One way to use a relation or a conversion. Its parties are ids of kinds, or in a module, classes. */
export interface Rearrangement<Party = string> {
  readonly operation: "times" | "div" | "sqrt" | "convert";
  readonly left: Party;
  /** Absent for a square root and a conversion. */
  readonly right?: Party;
  readonly result: Party;
  readonly method?: { readonly name: string; readonly parameter: string };
  /** For a conversion: what one coherent unit of `left` is in those of `result`, and its remark. */
  readonly conversion?: { readonly factor: Factor; readonly remark: string | undefined };
  readonly isGained?: true;
  /** Set if a module has it only where nothing else gives the operator a result. */
  readonly isFallback?: true;
}

// The first release had no fallbacks.
const fallback = { isFallback: true, isGained: true } as const;

export function rearrangementsOf({
  factors: [first, second],
  product,
  methods,
  noQuotient,
  noProduct,
  isGained,
}: Relation): Rearrangement[] {
  const age = isGained && { isGained };
  const usesOf = (factor: string, right: string): Rearrangement[] => {
    const times: Rearrangement = { operation: "times", left: factor, right, result: product, ...age };
    const div: Rearrangement = { operation: "div", left: product, right, result: factor, ...age };
    const quotients = factor === noQuotient ? [{ ...div, ...fallback }] : [div];
    // A kind over itself gives a plain number.
    return [noProduct ? { ...times, ...fallback } : times, ...(product === right ? [] : quotients)];
  };
  if (methods !== undefined) {
    return usesOf(first, second).flatMap((use) => {
      const name = methods.names[use.left];
      return name === undefined ? [] : [{ ...use, method: { name, parameter: methods.parameter } }];
    });
  }
  if (first === second) return [...usesOf(first, first), { operation: "sqrt", left: product, result: first, ...age }];
  return [...usesOf(first, second), ...usesOf(second, first)];
}

export function directionsOf({ kinds: [first, second], ratio, remark, isGained }: Conversion): Rearrangement[] {
  const factor = Factor.parse(ratio);
  const common = { operation: "convert", ...(isGained && { isGained }) } as const;
  return [
    { ...common, left: first, result: second, conversion: { factor: Factor.one.over(factor), remark } },
    { ...common, left: second, result: first, conversion: { factor, remark } },
  ];
}

const isBuiltIn = (party: unknown): boolean => party === durationId || party === numberId;

/** The party whose class offers the operation: the first operand that is a class, or else the result. */
export function ownerOf<Party>({ operation, left, right, result }: Rearrangement<Party>): Party | undefined {
  // `2.0 / 5.seconds` has no operand of ours to hang on.
  const candidates = operation === "convert" ? [left, result] : [left, right];
  return candidates.find((party) => party !== undefined && !isBuiltIn(party));
}

/** The parties that have to be classes. */
export function classesIn({ left, right, result }: Rearrangement): string[] {
  return [left, right ?? left, result].filter((party) => !isBuiltIn(party));
}
