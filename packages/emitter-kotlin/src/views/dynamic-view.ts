import {
  atom,
  type Code,
  call,
  camelCase,
  type DynamicKind,
  describeDimension,
  dynamicUnitsOf,
  itemAt,
  type MeasureClass,
  namesOfPrefix,
  type Phrase,
  prefixes,
  symbolsOfPrefix,
  textDescriptions,
  type UnitSpelling,
} from "@fixity/core";
import type { FileScope } from "../scope.ts";
import { method, named } from "../syntax/code.ts";
import { stringLiteral } from "../syntax/literals.ts";
import { entryOf } from "./calls.ts";
import { type Declaration, declare } from "./declaration.ts";
import { type SerializerView, viewOfSerializer } from "./serializer.ts";
import { listOfStrings, printRow } from "./text.ts";

export interface DynamicView {
  readonly name: string;
  readonly serializer: SerializerView | null;
}

export interface DimensionView {
  readonly dynamicName: string;
  readonly example: string;
  readonly bases: readonly string[];
}

export interface UnitTableView {
  readonly dynamicName: string;
  readonly bases: string;
  readonly prefixes: readonly string[];
  readonly phrases: readonly string[];
  readonly groupedUnits: readonly string[];
  readonly kinds: readonly {
    readonly function: string;
    readonly dimension: string;
    readonly units: readonly string[];
  }[];
}

/** What the dynamic class's template calls by name. */
const templateHelpers =
  "JsonReader NumberStyle UnitParser compareDoubles floatToText isSingular parsedOrNull roundHalfAway shortestDecimalOf withLabel writeJson";

export function viewOfDynamic(file: FileScope, name: string): DynamicView {
  for (const helper of templateHelpers.split(" ")) file.module.helpers.add(helper);
  for (const math of ["abs", "ceil", "floor", "sqrt", "truncate"]) file.use(`kotlin.math.${math}`);
  return { name, serializer: viewOfSerializer(file, name, `${name}.JSON_KEYS`, "it.toFields()") };
}

export function viewOfDimension(file: FileScope, dynamicName: string): DimensionView {
  const bases = dynamicUnitsOf(file.module.model).bases.map(({ name }) => name);
  const example = describeDimension({ [itemAt(bases, 0)]: 1, [itemAt(bases, 1)]: 1, [itemAt(bases, 2)]: -2 });
  return { dynamicName, example, bases: bases.map((name) => stringLiteral(name).text) };
}

function printDefinition(spelling: UnitSpelling): string {
  const { size, zero, prefixes: taken } = spelling.unit;
  return printRow("UnitDefinition", spelling, [
    named("size", stringLiteral(`${size.rational}`)),
    ...(size.piPower === 0 ? [] : [named("piPower", atom(`${size.piPower}`))]),
    ...(zero === undefined || zero.numerator === 0n ? [] : [named("zero", stringLiteral(`${zero}`))]),
    ...(taken === undefined ? [] : [named("prefixes", atom(`TakenPrefixes.${taken.toUpperCase()}`))]),
  ]);
}

function printPhrase({ first, second, meanings, unit, isProductIfRaised }: Phrase): string {
  return call(
    "UnitPhrase",
    listOfStrings(first),
    listOfStrings(second),
    stringLiteral(meanings),
    ...(unit === undefined ? [] : [named("unit", stringLiteral(unit))]),
    ...(isProductIfRaised ? [named("isProductIfRaised", atom("true"))] : []),
  ).text;
}

// A function for each kind keeps every method within the JVM's limit on size.
function viewOfKind({ key, dimension, units }: DynamicKind): UnitTableView["kinds"][number] {
  const powers = Object.entries(dimension).map(([base, exponent]) => `${stringLiteral(base).text} to ${exponent}`);
  return { function: camelCase(`${key} units`), dimension: powers.join(", "), units: units.map(printDefinition) };
}

export function viewOfUnitTable(file: FileScope, dynamicName: string): UnitTableView {
  const { bases, kinds, phrases, groupedUnits } = dynamicUnitsOf(file.module.model);
  return {
    dynamicName,
    bases: bases.map(({ unit }) => stringLiteral(unit).text).join(", "),
    prefixes: prefixes.map((prefix) => {
      const spellings = [symbolsOfPrefix(prefix), namesOfPrefix(prefix)].map(listOfStrings);
      return call(
        "UnitPrefix",
        ...spellings,
        named("radix", atom(`${prefix.radix}`)),
        named("exponent", atom(`${prefix.exponent}`)),
      ).text;
    }),
    phrases: phrases.map(printPhrase),
    groupedUnits: groupedUnits.map((factors) => listOfStrings(factors).text),
    kinds: kinds.map(viewOfKind),
  };
}

/** The ways between a class and the dynamic one, if the module has that. */
export function declareCrossing(
  file: FileScope,
  owner: MeasureClass,
): { members: Declaration[]; companion: Declaration[] } {
  const { model } = file.module;
  if (model.dynamic === undefined) return { members: [], companion: [] };
  const { name } = model.dynamic;
  const { unit, spelling } = dynamicUnitsOf(model).crossingOf(owner);
  const [entry, text] = [entryOf(owner, unit), stringLiteral(spelling)];
  const amount: Code = method(atom("quantity"), owner.category === "point" ? "positionIn" : "differenceIn", text);
  return {
    members: [
      declare(
        `public fun toQuantity(): ${name}`,
        method(atom(name), owner.category === "point" ? "ofPosition" : "of", call("toDouble", entry), text),
        textDescriptions.toQuantity,
      ),
    ],
    companion: [
      declare(
        `public fun from(quantity: ${name}): ${owner.name}`,
        call("of", amount, entry),
        textDescriptions.fromQuantity,
      ),
    ],
  };
}
