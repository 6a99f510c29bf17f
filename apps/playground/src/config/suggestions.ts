import { findKind, findUnit } from "@fixity/core";
import schema from "fixity/dist/fixity.schema.json";
import type { ClassFacts } from "../generation/protocol.ts";
import type { Cursor, Level } from "./cursor.ts";
import { keysOf, type Schema, schemasAt } from "./schema.ts";
import { contentOf } from "./tokens.ts";

const root = schema as Schema;

export interface Suggestion {
  readonly label: string;
  /** Whether it goes between quotes. */
  readonly isText: boolean;
  /** A unit's symbol. */
  readonly detail?: string;
  readonly description?: string;
  readonly isRequired?: boolean;
}

/** What core's schema allows at the cursor. `classes` add what only a loaded config knows: its own units and scales. */
export function suggestionsAt({ levels, expects, token }: Cursor, classes: readonly ClassFacts[]): Suggestion[] {
  const level = levels.at(-1);
  if (level === undefined) return [];
  if (expects === "key") return keysAt(levels.slice(0, -1), level, token && contentOf(token));
  const all = [...valuesAt(levels), ...unitsOfClass(level, classes)];
  return [...new Map(all.map((each) => [each.label, each])).values()];
}

function keysAt(outer: readonly Level[], level: Level, typed: string | undefined): Suggestion[] {
  const schemas = schemasAt(root, outer, level.members);
  return keysOf(schemas)
    .filter((key) => key === typed || !level.members.has(key))
    .map((key) => ({
      label: key,
      isText: true,
      description: schemasAt(root, [...outer, { ...level, key }]).find((each) => each.description)?.description,
      isRequired: schemas.some(({ required }) => required?.includes(key)),
    }));
}

function valuesAt(levels: readonly Level[]): Suggestion[] {
  const schemas = schemasAt(root, levels);
  const kindId = schemas.map(({ $ref = "" }) => /\/units\.(\w+)$/.exec($ref)?.[1]).find((id) => id !== undefined);
  const kind = kindId === undefined ? undefined : findKind(kindId);
  return schemas
    .flatMap((each) => each.enum ?? ([each.type].flat().includes("boolean") ? [true, false] : []))
    .filter((value) => value !== null)
    .map((value) => ({
      label: String(value),
      isText: typeof value === "string",
      detail: kind && findUnit(kind, String(value))?.symbol,
    }));
}

function unitsOfClass({ key, members }: Level, classes: readonly ClassFacts[]): Suggestion[] {
  if (key !== "displayUnit" && key !== "oneUnit") return [];
  const ranges = classes.find(({ name }) => name === members.get("className"))?.ranges ?? [];
  return ranges.flatMap(({ unit, symbol }) =>
    unit === undefined ? [] : { label: unit, isText: true, detail: symbol },
  );
}
