import { itemAt, type Random } from "@fixity/core";

export function pick<Item>(items: readonly Item[], random: Random): Item {
  return itemAt(items, Math.floor(random() * items.length));
}
