import type { Unit } from "../catalog/unit.ts";
import { smallAmountText } from "../numeric/number-text.ts";
import type { Scalar } from "../numeric/scalar-types.ts";
import { isFixedPoint } from "../plan/storage.ts";
import { amountUnlessZero, decimalsForStep, evaluateText, planUnitText, type UnitTextPlan } from "../plan/text.ts";
import { instantTextOf, isInstant } from "./instants.ts";
import type { MeasureClass, ValueClass } from "./model.ts";

/** What `toString` puts between an amount and the unit: a name needs a space, and a symbol has none. */
export function gapOf({ lacksSymbol }: Unit): string {
  return lacksSymbol ? " " : "";
}

/** What follows an amount in `format` and in a message: a space and the symbol, but no space before a raised sign. */
export function suffixOf({ symbol }: Unit): string {
  return ["°", "′", "″"].includes(symbol) ? symbol : ` ${symbol}`;
}

/** How a class rounds an amount of a unit for `toString`. */
export function textPlanOf({ kind, storage }: MeasureClass, unit: Unit): UnitTextPlan {
  const followsStep = kind.decimalsFollowStep && isFixedPoint(storage);
  const decimals = followsStep ? decimalsForStep(storage.step.over(unit.size)) : (unit.decimals ?? kind.decimals);
  return planUnitText(storage, unit.size, decimals, unit.zero);
}

/** What `toString` gives for a raw value. `decimals` is the `maximumFractionDigits` of an angle. */
export function textOf(owner: ValueClass, raw: Scalar, unit?: Unit, decimals?: number): string {
  if (owner.category === "number") return evaluateText({ style: "shortest", oneValue: owner.storage.oneValue }, raw);
  const instant = isInstant(owner) && unit === undefined ? instantTextOf(owner, raw) : undefined;
  if (instant !== undefined) return instant;
  const shownUnit = unit ?? owner.displayUnit;
  const plan = textPlanOf(owner, shownUnit);
  const digits = evaluateText(plan.style === "trimmed" ? { ...plan, decimals: decimals ?? plan.decimals } : plan, raw);
  const mayHideAmount = !owner.kind.roundsToZero && /^[0.]+$/.test(digits);
  const hidden = mayHideAmount ? amountUnlessZero(owner.storage, raw, shownUnit.size, shownUnit.zero) : undefined;
  return `${hidden === undefined ? digits : smallAmountText(hidden)}${gapOf(shownUnit)}${shownUnit.symbol}`;
}
