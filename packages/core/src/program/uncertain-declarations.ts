import { crossesOver } from "../model/dynamic-units.ts";
import { heldConstantsOf } from "../model/listed-constants.ts";
import { type Module, storageOf, type ValueType } from "../model/model.ts";
import { describeUncertainClass, textDescriptions } from "../model/text-descriptions.ts";
import {
  liftsOf,
  type UncertainMeasure,
  uncertainDoubleName,
  uncertainMeasuresOf,
  uncertaintyTypeOf,
} from "../model/uncertain-operations.ts";
import { groupBy, itemAt } from "../numeric/lists.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { asJointPlan } from "../plan/joint-plan.ts";
import { planRoundedUncertainty } from "../plan/propagation.ts";
import { failureOf, giving } from "./bodies.ts";
import { byteMembersOf } from "./byte-members.ts";
import { methodOf } from "./callees.ts";
import { uncertainCrossingMembersOf } from "./dynamic-declaration.ts";
import { plainNotationTable } from "./notation-tables.ts";
import type { CompositeDeclaration, Formats, Member } from "./program.ts";
import { inReadingOrder } from "./reading-order.ts";
import type { Term } from "./terms.ts";
import * as terms from "./terms.ts";
import { exactTextMember, textMembersOf, uncertainToStringMembersOf } from "./text-members.ts";
import { type CompositeType, type DynamicType, plainTypes } from "./types.ts";
import { liftedMembersOf, statisticsOf } from "./uncertain-members.ts";

const { float64 } = scalarTypes;

export const uncertainJsonKeys: readonly string[] = ["value", "uncertainty"];

interface Context extends Formats {
  readonly module: Module;
  readonly dynamic: DynamicType | undefined;
}

function compositeOf(name: string, type: ValueType): CompositeType {
  const fields = [
    { name: "value", type },
    { name: "standardUncertainty", type: uncertaintyTypeOf(type) },
  ];
  return { category: "composite", name, fields };
}

function refusalOfNegatives(type: CompositeType): CompositeDeclaration["refusal"] {
  const given = terms.parameter(1, itemAt(type.fields, 1).type);
  const raw = terms.rawOf(given);
  const text: Term = { term: "notation", type: plainTypes.text, owner: type, method: "partToText", operands: [given] };
  return {
    when: terms.binary(raw, "less", terms.number(0, raw.type)),
    message: terms.message(["A standard uncertainty cannot be negative, as ", text, " is"]),
  };
}

function constantMembersOf(type: CompositeType, measure: UncertainMeasure, isCorrelated: boolean): Member[] {
  const scalar = measure.storage.type;
  return heldConstantsOf(measure).map(({ name, description, raw, rawUncertainty, listed }) => {
    const value = terms.wrap(measure, terms.number(raw, scalar));
    const input = terms.construct(
      type,
      value,
      terms.wrap(uncertaintyTypeOf(measure), terms.number(rawUncertainty, scalar)),
    );
    const body = giving(isCorrelated ? terms.helper("constantInput", type, input, terms.text(listed.name)) : input);
    return { owner: type, role: "constant", name, parameters: [], result: type, doc: description, body: () => body };
  });
}

/** What the class that tracks correlations asks of each that extends it. */
function roundingMember(type: CompositeType, part: ValueType): Member {
  const result = uncertaintyTypeOf(part);
  return {
    ...methodOf(type, "uncertaintyOf", result, { name: "raw", type: float64 }),
    isInternal: true,
    overrides: true,
    body: () => ({
      body: "plan",
      plan: asJointPlan(planRoundedUncertainty(storageOf(part))),
      inputs: [terms.parameter(1, float64)],
      result: (raws) => terms.wrap(result, itemAt(raws, 0)),
      failure: (suspect) => failureOf(result, terms.text("the uncertainty"), suspect),
    }),
  };
}

/** Without a `measure`, the class of uncertain plain numbers. */
function declare(
  type: CompositeType,
  measure: UncertainMeasure | undefined,
  operations: readonly Member[],
  { module, dynamic, hasText, hasBytes }: Context,
): CompositeDeclaration {
  const part = measure ?? float64;
  const { type: scalar, step } = storageOf(part);
  const isSigned = scalar.category === "float" || scalar.signed;
  const { isCorrelated = false } = module;
  const exactText = exactTextMember(type);
  return {
    declares: "composite",
    type,
    doc: describeUncertainClass(measure, isCorrelated),
    members: inReadingOrder([
      ...operations,
      ...statisticsOf(type, part, isSigned),
      ...(measure ? constantMembersOf(type, measure, isCorrelated) : []),
      ...(measure && dynamic && crossesOver(measure) ? uncertainCrossingMembersOf(dynamic, type) : []),
      ...uncertainToStringMembersOf(type, measure),
      ...(hasText ? textMembersOf(type, measure, uncertainJsonKeys, textDescriptions.uncertain) : []),
      ...(hasBytes ? byteMembersOf(type) : []),
      exactText,
      ...(isCorrelated ? [roundingMember(type, part)] : []),
    ]),
    refusal: isSigned ? refusalOfNegatives(type) : undefined,
    ...(isCorrelated && { correlation: { step: step.toNumber() } }),
    exactText,
    notation: {
      runtimeClass: hasText ? "UncertainNotation" : "UncertainWriter",
      through: measure ?? plainNotationTable(hasText),
    },
  };
}

export function declareUncertainClasses(context: Context): CompositeDeclaration[] {
  const measures = uncertainMeasuresOf(context.module);
  if (measures.length === 0) return [];
  const plain = compositeOf(uncertainDoubleName, float64);
  const types = new Map(measures.map((owner) => [owner.uncertain.name, compositeOf(owner.uncertain.name, owner)]));
  const typeNamed = (name = ""): CompositeType => types.get(name) ?? plain;
  const lifts = groupBy(liftsOf(context.module), ({ owner }) => owner);
  return [...measures, undefined].map((owner) => {
    const type = typeNamed(owner?.uncertain.name);
    const members = (lifts.get(owner) ?? []).flatMap((each) => liftedMembersOf(type, each, typeNamed));
    return declare(type, owner, members, context);
  });
}
