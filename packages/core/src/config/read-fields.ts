import * as z from "zod/mini";
import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quote, suggest } from "../diagnostics/wording.ts";
import { parseDecimal } from "../numeric/decimal.ts";
import type { SyntaxNode } from "../syntax/tree.ts";
import type { IssueDetails } from "./fields.ts";
import type { Place } from "./place.ts";

/** The tree as plain data. A number that a double would change stays text. */
function plainValue(node: SyntaxNode): unknown {
  switch (node.type) {
    case "null":
      return null;
    case "number": {
      const value = Number(node.text);
      const [written, held] = [parseDecimal(node.text), parseDecimal(`${value}`)];
      const isExact = held !== undefined && written?.digits === held.digits && written.exponent === held.exponent;
      return isExact ? value : node.text;
    }
    case "list":
      return node.items.map(plainValue);
    case "map":
      return Object.fromEntries(Array.from(node.entries, ([key, entry]) => [key, plainValue(entry.value)]));
    default:
      return node.value;
  }
}

/** Validates an object, and keeps its valid fields even if others fail, so that later checks still run on them. */
export function readFields<Shape extends z.core.$ZodShape>(
  schema: z.ZodMiniObject<Shape>,
  place: Place,
  diagnostics: Diagnostic[],
): Partial<z.output<z.ZodMiniObject<Shape>>> {
  const result = schema.safeParse(plainValue(place.node));
  if (result.success) return result.data;
  const knownKeys = Object.keys(schema.shape);
  for (const issue of result.error.issues) {
    for (const diagnostic of explainIssue(issue, place, knownKeys)) diagnostics.push(diagnostic);
  }
  const validFields = Object.entries(schema.shape).flatMap(([key, field]) => {
    const member = place.child(key);
    const parsed = member && z.safeParse(field, plainValue(member.node));
    return parsed?.success ? [[key, parsed.data]] : [];
  });
  return Object.fromEntries(validFields);
}

const typeWords: Readonly<Record<string, string>> = {
  string: "text",
  number: "a number",
  array: "a list",
  list: "a list",
  object: "an object",
  record: "an object",
  map: "an object",
};

function describe(node: SyntaxNode): string {
  if (node.type === "string" || node.type === "boolean") return quote(`${node.value}`);
  return node.type === "number" ? `the number ${quote(node.text)}` : (typeWords[node.type] ?? node.type);
}

/** Turns a zod issue about the value at `root` into diagnostics with positions. */
function explainIssue(issue: z.core.$ZodIssue, root: Place, knownKeys: readonly string[]): Diagnostic[] {
  let place = root;
  for (const key of issue.path) {
    const member = place.child(key);
    if (member === undefined) return [errorAt(place.location, "missing-key", `${quote(String(key))} is missing.`)];
    place = member;
  }
  const key = issue.path.findLast((each) => typeof each === "string");
  const subject = key === undefined ? "This" : `${key === issue.path.at(-1) ? "" : "An item of "}${quote(key)}`;
  const wrongType = (expected: string): Diagnostic =>
    errorAt(place.location, "wrong-type", `${subject} must be ${expected}, but it is ${describe(place.node)}.`);

  switch (issue.code) {
    case "unrecognized_keys": {
      const unused = place === root ? knownKeys.filter((key) => place.child(key) === undefined) : [];
      return issue.keys.map((key) =>
        errorAt(
          (place.child(key) ?? place).keyLocation,
          "unknown-key",
          `Unknown key ${quote(key)}.`,
          suggest(key, unused),
        ),
      );
    }
    case "invalid_type":
      return [wrongType(typeWords[issue.expected] ?? issue.expected)];
    case "invalid_union":
      return [wrongType(issue.message === "Invalid input" ? "of another type" : issue.message)];
    case "invalid_value": {
      const hint = suggest(place.text ?? "", issue.values.map(String));
      return [errorAt(place.location, "unknown-value", `${subject} cannot be ${describe(place.node)}.`, hint)];
    }
    case "custom": {
      const { code = "unknown-value", hint }: Partial<IssueDetails> = issue.params ?? {};
      return [errorAt(place.location, code, issue.message, hint)];
    }
    default:
      return [
        errorAt(place.location, "unknown-value", `${subject} cannot be ${describe(place.node)}: ${issue.message}.`),
      ];
  }
}
