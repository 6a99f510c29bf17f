import { findKind } from "../catalog/catalog.ts";
import { camelCase } from "../catalog/names.ts";
import type { Unit } from "../catalog/unit.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { planFromUnit, planToUnit } from "../plan/units.ts";
import { hasValue, type MeasureClass } from "./model.ts";
import { type OperationSpec, plainNumberTypes } from "./operation-list.ts";

const { float64 } = scalarTypes;

export function* unitOperations(self: MeasureClass): Iterable<OperationSpec> {
  const { storage, kind } = self;
  const number = hasValue(self) ? self.number : undefined;
  for (const unit of kind.units) {
    const { size, zero } = unit;
    const of = { form: "fromUnit", name: "of", unit } as const;
    for (const plain of plainNumberTypes)
      yield { ...of, operands: [plain], plan: () => planFromUnit(storage, plain, size, zero) };
    if (number !== undefined) {
      const { type, step } = number.storage;
      yield { ...of, operands: [number], plan: () => planFromUnit(storage, type, size.times(step), zero) };
    }
    yield {
      form: "toUnit",
      name: "toDouble",
      unit,
      operands: [self],
      result: float64,
      plan: () => planToUnit(storage, size, zero),
    };
  }
  if (!kind.hasImplicitUnit) return;
  const { size, plural } = kind.baseUnit;
  const description = `The amount in ${plural}.`;
  yield {
    form: "method",
    name: "toDouble",
    operands: [self],
    result: float64,
    description,
    plan: () => planToUnit(storage, size),
  };
}

/** Whether every class of the kind has the unit, whatever the config says. */
export function isDefaultUnit({ kind }: MeasureClass, unit: Unit): boolean {
  return findKind(kind.id)?.units.some(({ constant }) => constant === unit.constant) ?? false;
}

/** The name that turns a plain number into this unit of the class, if it has one. */
export function extensionOf(owner: MeasureClass, unit: Unit): string | undefined {
  return owner.hasExtensions ? unit.extension : undefined;
}

/** The name of the class's own function for this unit, as in `Angle.degrees(90)`. Only an angle has any. */
export function factoryOf(owner: MeasureClass, unit: Unit): string | undefined {
  if (owner.category !== "angle" || !isDefaultUnit(owner, unit)) return undefined;
  return camelCase(unit.constant.toLowerCase());
}
