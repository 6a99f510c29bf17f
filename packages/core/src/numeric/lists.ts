/** The item at an index that the list is known to have. A fallback would hide the fault, or print empty code. */
export function itemAt<Item>(items: readonly Item[], index: number): Item {
  const item = items[index];
  if (item === undefined) throw new RangeError(`A list of ${items.length} items has none at ${index}`);
  return item;
}
