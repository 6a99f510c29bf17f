import type { SyntaxNode } from "../syntax/tree.ts";
import { describeVariation, type Variation } from "./variations.ts";

/** A config with a variation's keys in its text values. It is measured once, so limits are checked before any copy. */
export class Template {
  readonly #root: SyntaxNode;
  readonly #pattern: RegExp | undefined;
  readonly #uses = new Map<string, number>();
  /** The texts that hold a key, and the containers around them. Every module shares the other nodes. */
  readonly #varying = new Set<SyntaxNode>();
  #valueCount = 0;
  #size = 0;

  constructor(root: SyntaxNode, keys: Iterable<string>) {
    this.#root = root;
    // Longest first, so that a key that starts another does not hide it.
    const escaped = [...keys]
      .sort((a, b) => b.length - a.length)
      .map((key) => key.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
    this.#pattern = escaped.length === 0 ? undefined : new RegExp(escaped.join("|"), "g");
    this.#measure(root);
  }

  get valueCount(): number {
    return this.#valueCount;
  }

  uses(key: string): boolean {
    return this.#uses.has(key);
  }

  /** The characters in the keys and texts of a variation's module. */
  sizeOf(variation: Variation): number {
    let size = this.#size;
    for (const [key, count] of this.#uses) size += count * (`${variation.get(key)}`.length - key.length);
    return size;
  }

  /** Replaces the keys in one pass, so a replacement is never searched again. */
  substitute(variation: Variation, node: SyntaxNode = this.#root): SyntaxNode {
    if (this.#pattern === undefined || !this.#varying.has(node)) return node;
    if (node.type === "list") return { ...node, items: node.items.map((item) => this.substitute(variation, item)) };
    if (node.type === "map") {
      const entries = Array.from(
        node.entries,
        ([name, { key, value }]) => [name, { key, value: this.substitute(variation, value) }] as const,
      );
      return { ...node, entries: new Map(entries) };
    }
    if (node.type !== "string") return node;

    const used = new Set<string>();
    const value = node.value.replace(this.#pattern, (key) => {
      used.add(key);
      return `${variation.get(key)}`;
    });
    const origin = { start: node.start, end: node.end, variation: describeVariation(variation, used) };
    return variation.get(node.value) === null ? { type: "null", ...origin } : { type: "string", value, ...origin };
  }

  #measure(node: SyntaxNode): void {
    this.#valueCount++;
    const measureChild = (child: SyntaxNode): void => {
      this.#measure(child);
      if (this.#varying.has(child)) this.#varying.add(node);
    };
    if (node.type === "list") node.items.forEach(measureChild);
    else if (node.type === "map") {
      for (const [name, { value }] of node.entries) {
        this.#size += name.length;
        measureChild(value);
      }
    } else if (node.type === "number") this.#size += node.text.length;
    else if (node.type === "string") {
      this.#size += node.value.length;
      for (let use = this.#pattern?.exec(node.value); use; use = this.#pattern?.exec(node.value)) {
        this.#uses.set(use[0], (this.#uses.get(use[0]) ?? 0) + 1);
        this.#varying.add(node);
      }
    }
  }
}
