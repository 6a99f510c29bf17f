import { evaluatePlan, isClass, type Operation, type Scalar, type ValueClass, type ValueType } from "@fixity/core";
import { isFloatBacked, itemAt, scalarTypes } from "@fixity/core/emit";
import {
  describeUncertainCallParts,
  evaluateUncertainty,
  type Lift,
  standardNormal,
  type UncertainMeasure,
  uncertaintyTypeOf,
} from "@fixity/core/internal";
import { cannotHold, operandText } from "../reference/messages.ts";
import { referenceOf } from "../reference/notation.ts";
import { formatUncertain, type Pair, uncertainText, withoutOffset } from "../reference/uncertain-notation.ts";
import { pick } from "../sampling.ts";
import { badArgument, type Case, type Chain, type Term, unreadable } from "./call.ts";
import { type Computed, compute, operationOf } from "./operations.ts";
import { asAnswered, asPassed, type Subject } from "./subject.ts";
import { amountNear, drawStyle } from "./text-cases.ts";

function drawPair(subject: Subject, type: ValueType): Pair {
  const uncertainty = subject.draw(type);
  if (typeof uncertainty === "number") return [subject.draw(type), Math.abs(uncertainty)];
  // The lowest integer has no negation.
  return [subject.draw(type), uncertainty < 0n ? ~uncertainty : uncertainty];
}

/** A part of what a call gives, or else the failure of the call. */
function partCase(part: Chain, type: ValueType, outcome: Computed): Case {
  if ("failure" in outcome) return [part, outcome];
  return isClass(type) ? [part.raw(), asPassed(type.storage.type, outcome.value)] : [part, outcome.value];
}

/** The raw values of both parts of what a call gives. */
function partCases(result: Chain, type: ValueType, [value, uncertainty]: Pair): Case[] {
  return [
    partCase(result.value(), type, { value }),
    partCase(result.standardUncertainty(), type, { value: uncertainty }),
  ];
}

function uncertaintyOf(lift: Lift, raws: readonly (readonly Scalar[])[]): Computed {
  const { base, operands, slopes } = lift;
  const outcome = evaluateUncertainty(lift, raws);
  if ("value" in outcome) return { value: outcome.value };
  const texts = operands.map(({ type }, index) =>
    itemAt(raws, index)
      .map((raw, part) => operandText(part === 0 ? type : uncertaintyTypeOf(type), raw))
      .join(" ± "),
  );
  const computed = slopes ? "the uncertainty" : describeUncertainCallParts(base, texts).join("");
  return {
    failure: "fixedPoint",
    message: cannotHold(uncertaintyTypeOf(base.result), computed, outcome.isForNaN === true),
  };
}

export function propagationCases(subject: Subject, name: string, operation: Lift): Case[] {
  const { base, operands, slopes } = operation;
  return Array.from({ length: Math.ceil(subject.count / 4) }).flatMap((): Case[] => {
    const raws = operands.map(({ type, uncertainName }) =>
      uncertainName === undefined ? [subject.draw(type)] : drawPair(subject, type),
    );
    const given = operands.map(({ type, uncertainName }, index): Term | Chain => {
      const parts = itemAt(raws, index);
      if (uncertainName === undefined) return subject.operandOf(type, itemAt(parts, 0));
      return subject.uncertainOf(uncertainName, type, parts);
    });
    const result = subject.classNamed(name, "uncertainty").operate(base.name, ...given);
    const { owner } = base;
    const values = raws.map((parts) => itemAt(parts, 0));
    const value = isClass(owner) ? compute(base as Operation, values) : evaluatePlan(base.plan, values);
    const uncertainty = uncertaintyOf(operation, raws);
    // A tracked uncertainty is computed when it is read, and any other before the value.
    const failure = (slopes ? [value] : [uncertainty, value]).find((each) => "failure" in each);
    return [
      partCase(result.value(), base.result, failure ?? value),
      partCase(result.standardUncertainty(), base.result, failure ?? uncertainty),
    ];
  });
}

const spreadClassOf = (owner: UncertainMeasure): ValueClass => (owner.category === "point" ? owner.difference : owner);

function sampleOf(owner: UncertainMeasure, [value, uncertainty]: Pair, uniforms: readonly number[]): Computed {
  const [{ name, storage }, spread] = [owner, spreadClassOf(owner)];
  const outcome = evaluatePlan(standardNormal.plan, uniforms);
  const deviate = "value" in outcome ? Number(outcome.value) : Number.NaN;
  const subtracts = deviate < 0 && storage.type.category === "integer" && !storage.type.signed;
  const offset = compute(operationOf(spread, `times(${spread.name}, float64)`), [
    uncertainty,
    subtracts ? -deviate : deviate,
  ]);
  if ("failure" in offset) return offset;
  return compute(operationOf(owner, `${subtracts ? "minus" : "plus"}(${name}, ${spread.name})`), [value, offset.value]);
}

export function statisticsCases(subject: Subject, owner: UncertainMeasure): Case[] {
  const [{ storage, uncertain }, spread] = [owner, spreadClassOf(owner)];
  const { name } = spread;
  const [times, div] = [operationOf(spread, `times(${name}, float64)`), operationOf(spread, `div(${name}, ${name})`)];
  const cases = Array.from({ length: Math.ceil(subject.count / 2) }).flatMap((): Case[] => {
    const [pair, other] = [drawPair(subject, owner), drawPair(subject, owner)];
    const [value, uncertainty] = pair;
    const measured = subject.uncertainOf(uncertain.name, owner, pair);
    const ratio = compute(div, [uncertainty, value]);
    const uniforms = [subject.random(), subject.random()];
    const isSame = pair.every((raw, index) => Object.is(raw, other[index]));
    return [
      ...partCases(measured, owner, pair),
      ...(owner === spread
        ? [[measured.relativeUncertainty(), "value" in ratio ? Math.abs(Number(ratio.value)) : ratio] as const]
        : []),
      [measured.expandedUncertainty().raw(), asAnswered(storage.type, compute(times, [uncertainty, 2]))],
      [measured.expandedUncertainty(2.5).raw(), asAnswered(storage.type, compute(times, [uncertainty, 2.5]))],
      [measured.sample(...uniforms).raw(), asAnswered(storage.type, sampleOf(owner, pair, uniforms))],
      [measured.equals(subject.uncertainOf(uncertain.name, owner, pair)), true],
      [measured.equals(subject.uncertainOf(uncertain.name, owner, other)), isSame],
    ];
  });
  if (storage.type.category === "integer" && !storage.type.signed) return cases;
  const negative = isFloatBacked(storage) ? -1 : -1n;
  const reference = referenceOf(spread);
  const given = subject.module.text === false ? reference.exactText(negative) : reference.format(negative, {});
  const message = `A standard uncertainty cannot be negative, as ${given} is`;
  return [...cases, [subject.uncertainOf(uncertain.name, owner, [negative, negative]), badArgument(message)]];
}

/** Without an `owner`, for the class of uncertain plain numbers. */
export function uncertainTextCases(subject: Subject, name: string, owner: UncertainMeasure | undefined): Case[] {
  const [Class, reference, type] = [
    subject.classNamed(name, "uncertainty"),
    referenceOf(owner),
    owner ?? scalarTypes.float64,
  ];
  return Array.from({ length: Math.ceil(subject.count / 2) }).flatMap((): Case[] => {
    const pair = drawPair(subject, type);
    const measured = subject.uncertainOf(name, type, pair);
    const [style, choices] = drawStyle(subject, reference, true);
    const scale = pick(reference.scales, subject.random);
    const entry = subject.entryOf(owner, scale.unit);

    const value = amountNear(subject, reference, pair[0], scale);
    // Half a step below zero would be negative.
    const uncertainty = amountNear(subject, reference, pair[1] === 0n ? 1n : pair[1], withoutOffset(scale));
    // An exponent on the uncertainty alone could be meant for both.
    const padding = uncertainty.text.includes("e") && !value.text.includes("e") ? "e0" : "";
    const [numbers, symbol] = [`${value.text}${padding} ± ${uncertainty.text}`, scale.unit?.symbol ?? ""];
    const text = pick([`${numbers} ${symbol}`, `(${numbers}) ${symbol}`], subject.random).trim();
    const parsed: Case[] =
      value.read === undefined || uncertainty.read === undefined
        ? [[Class.parse(text), unreadable(text, name, `it is out of the range, ${reference.range}`)]]
        : partCases(Class.parse(text), type, [value.read, uncertainty.read]);
    return [
      [measured.toString(), uncertainText(reference, pair)],
      [entry === undefined ? measured.toString() : measured.toString(entry), uncertainText(reference, pair, scale)],
      [measured.format(choices), formatUncertain(reference, pair, style)],
      [measured.toJSON(), reference.json(...pair)],
      ...partCases(Class.fromJSON(reference.json(...pair)), type, pair),
      ...parsed,
    ];
  });
}
