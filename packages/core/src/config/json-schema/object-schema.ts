import * as z from "zod/mini";

export type JsonSchema = z.core.JSONSchema.BaseSchema;

export type Descriptions = Readonly<Partial<Record<string, string>>>;

export interface ObjectSchema {
  /** Takes any text for a choice, since a variation's key can be any text. */
  readonly open: JsonSchema & { readonly properties: Readonly<Record<string, JsonSchema>> };
  /** What its choices must also meet in a config without variations. */
  readonly choices: Readonly<Record<string, JsonSchema>>;
}

export function convert(schema: z.core.$ZodType): JsonSchema {
  const { $schema: _, ...converted } = z.toJSONSchema(schema, { target: "draft-7", io: "input" });
  return converted;
}

export function reference(definition: string): JsonSchema {
  return { $ref: `#/definitions/${definition}` };
}

/** Editors offer these, and accept other text. */
export function suggesting(values: readonly string[]): JsonSchema {
  return { anyOf: [{ enum: [...new Set(values)] }, {}] };
}

/** Matches as `choice` does: in any letter case, and with any spacing. JSON Schema's patterns have no flags. */
function looseSpellingOf(names: readonly string[]): string {
  const spell = (name: string): string =>
    Array.from(name, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}][\\s_]*`).join("");
  return `^[\\s_]*(${names.map(spell).join("|")})$`;
}

/** The JSON Schema of one of a config's objects. `additions` hold what is checked outside its zod schema. */
export function objectSchema(
  schema: z.ZodMiniObject,
  descriptions: Descriptions,
  additions: Readonly<Record<string, JsonSchema>> = {},
): ObjectSchema {
  const properties: Record<string, JsonSchema> = {};
  const choices: Record<string, JsonSchema> = {};
  const required: string[] = [];
  for (const [key, field] of Object.entries<z.core.$ZodType>(schema.shape)) {
    const isOptional = z.safeParse(field, undefined).success;
    if (!isOptional) required.push(key);
    let converted = convert(field);
    const names = (converted.anyOf?.[0] ?? converted).enum?.map(String);
    if (names !== undefined) {
      const values: (string | number | boolean)[] = names.map((name) =>
        /^(true|false|\d+)$/.test(name) ? JSON.parse(name) : name,
      );
      const listed = { enum: isOptional ? [...values, null] : values };
      converted = { anyOf: [listed, { type: "string" }] };
      choices[key] = { anyOf: [listed, { type: "string", pattern: looseSpellingOf(names) }] };
    }
    properties[key] = { description: descriptions[key], ...converted, ...additions[key] };
  }
  return { open: { ...convert(schema), properties, required }, choices };
}
