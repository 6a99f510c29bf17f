import {
  atom,
  call,
  describeDimension,
  dynamicUnitsOf,
  guarded,
  itemAt,
  type MeasureClass,
  namesOfPrefix,
  prefixes,
  symbolsOfPrefix,
  textDescriptions,
  type UnitSpelling,
} from "@fixity/core";
import type { FileScope } from "../scope.ts";
import { method, property, stringLiteral } from "../syntax/code.ts";
import { declare, type Member, statementsOf } from "./member.ts";
import { printFields, printRow } from "./text.ts";

export const unitTableFile = "fixity-unit-table";

export interface DimensionView {
  readonly dynamicName: string;
  readonly example: string;
  readonly bases: readonly string[];
}

export interface UnitTableView {
  readonly dynamicName: string;
  readonly bases: readonly string[];
  readonly prefixes: readonly string[];
  readonly phrases: readonly string[];
  readonly groupedUnits: readonly string[];
  readonly kinds: readonly { readonly powers: string; readonly units: readonly string[] }[];
}

/** What the dynamic class's template calls by name. */
const templateHelpers = `AmountReader ExactFraction FormatOptions UnitExpression UnitParser UnitPower WrittenAmount
  checkFormatOptions compareFloats floatOfAmount floatToText isSingular notPrimitive parsedOrNull printAsText readJson requireWholeFrom roundAsAsked
  roundHalfAway shortestDecimalOf symbolKey withLabel writeAsAsked wrongOperand`.split(/\s+/);

export function viewOfDynamic(file: FileScope, name: string): { readonly name: string } {
  for (const helper of templateHelpers) file.helperValue(helper);
  file.type("Dimension");
  file.value("DimensionException");
  for (const table of ["baseUnits", "unitTable"]) file.value(table, unitTableFile);
  return { name };
}

export function viewOfDimension(file: FileScope, dynamicName: string): DimensionView {
  file.value(dynamicName);
  for (const helper of ["printAsText", "require32Bits"]) file.helperValue(helper);
  const bases = dynamicUnitsOf(file.module.model).bases.map(({ name }) => name);
  const example = describeDimension({ [itemAt(bases, 0)]: 1, [itemAt(bases, 1)]: 1, [itemAt(bases, 2)]: -2 });
  return { dynamicName, example, bases: bases.map((name) => stringLiteral(name).text) };
}

function printDefinition(spelling: UnitSpelling): string {
  const { size, zero, prefixes: taken } = spelling.unit;
  const offset = zero === undefined || zero.numerator === 0n ? undefined : `${zero}`;
  return printRow(spelling, {
    size: `${size.rational}`,
    piPower: size.piPower || undefined,
    zero: offset,
    prefixes: taken,
  });
}

export function viewOfUnitTable(file: FileScope, dynamicName: string): UnitTableView {
  for (const helper of ["UnitGroup", "UnitLookup", "UnitPhrase", "UnitPrefix", "lazily"]) file.helperValue(helper);
  const { bases, kinds, phrases, groupedUnits } = dynamicUnitsOf(file.module.model);
  const pair = (...parts: readonly unknown[]): string => `[${parts.map((part) => JSON.stringify(part)).join(", ")}]`;
  return {
    dynamicName,
    bases: bases.map(({ name, unit }) => pair(name, unit)),
    prefixes: prefixes.map((prefix) => {
      const { radix, exponent } = prefix;
      return `{ ${printFields({ symbols: symbolsOfPrefix(prefix), names: namesOfPrefix(prefix), radix, exponent }).join(", ")} }`;
    }),
    phrases: phrases.map((phrase) => `{ ${printFields({ ...phrase }).join(", ")} }`),
    groupedUnits: groupedUnits.map((factors) => pair(...factors)),
    kinds: kinds.map(({ dimension, units }) => ({
      powers: Object.entries(dimension)
        .map((power) => pair(...power))
        .join(", "),
      units: units.map(printDefinition),
    })),
  };
}

/** The class's other `from`, which steps aside for the one that also takes the dynamic class. */
export interface OtherFrom {
  readonly member: string;
  readonly types: string;
}

/** The ways between a class and the dynamic one, if the module has that. */
export function declareCrossing(
  file: FileScope,
  owner: MeasureClass,
  other: OtherFrom | undefined,
): { statics: Member[]; methods: Member[] } {
  const { model } = file.module;
  if (model.dynamic === undefined) return { statics: [], methods: [] };
  const dynamic = file.value(model.dynamic.name);
  const { unit, spelling } = dynamicUnitsOf(model).crossingOf(owner);
  const [self, quantity] = [atom(owner.name), atom("quantity")];
  const [entry, text] = [property(atom(owner.kind.enumName), unit.constant), stringLiteral(spelling)];
  const otherwise =
    other === undefined
      ? `throw ${file.helper("wrongOperand", stringLiteral(`${owner.name}.from`), quantity).text};`
      : `return ${method(self, other.member, quantity).text};`;
  const amount = method(quantity, owner.category === "point" ? "positionIn" : "differenceIn", text);
  const from = [
    ...guarded(atom(`!(quantity instanceof ${dynamic.text})`), [otherwise]),
    ...statementsOf(method(self, "of", amount, entry)),
  ];
  const types = other === undefined ? dynamic.text : `${dynamic.text} | ${other.types}`;
  return {
    statics: [declare(`static from(quantity: ${types}): ${owner.name}`, from, textDescriptions.fromQuantity)],
    methods: [
      declare(
        `toQuantity(): ${dynamic.text}`,
        method(dynamic, owner.category === "point" ? "ofPosition" : "of", call("this.toDouble", entry), text),
        textDescriptions.toQuantity,
      ),
    ],
  };
}
