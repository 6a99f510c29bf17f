import { kinds } from "../../catalog/catalog.ts";
import { physicalConstants } from "../../catalog/constants.ts";
import {
  angleSchemaOf,
  constantSchema,
  gainSchema,
  levelKeys,
  levelSchema,
  listedQuantitySchemaOf,
  numberSchema,
  originSchema,
  pointSchema,
  quantitySchemaOf,
  rootSchema,
  rotationSchema,
  unitSchema,
  vectorSchema,
} from "../schema.ts";
import {
  classDescriptions,
  constantDescriptions,
  levelDescriptions,
  originDescriptions,
  rootDescriptions,
  unitDescriptions,
} from "./descriptions.ts";
import { kindDefinitions, listedEntry, sectionEntry } from "./kind-schemas.ts";
import { type JsonSchema, objectSchema, reference, suggesting } from "./object-schema.ts";
import { type DescribedTarget, targetsSchema } from "./targets-schema.ts";

/** A JSON Schema (draft 7) of configs, for editors. It leaves names, units and relations to `loadConfig`. */
export function configJsonSchema(targets: readonly DescribedTarget[]): JsonSchema {
  const units = { items: { anyOf: [{ type: "string" }, reference("unit")] } } satisfies JsonSchema;
  const kind = suggesting(kinds.map(({ id }) => id));
  const ofLevels = { ...classDescriptions, ...levelDescriptions };
  const classes = {
    number: objectSchema(numberSchema, classDescriptions),
    quantity: objectSchema(quantitySchemaOf(undefined), classDescriptions, { units }),
    angle: objectSchema(angleSchemaOf(undefined), classDescriptions, { units }),
    listed: objectSchema(listedQuantitySchemaOf(undefined), classDescriptions, { units, kind }),
    point: objectSchema(pointSchema, classDescriptions, { origins: { items: reference("origin") } }),
    gain: objectSchema(gainSchema, ofLevels),
    level: objectSchema(levelSchema, ofLevels, { origins: { items: reference("origin") } }),
    vector: objectSchema(vectorSchema, classDescriptions),
    rotation: objectSchema(rotationSchema, classDescriptions),
  };
  const constantNames = physicalConstants().map(({ name }) => name);
  const lists = classLists();
  const targetSchemas = targetsSchema(targets);
  const root = objectSchema(rootSchema, rootDescriptions, {
    ...Object.fromEntries(lists.map(({ key, definition: _, ...addition }) => [key, addition])),
    levels: { items: levelOrGain("") },
    constants: { items: { anyOf: [{ type: "string", ...suggesting(constantNames) }, reference("constant")] } },
    variations: variationsSchema(),
    targets: targetSchemas.open,
  });
  const choices = [
    ...lists.map(({ key, definition }) => [key, { items: reference(`${definition}.choices`) }]),
    ["levels", { items: levelOrGain(".choices") }],
  ];
  const classDefinitions = Object.entries(classes).flatMap(([definition, each]) => [
    // Where there are links, the kind decides which keys are known.
    [
      definition,
      ["quantity", "angle", "listed"].includes(definition)
        ? { ...each.open, additionalProperties: undefined }
        : each.open,
    ],
    [`${definition}.choices`, { properties: each.choices }],
  ]);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Fixity config",
    ...root.open,
    if: { required: ["variations"], properties: { variations: { type: "array", minItems: 1 } } },
    else: {
      properties: { ...root.choices, ...Object.fromEntries(choices), targets: { properties: targetSchemas.choices } },
    },
    definitions: {
      ...Object.fromEntries(classDefinitions),
      unit: objectSchema(unitSchema, unitDescriptions).open,
      origin: objectSchema(originSchema, originDescriptions).open,
      constant: objectSchema(constantSchema, constantDescriptions).open,
      ...kindDefinitions(),
    },
  };
}

function levelOrGain(suffix: string): JsonSchema {
  const given = (key: string): JsonSchema => ({ required: [key], properties: { [key]: { not: { type: "null" } } } });
  const isLevel = { anyOf: levelKeys.map(given) };
  // biome-ignore lint/suspicious/noThenProperty: It is a keyword of JSON Schema.
  return { if: isLevel, then: reference(`level${suffix}`), else: reference(`gain${suffix}`) };
}

function classLists(): { key: string; definition: string; items: JsonSchema; description?: string }[] {
  const sections = kinds.flatMap((kind) => {
    if (kind.section === undefined) return [];
    const definition = kind.period === undefined ? "quantity" : "angle";
    const description = `Classes of ${kind.name}. \`fixity units ${kind.id}\` lists its units and links.`;
    return { key: kind.section, definition, items: sectionEntry(kind, reference(definition)), description };
  });
  return [
    { key: "numbers", definition: "number", items: reference("number") },
    { key: "quantities", definition: "listed", items: listedEntry(reference("listed")) },
    ...["point", "vector", "rotation"].map((definition) => ({
      key: `${definition}s`,
      definition,
      items: reference(definition),
    })),
    ...sections,
  ];
}

/** Variations are expanded before any zod schema sees the config, so they have none. */
function variationsSchema(): JsonSchema {
  const values: JsonSchema = {
    description: "The values that take the place of this key, such as `%TYPE%`, one in each module.",
    type: "array",
    minItems: 1,
    items: { type: ["string", "number", "boolean", "null"] },
  };
  return { type: ["array", "null"], items: { type: "object", additionalProperties: values } };
}
