import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Source } from "../diagnostics/source.ts";
import { grouped, mebibytes, quote } from "../diagnostics/wording.ts";
import { limits } from "./limits.ts";
import { ReadFailure } from "./read-failure.ts";
import { selectionOf, warnOfCountingFromEnd } from "./subscripts.ts";
import type { ParsedNode, PathStep, Reference, SyntaxNode } from "./tree.ts";

/** A node, with the containers around the place where it was written. */
interface Cursor<Node extends ParsedNode = ParsedNode> {
  readonly node: Node;
  readonly parent: Cursor | undefined;
}

type ValueCursor = Cursor<Exclude<ParsedNode, Reference>>;

/** Replaces each reference with the value that it leads to. */
export function resolveReferences(root: ParsedNode, source: Source, diagnostics: Diagnostic[]): SyntaxNode {
  const top: Cursor = { node: root, parent: undefined };
  const targets = new Map<Reference, ValueCursor>();
  const following = new Set<Reference>();
  const expanding = new Set<Reference>();
  let size = 0;
  let valueCount = 0;

  const textOf = (reference: Reference): string => quote(source.text.slice(reference.start, reference.end));
  const cycleAt = (reference: Reference): ReadFailure =>
    new ReadFailure("bad-reference", reference, `The reference ${textOf(reference)} leads back to itself.`);

  function charge(node: ParsedNode, amount: number, depth: number): void {
    size += amount;
    let excess: string;
    if (size > limits.size) excess = mebibytes(limits.size);
    else if (valueCount > limits.values) excess = `${grouped(limits.values)} values`;
    else if (depth > limits.nesting) excess = `${limits.nesting} levels`;
    else return;
    const [outermost] = expanding;
    throw new ReadFailure("limit-exceeded", outermost ?? node, `References expand this config past ${excess}.`);
  }

  function follow({ node, parent }: Cursor): ValueCursor {
    if (node.type !== "reference") return { node, parent };
    const known = targets.get(node);
    if (known !== undefined) return known;
    if (following.has(node)) throw cycleAt(node);
    following.add(node);
    charge(node, 0, following.size);
    let cursor = node.absolute ? top : parent;
    for (const step of node.path) {
      if (cursor === undefined) break;
      const from = follow(cursor);
      if ((step.step === "item" || step.step === "range") && from.node.type === "list") {
        diagnostics.push(...warnOfCountingFromEnd(step, from.node.items.length, source));
      }
      cursor = takeStep(from, step);
      if (step.step === "range" && cursor?.node.type === "list") charge(node, cursor.node.items.length, 0);
    }
    if (cursor === undefined) {
      const message = `${textOf(node)} has no quotes, so it is a reference, but it leads to no value.`;
      throw new ReadFailure("bad-reference", node, message, "If it is meant as text, put it in quotes.");
    }
    const target = follow(cursor);
    following.delete(node);
    targets.set(node, target);
    return target;
  }

  function expand(cursor: Cursor, depth: number): SyntaxNode {
    const { node } = cursor;
    if (node.type === "reference") {
      if (expanding.has(node)) throw cycleAt(node);
      expanding.add(node);
      const value = expand(follow(cursor), depth);
      expanding.delete(node);
      return value;
    }
    valueCount++;
    const expandChild = (child: ParsedNode): SyntaxNode => expand({ node: child, parent: cursor }, depth + 1);
    if (node.type !== "list" && node.type !== "map") {
      charge(node, node.end - node.start, 0);
      return node;
    }
    charge(node, 2, depth);
    if (node.type === "list") return { ...node, items: node.items.map(expandChild) };
    const entries = [...node.entries].map(
      ([name, { key, value }]) => [name, { key, value: expandChild(value) }] as const,
    );
    return { ...node, entries: new Map(entries) };
  }

  return expand(top, 1);
}

function takeStep(cursor: ValueCursor, step: PathStep): Cursor | undefined {
  const { node, parent } = cursor;
  const child = (value: ParsedNode | undefined): Cursor | undefined => value && { node: value, parent: cursor };
  if (step.step === "parent") return parent;
  if (step.step === "key") return node.type === "map" ? child(node.entries.get(step.key)?.value) : undefined;
  if (node.type !== "list") return undefined;

  const selection = selectionOf(step, node.items.length);
  if (selection === undefined) return undefined;
  if (step.step === "item") return child(node.items[selection.from]);
  return { node: { ...node, items: node.items.slice(selection.from, selection.to) }, parent };
}
