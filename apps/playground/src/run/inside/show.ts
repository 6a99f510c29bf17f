const deepest = 4;
const mostItems = 100;

function listOf<Item>(items: Iterable<Item>, showItem: (item: Item) => string): string {
  const texts: string[] = [];
  for (const item of items) {
    if (texts.length === mostItems) return [...texts, "…"].join(", ");
    texts.push(showItem(item));
  }
  return texts.join(", ");
}

/** A value as a console shows it. One with a `toString` of its own, as a quantity has, is shown by that. */
export function show(value: unknown, depth = 0): string {
  const showInner = (inner: unknown): string => show(inner, depth + 1);
  if (typeof value === "string") return depth === 0 ? value : JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[function ${value.name}]`;
  if (typeof value !== "object" || value === null) return String(value);
  if (depth === deepest) return "…";
  if (Symbol.iterator in value) return `[${listOf(value as Iterable<unknown>, showInner)}]`;
  if (
    typeof value.toString === "function" &&
    value.toString !== Object.prototype.toString &&
    value.toString.length === 0
  ) {
    return value.toString();
  }
  return `{ ${listOf(Object.entries(value), ([key, member]) => `${key}: ${showInner(member)}`)} }`;
}
