import type { ValueClass } from "@fixity/core";
import {
  type Code,
  call,
  code,
  type Declaration,
  docComment,
  isFixedPoint,
  type Lines,
  type Member,
  type Parameter,
  type Piece,
  statementsOf,
} from "@fixity/core/emit";
import { stringLiteral } from "../syntax/expressions.ts";
import type { Speller } from "../terms/speller.ts";
import { spellStatements } from "../terms/statements.ts";
import { machineFor, type Variant } from "../variants.ts";
import { rangeChecks } from "./operand-checks.ts";

// What a method and a function have in common.

export function declareParameter(speller: Speller, name: string, type: Piece, parameter: Parameter): Code {
  const given = parameter.fallback ?? parameter.implied;
  const ending = parameter.type.category === "options" ? " = {}" : given ? code` = ${speller.spell(given)}` : "";
  return code`${name}: ${type}${ending}`;
}

export const isBulkStep = ({ step }: Member): boolean => step !== undefined && step.reach !== "one";

/** An error calls the member by its `label`. */
export function bodyOf(speller: Speller, variant: Variant<Member>, operands: readonly Code[], label: string): Lines[] {
  const { scope } = speller;
  const body = variant.member.body();
  const statements = statementsOf(body, machineFor(variant.takesWholeNumber));
  const refuse = (unit: Code): Code => call(scope.helper("wrongOperand"), stringLiteral(label), unit);
  const checks = body.body === "plan" ? rangeChecks(scope, variant, operands) : [];
  const held = isBulkStep(variant.member) ? speller.holdRaws(variant.member.parameters) : [];
  return [...checks, ...held, ...spellStatements(speller, statements, refuse)];
}

/** Whether values of the type compare with each other. */
export const isOrdered = ({ type, members }: Declaration): boolean =>
  members.some(({ name, parameters }) => name === "compareTo" && parameters.every((each) => each.type === type));

export const docOfCompare: Lines = docComment("-1, 0 or 1, in the form that `sort` takes.");

export const docOfRaw = ({ storage }: ValueClass): Lines =>
  docComment(isFixedPoint(storage) ? "The number of steps." : "The same as `value`.");

/** Whether it runs in users' loops. */
export const isHot = ({ role, joint }: Member): boolean => role === "operator" || joint !== undefined;
