import {
  atom,
  describeRange,
  describeUncertainClass,
  docComment,
  scalarTypes,
  standardNormal,
  textDescriptions,
  type UncertainOperation,
  type UncertainQuantity,
  uncertainDoubleName,
} from "@fixity/core";
import type { FileScope } from "../scope.ts";
import { stringLiteral } from "../syntax/code.ts";
import { declare, type Member } from "./member.ts";
import { declareExactText, declareOverflow } from "./messages.ts";
import { declareReaders, declareWriters, type TextSubject } from "./text.ts";
import { declareUncertainOperations } from "./uncertain-operations.ts";

export interface UncertainView {
  readonly doc: readonly string[];
  readonly name: string;
  readonly valueType: string;
  /** The test that the constructor's operands are of another type. */
  readonly isWrong: string;
  /** Follows a value to give its raw value. */
  readonly raw: string;
  readonly notation: string;
  /** For plain numbers, which have no notation of their own. */
  readonly valueNotation: { readonly range: string } | null;
  readonly members: readonly Member[];
  readonly functions: readonly Member[];
}

const parts = ["value", "standardUncertainty"] as const;

function declareStatistics(file: FileScope, owner: UncertainQuantity | undefined): Member[] {
  const valueType = owner?.name ?? "number";
  const apply = (left: string, name: string, symbol: string, right: string): string =>
    owner === undefined ? `${left} ${symbol} ${right}` : `${left}.${name}(${right})`;
  const scaled = (factor: string): string => apply("this.standardUncertainty", "times", "*", factor);
  const isUnsigned = owner?.storage.type.category === "integer" && !owner.storage.type.signed;
  const relative = file.builtIn("Math.abs", atom(apply("this.standardUncertainty", "div", "/", "this.value")));
  return [
    declare("get relativeUncertainty(): number", relative, textDescriptions.relativeUncertainty),
    declare(`expandedUncertainty(k = 2): ${valueType}`, atom(scaled("k")), textDescriptions.expandedUncertainty),
    declare(
      `sample(random: () => number): ${valueType}`,
      [
        `const deviate = ${file.routine(standardNormal, atom("random()"), atom("random()")).text};`,
        ...(isUnsigned ? [`if (deviate < 0) return this.value.minus(${scaled("-deviate")});`] : []),
        `return ${apply("this.value", "plus", "+", scaled("deviate"))};`,
      ],
      `${textDescriptions.sample} Each must be from 0 up to 1.`,
    ),
  ];
}

function declareEquals(file: FileScope, name: string, owner: UncertainQuantity | undefined): Member {
  const isSame = parts.map((part) =>
    owner === undefined
      ? file.builtIn("Object.is", atom(`this.${part}`), atom(`other.${part}`)).text
      : `this.${part}.equals(other.${part})`,
  );
  return declare(`equals(other: ${name}): boolean`, [
    `if (!(other instanceof ${name})) return false;`,
    `return ${isSame.join(" && ")};`,
  ]);
}

/** Without an `owner`, the class of uncertain plain numbers. */
export function viewOfUncertain(
  file: FileScope,
  owner: UncertainQuantity | undefined,
  operations: readonly UncertainOperation[],
): UncertainView {
  const [name, valueType] =
    owner === undefined ? [uncertainDoubleName, "number"] : [owner.uncertain.name, file.value(owner.name).text];
  const raw = owner === undefined ? "" : ".raw";
  const notation = owner === undefined ? "valueNotation" : `${valueType}.notation`;
  const subject: TextSubject = {
    name,
    measure: owner,
    notation: "notation()",
    raws: parts.map((part) => `this.${part}${raw}`).join(", "),
    fields: {
      value: `notation().toStored(this.value${raw})`,
      uncertainty: `notation().toStored(this.standardUncertainty${raw})`,
    },
    wrap: (read) => (owner === undefined ? `new ${name}(...${read})` : `${name}.ofRaws(...${read})`),
    descriptions: textDescriptions.uncertain,
  };
  const rawType = owner === undefined ? "" : `${valueType}["raw"]`;
  const ofRaws = declare(
    `private static ofRaws(value: ${rawType}, uncertainty: ${rawType}): ${name}`,
    atom(`new ${name}(${valueType}.ofValidRaw(value), ${valueType}.ofValidRaw(uncertainty))`),
  );
  const unit = owner === undefined ? "" : `unit?: ${file.type(owner.kind.enumName)}`;
  const toText = declare(
    `toString(${unit}): string`,
    atom(`notation().toText(${subject.raws}${unit && ", unit"})`),
    textDescriptions.uncertainToString,
  );
  const helpers = ["UncertainNotation", "lazily", "notPrimitive", "printAsText", "wrongOperand"];
  for (const helper of owner === undefined ? [...helpers, "UnitNotation", "floatCodec"] : helpers)
    file.helperValue(helper);
  const members = [
    ...declareReaders(file, subject),
    ...(owner === undefined ? [] : [ofRaws]),
    ...declareStatistics(file, owner),
    ...declareUncertainOperations(file, name, operations),
    declareEquals(file, name, owner),
    toText,
    declareExactText(`notation().toExactText(${subject.raws})`),
    ...declareWriters(file, subject),
  ];
  return {
    doc: docComment(...describeUncertainClass(owner)),
    name,
    valueType,
    isWrong: parts
      .map((part) => (owner === undefined ? `typeof ${part} !== "number"` : `${part}?.constructor !== ${valueType}`))
      .join(" || "),
    raw,
    notation,
    valueNotation: owner === undefined ? { range: stringLiteral(describeRange(scalarTypes.float64)).text } : null,
    members,
    functions: Array.from(file.overflowing, (type) => declareOverflow(file, type)),
  };
}
