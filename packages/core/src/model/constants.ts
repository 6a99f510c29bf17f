import { includes } from "../numeric/bounds.ts";
import { Factor } from "../numeric/factor.ts";
import { isInRange, nearestRaw } from "../plan/storage.ts";
import { heldConstantsOf } from "./listed-constants.ts";
import { type Constant, hasValue, type MeasureClass, type NumberClass, type ValueClass } from "./model.ts";

/** The constant whose raw value is 0. */
export function zeroNameOf({ category }: ValueClass): string {
  return category === "point" ? "ORIGIN" : "ZERO";
}

export function constantsOf(owner: ValueClass): Constant[] {
  const { type } = owner.storage;
  const isFloat = type.category === "float";
  const listed = hasValue(owner) ? heldConstantsOf(owner) : [];
  const ofUnits = owner.category === "number" || owner.category === "point" ? [] : unitConstants(owner);
  return [
    { name: zeroNameOf(owner), raw: isFloat ? 0 : 0n, description: undefined },
    ...(owner.category === "number" ? [{ name: "ONE", raw: owner.storage.oneValue, description: undefined }] : []),
    { name: "MIN_VALUE", raw: isFloat ? -type.max : type.min, description: "The lowest finite value." },
    { name: "MAX_VALUE", raw: type.max, description: "The highest finite value." },
    ...(owner.category === "number" ? piOf(owner) : []),
    ...ofUnits.filter(({ name }) => listed.every((each) => each.name !== name)),
    ...listed,
  ];
}

function piOf({ storage: { type, oneValue }, surroundings }: NumberClass): Constant[] {
  const raw = Factor.parse("pi").times(Factor.ratio(oneValue)).toRational().round();
  const isOffered = includes(type, raw) && !surroundings.classNames.has("PI");
  return isOffered ? [{ name: "PI", raw, description: "π, to the nearest step." }] : [];
}

/** One of each unit, where that is neither zero nor out of range. */
function unitConstants({ kind, storage: { type, step } }: MeasureClass): Constant[] {
  return kind.units.flatMap((unit) => {
    const steps = unit.size.over(step);
    const raw = nearestRaw(type, steps.toRational());
    if (Number(raw) === 0 || !isInRange(type, raw)) return [];
    const rounded = type.category === "integer" && !steps.isWhole;
    return [{ name: unit.constant, raw, description: `One ${unit.name}${rounded ? ", to the nearest step" : ""}.` }];
  });
}
