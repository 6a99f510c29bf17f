import type { Level } from "./cursor.ts";

/** The part of JSON Schema that `fixity schema` uses to say what can be written. */
export interface Schema {
  readonly $ref?: string;
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly required?: readonly string[];
  readonly properties?: Readonly<Record<string, Schema | boolean | undefined>>;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema;
  readonly anyOf?: readonly Schema[];
  readonly allOf?: readonly Schema[];
  readonly not?: Schema;
  readonly if?: Schema;
  readonly then?: Schema;
  readonly else?: Schema;
  readonly definitions?: Readonly<Record<string, Schema>>;
}

type Members = Level["members"];

const isSchema = (each: Schema | boolean | undefined): each is Schema => typeof each === "object";

/** The schema's conditions ask only whether a value is one of some names, or is not null. */
const allows = (schema: Schema, value: unknown): boolean =>
  schema.not?.type === "null" ? value !== "null" : schema.enum?.includes(value) === true;

function matches(members: Members, { required = [], properties = {}, anyOf }: Schema): boolean {
  const fits = ([key, property]: [string, Schema | boolean | undefined]): boolean =>
    !members.has(key) || (isSchema(property) && allows(property, members.get(key)));
  return (
    required.every((key) => members.has(key)) &&
    Object.entries(properties).every(fits) &&
    (anyOf?.some((each) => matches(members, each)) ?? true)
  );
}

/** A schema, and all that it refers to or combines, for a value with these members. */
function expand(root: Schema, schema: Schema, members: Members): Schema[] {
  const parts = [
    schema.$ref === undefined ? undefined : root.definitions?.[schema.$ref.replace("#/definitions/", "")],
    ...(schema.allOf ?? []),
    ...(schema.anyOf ?? []),
    schema.if && (matches(members, schema.if) ? schema.then : schema.else),
  ];
  return [schema, ...parts.filter(isSchema).flatMap((part) => expand(root, part, members))];
}

function childOf({ items, properties = {}, additionalProperties }: Schema, { isList, key = "" }: Level): Schema[] {
  const child = isList ? items : Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
  return isSchema(child) ? [child] : [];
}

/** The schemas of the value that these levels lead to. */
export function schemasAt(root: Schema, levels: readonly Level[], members: Members = new Map()): Schema[] {
  const last = levels.at(-1);
  const own = last ? schemasAt(root, levels.slice(0, -1), last.members).flatMap((each) => childOf(each, last)) : [root];
  return own.flatMap((each) => expand(root, each, members));
}

/** The keys that an object may have. Where a schema closes the list, the others only describe them. */
export function keysOf(schemas: readonly Schema[]): string[] {
  const closed = schemas.filter(({ additionalProperties }) => additionalProperties === false);
  return [...new Set((closed.length > 0 ? closed : schemas).flatMap(({ properties = {} }) => Object.keys(properties)))];
}
