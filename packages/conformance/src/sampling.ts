import { itemAt } from "@fixity/core/emit";
import type { Random } from "@fixity/core/internal";

export function pick<Item>(items: readonly Item[], random: Random): Item {
  return itemAt(items, Math.floor(random() * items.length));
}
