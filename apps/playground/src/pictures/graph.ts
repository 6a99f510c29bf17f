import type { ClassFacts } from "../generation/protocol.ts";

type Signature = ClassFacts["relations"][number];

/** `from × factor = to`. Without a factor, `to` is made of `from`, as a vector is of its components. */
export interface Arrow {
  readonly from: string;
  readonly factor?: string;
  readonly to: string;
}

/** A quotient is the product that it undoes, so all arrangements of a relation give the same one. */
function productOf({ name, operands: [left, right], result }: Signature): Required<Arrow>[] {
  if (left === undefined || right === undefined || (name !== "*" && name !== "/")) return [];
  const [a, b, to] = name === "*" ? [left, right, result] : [result, right, left];
  return [a < b ? { from: a, factor: b, to } : { from: b, factor: a, to }];
}

/** The products of derived classes follow those of their bases, so they are left out. */
export function arrowsOf(classes: readonly ClassFacts[]): Arrow[] {
  const derivations = classes.flatMap(({ name, basedOn }) => (basedOn ? { from: basedOn, to: name } : []));
  const derived = new Set(derivations.map(({ to }) => to));
  const classNames = new Set(classes.map(({ name }) => name));
  const byFactors = new Map<string, Required<Arrow>>();
  for (const product of classes.flatMap(({ relations }) => relations.flatMap(productOf))) {
    const key = `${product.from} ${product.factor}`;
    // A reciprocal comes both from a number class and from a plain number.
    const isBetter = !byFactors.has(key) || classNames.has(product.to);
    if (isBetter && !partiesOf(product).some((name) => derived.has(name))) byFactors.set(key, product);
  }
  return [...withCommonFactorsAsLabels([...byFactors.values()]), ...derivations];
}

/** Time and mass take part in so many products that lines from them would cross all others. */
function withCommonFactorsAsLabels(products: readonly Required<Arrow>[]): Arrow[] {
  const uses = new Map<string, number>();
  const usesOf = (name: string): number => (name === "Duration" ? Number.POSITIVE_INFINITY : (uses.get(name) ?? 0));
  for (const name of products.flatMap(({ from, factor }) => [from, factor])) uses.set(name, usesOf(name) + 1);
  return products.map(({ from, factor, to }) =>
    usesOf(from) > usesOf(factor) ? { from: factor, factor: from, to } : { from, factor, to },
  );
}

export const partiesOf = ({ from, factor, to }: Arrow): string[] => (factor ? [from, factor, to] : [from, to]);

export const endsOf = (arrows: readonly Arrow[]): Set<string> => new Set(arrows.flatMap(({ from, to }) => [from, to]));

export function equationOf({ name, operands, result }: Signature): string {
  const symbol = name === "*" ? "×" : name === "/" ? "÷" : undefined;
  return `${symbol === undefined ? `${name}(${operands.join(", ")})` : operands.join(` ${symbol} `)} = ${result}`;
}
