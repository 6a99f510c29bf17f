import {
  atom,
  type CompositeDeclaration,
  call,
  code,
  docComment,
  indented,
  isFloatBacked,
  isValueClass,
  itemAt,
  type Lines,
  type NotationTable,
  type Term,
  type TupleDeclaration,
  type ValueDeclaration,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { arrayOf, objectOf, stringLiteral } from "../syntax/expressions.ts";
import { isBig, primitiveName } from "../syntax/types.ts";
import type { Speller } from "../terms/speller.ts";
import { spellerFor } from "../terms/styles.ts";
import { itemLines, recordLines, spellFields, spellRecord } from "./data.ts";

// A notation is the run-time object that writes and reads a class. Each is built on first use.

/** The lines between the braces of a notation's settings. Without an `owner`, it is for plain numbers. */
function settingsOfNotation(scope: Scope, table: NotationTable, owner?: ValueDeclaration["type"]): Lines {
  const shape = spellRecord(scope, table.codec);
  const codec =
    owner === undefined || isFloatBacked(owner.storage)
      ? call(scope.helper("floatCodec"), shape)
      : call(scope.helper("fixedCodec"), scope.global(isBig(owner.storage.type) ? "BigInt" : "Number"), shape);
  const rows = table.rows.map(({ unit, record }) =>
    objectOf(spellFields(scope, { unit: unit?.constant, ...record.fields })),
  );
  return indented(
    itemLines([...spellFields(scope, table.settings), code`codec: ${codec}`]),
    "units: [",
    indented(itemLines(rows)),
    "],",
    Object.entries(table.lists ?? {}).map(([name, records]) => [
      `${name}: [`,
      indented(recordLines(scope, records)),
      "],",
    ]),
  );
}

/** `keywords` stand before its name, as `static readonly` does. */
export function declareNotation(scope: Scope, { type, notation }: ValueDeclaration, keywords: string): Lines {
  const [runtimeClass, lazily] = [scope.helper(notation.runtimeClass), scope.helper("lazily")];
  return [
    docComment("@internal"),
    code`${keywords} notation: () => ${runtimeClass}<${primitiveName(type.storage.type)}> = /* @__PURE__ */ ${lazily}(() => new ${runtimeClass}({`,
    settingsOfNotation(scope, notation, type),
    "}));",
  ];
}

export function declareCompositeNotation(
  speller: Speller,
  { type, notation: { runtimeClass, through } }: CompositeDeclaration,
): Lines {
  const { scope } = speller;
  const inner: Lines =
    "rows" in through
      ? [code`new ${scope.helper(through.runtimeClass)}({`, settingsOfNotation(scope, through), "}),"]
      : code`${speller.notationOf(through)},`;
  const raws = ["value", "uncertainty"];
  const fields = type.fields.map((field, index) => {
    const raw = atom(itemAt(raws, index));
    return isValueClass(field.type) ? speller.wrap(field.type, raw) : raw;
  });
  const spreadType = itemAt(type.fields, 1).type;
  return [
    code`private static readonly notation = /* @__PURE__ */ ${scope.helper("lazily")}(() => new ${scope.helper(runtimeClass)}(`,
    indented(
      inner,
      scope.program.hasText ? code`(${raws.join(", ")}) => ${call(`new ${type.name}`, ...fields)},` : undefined,
      isValueClass(spreadType) && spreadType !== through ? code`${speller.notationOf(spreadType)},` : undefined,
    ),
    "));",
  ];
}

/** As `declareNotation`, but nothing in a module without text. */
export function declareTupleNotation(scope: Scope, { type, notation }: TupleDeclaration, keywords: string): Lines {
  if (!scope.program.hasText) return undefined;
  const { name, component, fields } = type;
  const speller: Speller = spellerFor(scope, {
    parameterOf: ({ index }) => (index === 0 ? speller.wrap(component, atom("magnitude")) : atom("phase")),
    inside: type,
  });
  const [runtimeClass, raw] = [scope.helper(notation.runtimeClass), primitiveName(component.storage.type)];
  const value = speller.construct(
    type,
    fields.map((field) => speller.wrap(component, atom(field.name))),
  );
  const axes = fields.map((field) => field.name);
  const { ofPolar: callee } = notation;
  const operands = callee?.parameters.map((each, index): Term => ({ term: "parameter", type: each.type, index })) ?? [];
  return [
    code`${keywords} notation: () => ${runtimeClass}<${raw}, ${name}> = /* @__PURE__ */ ${scope.helper("lazily")}(() => new ${runtimeClass}(`,
    indented(
      `"${name}",`,
      code`${arrayOf(axes.map(stringLiteral))},`,
      code`${speller.notationOf(component)},`,
      code`(${axes.join(", ")}): ${name} => (${value}),`,
      callee && code`(magnitude, phase): ${name} => ${speller.spell({ term: "call", type, callee, operands })},`,
    ),
    "));",
  ];
}
