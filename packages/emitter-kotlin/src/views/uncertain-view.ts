import {
  atom,
  type Body,
  type Code,
  call,
  describeRange,
  describeUncertainCall,
  describeUncertainClass,
  docComment,
  groupBy,
  itemAt,
  scalarTypes,
  standardNormal,
  textDescriptions,
  type UncertainOperation,
  type UncertainQuantity,
  uncertainDoubleName,
} from "@fixity/core";
import { printPlan } from "../plans/body.ts";
import type { FileScope } from "../scope.ts";
import { property } from "../syntax/code.ts";
import { stringLiteral } from "../syntax/literals.ts";
import { construct, printCall } from "./calls.ts";
import { arrange, type Declaration, declare } from "./declaration.ts";
import { declareExactText, interpolate, interpolateExactly, printFailure } from "./messages.ts";
import { hasReceiver, readValue } from "./operations.ts";
import { type SerializerView, viewOfSerializer } from "./serializer.ts";
import { declareReaders, declareWriters } from "./text.ts";

export interface UncertainView {
  readonly doc: readonly string[];
  readonly name: string;
  readonly valueType: string;
  /** The test that the uncertainty is negative. Null where it cannot be. */
  readonly isNegative: string | null;
  readonly notation: string;
  /** For plain numbers, which have no notation of their own. */
  readonly valueNotation: { readonly range: string } | null;
  readonly members: readonly Declaration[];
  readonly companion: readonly Declaration[];
  readonly topLevel: readonly Declaration[];
  readonly serializer: SerializerView | null;
}

const parts = "value, standardUncertainty";

function printBody(
  file: FileScope,
  { base, operands, inputs, plan, resultName }: UncertainOperation,
  codes: readonly Code[],
): Body | Code {
  const partOf = (index: number, part: "value" | "uncertainty"): Code => {
    const code = itemAt(codes, index);
    if (itemAt(operands, index).uncertainName === undefined) return code;
    return property(code, part === "value" ? "value" : "standardUncertainty");
  };
  const value = printCall(
    base,
    operands.map((_, index) => partOf(index, "value")),
  );
  const given = inputs.map(({ operand, part }) => ({
    code: partOf(operand, part),
    type: itemAt(operands, operand).type,
  }));
  if (plan === undefined) return call(resultName, value, ...given.map(({ code }) => code));
  return printPlan(plan, {
    file,
    readOperand: (index, view) => readValue(file, itemAt(given, index).code, itemAt(given, index).type, view),
    wrap: (raw) => call(resultName, value, construct(file, base.result, raw)),
    exception: (suspect) => {
      const texts = operands.map(({ type, uncertainName }, index) =>
        uncertainName === undefined
          ? interpolate(file, itemAt(codes, index), type)
          : interpolateExactly(itemAt(codes, index)),
      );
      return printFailure(file, base.result, atom(`"${describeUncertainCall(base, texts)}"`), { suspect });
    },
  });
}

const isMember = ({ base, operands }: UncertainOperation): boolean =>
  hasReceiver(base) && operands[0]?.uncertainName !== undefined;

function declareOperation(file: FileScope, operation: UncertainOperation): Declaration {
  const { base, operands, resultName } = operation;
  const types = operands.map(({ type, uncertainName }) => uncertainName ?? file.typeName(type));
  const skipped = hasReceiver(base) ? 1 : 0;
  const parameters = operands.map(({ name }, index) => `${name}: ${types[index]}`).slice(skipped);
  const receiver = hasReceiver(base) && !isMember(operation) ? `${types[0]}.` : "";
  const signature = `public ${base.form === "operator" ? "operator " : ""}fun ${receiver}${base.name}(${parameters.join(", ")}): ${resultName}`;
  const codes = operands.map(({ name }, index) => atom(index < skipped ? "this" : name));
  return declare(signature, printBody(file, operation, codes));
}

function declareStatistics(file: FileScope, valueType: string, isSigned: boolean): Declaration[] {
  file.module.routines.add(standardNormal);
  const sampled = isSigned
    ? "value + standardUncertainty * deviate"
    : "if (deviate < 0) value - standardUncertainty * -deviate else value + standardUncertainty * deviate";
  return [
    declare(
      "public val relativeUncertainty: Double get()",
      call(file.use("kotlin.math.abs"), atom("standardUncertainty / value")),
      textDescriptions.relativeUncertainty,
    ),
    declare(
      `public fun expandedUncertainty(k: Double = 2.0): ${valueType}`,
      atom("standardUncertainty * k"),
      textDescriptions.expandedUncertainty,
    ),
    declare(`public fun expandedUncertainty(k: Int): ${valueType}`, atom("standardUncertainty * k")),
    declare(
      `public fun sample(random: ${file.use("kotlin.random.Random")}): ${valueType}`,
      {
        statements: [`val deviate = ${standardNormal.name}(random.nextDouble(), random.nextDouble())`],
        value: atom(sampled),
      },
      textDescriptions.sample,
    ),
  ];
}

/** Without an `owner`, the class of uncertain plain numbers. */
export function viewOfUncertain(
  file: FileScope,
  owner: UncertainQuantity | undefined,
  operations: readonly UncertainOperation[],
): UncertainView {
  const [name, valueType] = owner === undefined ? [uncertainDoubleName, "Double"] : [owner.uncertain.name, owner.name];
  const type = owner?.storage.type ?? scalarTypes.float64;
  const isSigned = type.category === "float" || type.signed;
  const overloads = (wanted: boolean): Declaration[][] =>
    Array.from(
      groupBy(
        operations.filter((each) => isMember(each) === wanted),
        ({ base }) => base.name,
      ).values(),
      (group) => group.map((each) => declareOperation(file, each)),
    );
  const toText = [
    declare(
      "override fun toString(): String",
      atom(`Notation.toText(${parts}, null)`),
      textDescriptions.uncertainToString,
    ),
    ...(owner === undefined
      ? []
      : [
          declare(
            `public fun toString(unit: ${owner.kind.enumName}): String`,
            atom(`Notation.toText(${parts}, unit.ordinal)`),
          ),
          declareExactText(parts),
        ]),
  ];
  file.module.helpers.add("UncertainNotation").add("FloatCodec");
  const { format, parse } = textDescriptions.uncertain;
  return {
    doc: docComment(...describeUncertainClass(owner)),
    name,
    valueType,
    isNegative: isSigned ? `standardUncertainty < ${owner === undefined ? "0" : `${valueType}.ZERO`}` : null,
    notation: owner === undefined ? "ValueNotation" : `${valueType}.Notation`,
    valueNotation: owner === undefined ? { range: stringLiteral(describeRange(type)).text } : null,
    members: arrange(
      declareStatistics(file, valueType, isSigned),
      ...overloads(true),
      toText,
      declareWriters(file, parts, owner?.kind.enumName, format),
    ),
    companion: arrange(declareReaders(file, name, parse)),
    topLevel: arrange(...overloads(false)),
    serializer: viewOfSerializer(
      file,
      name,
      `${name}.Notation.jsonKeys`,
      `${name}.Notation.toFields(it.value, it.standardUncertainty)`,
    ),
  };
}
