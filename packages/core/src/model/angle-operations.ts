import { scalarTypes } from "../numeric/scalar-types.ts";
import { planAngleLerp, planAngleProduct, planAngleQuotient } from "../plan/angle-arithmetic.ts";
import { planFixedWave } from "../plan/trigonometry.ts";
import type { AngleClass, NumberClass, ValueClass } from "./model.ts";
import type { OperationSpec } from "./operation-list.ts";

/** What angles and number classes do with each other, so that neither needs a float. */
export function* angleOperations(self: ValueClass): Iterable<OperationSpec> {
  const { numbers, angles } = self.surroundings;
  if (self.category === "angle") yield* ofAngle(self, angles.includes(self) ? numbers : []);
  if (self.category !== "number" || !numbers.includes(self)) return;
  for (const angle of angles) yield* ofNumber(self, angle);
}

const toNearest = "rounded to the nearest step.";

function* ofAngle(self: AngleClass, numbers: readonly NumberClass[]): Iterable<OperationSpec> {
  const { storage } = self;
  for (const fraction of [...numbers, scalarTypes.float32, scalarTypes.float64]) {
    // As a function, it could make a call of a program's own `lerp` ambiguous.
    yield {
      form: "method",
      name: "lerp",
      operands: [self, self, fraction],
      operandNames: ["left", "other", "t"],
      description: `The fraction \`t\` of the short way to \`other\`, ${toNearest} Half a turn goes clockwise.`,
      isGained: true,
      plan: () => planAngleLerp(storage, "storage" in fraction ? fraction.storage : undefined),
    };
  }
  for (const number of self.allowsDivision ? numbers : []) {
    const common = { form: "operator", operands: [self, number] } as const;
    yield {
      ...common,
      name: "times",
      description: `The product, ${toNearest}`,
      plan: () => planAngleProduct(storage, number.storage, 1),
    };
    yield {
      ...common,
      name: "div",
      description: `The quotient, ${toNearest}`,
      plan: () => planAngleQuotient(storage, number.storage),
    };
  }
}

function* ofNumber(self: NumberClass, angle: AngleClass): Iterable<OperationSpec> {
  const { storage } = self;
  for (const [name, wave] of [
    ["sin", "sine"],
    ["cos", "cosine"],
    ["tan", "tangent"],
  ] as const) {
    const remark = wave === "tangent" ? " Where the cosine is 0, it counts as an infinity." : "";
    yield {
      form: "factory",
      name,
      operands: [angle],
      operandNames: ["angle"],
      description: `The ${wave}, ${toNearest}${remark}`,
      isGained: true,
      plan: () => planFixedWave(storage, angle.storage.type, wave),
    };
  }
  if (!angle.allowsDivision) return;
  yield {
    form: "operator",
    name: "times",
    operands: [self, angle],
    result: angle,
    description: `The product, ${toNearest}`,
    plan: () => planAngleProduct(angle.storage, storage, 0),
  };
}
