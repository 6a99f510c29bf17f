import type { ListedConstant } from "../config/constants.ts";
import { byteCountName, classConstants } from "../config/generated-names.ts";
import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { type Factor, isSameFactor } from "../numeric/factor.ts";
import { groupBy } from "../numeric/lists.ts";
import { readableText } from "../numeric/number-text.ts";
import type { Scalar } from "../numeric/scalar-types.ts";
import { isFixedPoint, isFloatBacked, isInRange, nearestRaw, type Storage } from "../plan/storage.ts";
import { type Constant, hasValue, type Module, type PointClass, type QuantityClass } from "./model.ts";

type Holder = QuantityClass | PointClass;

/** A constant that rounding changes by more than this part is another number. */
const mostError = 0.01;

const rawOf = ({ type, step }: Storage, amount: Factor): Scalar => nearestRaw(type, amount.over(step).toRational());

/** Completes "…, which". Nothing if the class holds it. */
function whyNotHeld({ category, storage }: Holder, { value, uncertainty }: ListedConstant): string | undefined {
  const { type, step } = storage;
  const [raw, steps] = [rawOf(storage, value), value.over(step).toNumber()];
  if (!isInRange(type, raw) || (uncertainty !== undefined && !isInRange(type, rawOf(storage, uncertainty))))
    return "is out of its range";
  const isClose = value.rational.numerator === 0n || Math.abs(Number(raw) / steps - 1) <= mostError;
  return isClose || category === "point" ? undefined : "is too small for its steps";
}

/** With the raw value of its standard uncertainty, which is 0 if it is exact. */
export interface HeldConstant extends Constant {
  readonly rawUncertainty: Scalar;
  readonly listed: ListedConstant;
}

/** The listed constants that a class can hold. */
export function heldConstantsOf(owner: Holder): HeldConstant[] {
  const { storage, constants = [] } = owner;
  return constants
    .filter((listed) => whyNotHeld(owner, listed) === undefined)
    .map((listed) => {
      const { name, constant, value, uncertainty, equals } = listed;
      const isRounded = isFixedPoint(storage) && !value.over(storage.step).isWhole;
      const source = uncertainty === undefined ? "" : ", as CODATA 2022 gives it";
      const summary = equals === undefined ? `The ${name}${source}` : `${name}: \`${equals.replace(/[`*\s]+/g, " ")}\``;
      return {
        name: constant,
        raw: rawOf(storage, value),
        rawUncertainty: uncertainty ? rawOf(storage, uncertainty) : isFloatBacked(storage) ? 0 : 0n,
        description: `${summary}${isRounded ? ", to the nearest step" : ""}.`,
        listed,
      };
    });
}

function refusalOfUnheld(listed: ListedConstant, owner: Holder): Diagnostic {
  const { name, oneUnit, number, storage } = owner;
  const amount = `${readableText(listed.value.over(oneUnit.size).toRational())} ${oneUnit.symbol}`;
  const message = `${quote(name)} cannot hold ${quote(listed.name)}, since ${amount} ${whyNotHeld(owner, listed)}.`;
  const wider = storage.type.name === "float64" ? "" : ', or add a class of its kind with "floatType": "Double"';
  const hint = `Give ${quote(name)} another \`oneUnit\`${number ? ` or ${quote(number.name)} another \`oneValue\`` : ""}${wider}.`;
  return errorAt(listed.location, "out-of-range", message, hint);
}

function* checkNames(owner: Holder): Iterable<Diagnostic> {
  const taken = new Set([...classConstants, byteCountName]);
  for (const { name, listed } of heldConstantsOf(owner)) {
    const unit = owner.category === "point" ? undefined : owner.kind.units.find(({ constant }) => constant === name);
    if (taken.has(name) || (unit !== undefined && !isSameFactor(unit.size, listed.value))) {
      const message = `${quote(owner.name)} has a constant ${quote(name)} already.`;
      yield errorAt(listed.location, "duplicate-name", message, "List it once, or give it another `name`.");
    }
    taken.add(name);
  }
}

/** Each listed constant needs a class that can hold it, and a name of its own there. */
export function* checkConstants({ classes }: Module): Iterable<Diagnostic> {
  const holders = classes.filter(hasValue);
  const offers = holders.flatMap((owner) => (owner.constants ?? []).map((listed) => ({ owner, listed })));
  for (const [listed, [first, ...others]] of groupBy(offers, ({ listed }) => listed)) {
    if (first && [first, ...others].every(({ owner }) => whyNotHeld(owner, listed)))
      yield refusalOfUnheld(listed, first.owner);
  }
  for (const owner of holders) yield* checkNames(owner);
}
