import { scalarTypes } from "../numeric/scalar-types.ts";
import { planProduct, planQuotient } from "../plan/number-arithmetic.ts";
import type { Plan } from "../plan/plan.ts";
import { planRatio } from "../plan/raw-arithmetic.ts";
import { planTangent, planWave, planWaveOfAmount } from "../plan/trigonometry.ts";
import { roundedExactly } from "./descriptions.ts";
import { decibelOperations } from "./level-operations.ts";
import type { AngleClass, NumberClass, QuantityClass, RelatedClass } from "./model.ts";
import type { OperationSpec } from "./operation-list.ts";
import { relationOperations } from "./relation-operations.ts";
import { allowsDivision } from "./shared-operations.ts";
import { unitOperations } from "./unit-operations.ts";

const { float64 } = scalarTypes;

const waves = { sin: "sine", cos: "cosine", tan: "tangent" } as const;

export function* measureOperations(self: RelatedClass): Iterable<OperationSpec> {
  if (self.category === "angle") yield* trigonometry(self);
  else if (self.number !== undefined) yield* scalingByNumber(self, self.number);
  // Under `lockstep`, the operator gives the number class.
  if (allowsDivision(self) && !self.surroundings.isLockstep) {
    const description = "How many times `other` goes into this. A division by zero follows IEEE 754.";
    yield {
      form: "operator",
      name: "div",
      operands: [self, self],
      result: float64,
      description,
      plan: () => planRatio(self.storage),
    };
  }
  yield* relationOperations(self);
  if (self.category === "quantity") yield* [...decibelOperations(self), ...wavesOfAmount(self)];
  yield* unitOperations(self);
}

function* trigonometry(self: AngleClass): Iterable<OperationSpec> {
  const { type } = self.storage;
  const common = { form: "function", operands: [self], result: float64 } as const;
  const accuracy = "within 2^-52, exact at quarter turns, and the same on every platform.";
  yield { ...common, name: "sin", description: `The sine: ${accuracy}`, plan: () => planWave(type, "sine") };
  yield { ...common, name: "cos", description: `The cosine: ${accuracy}`, plan: () => planWave(type, "cosine") };
  yield {
    ...common,
    name: "tan",
    description: "The tangent, which is infinite where the cosine is 0.",
    plan: () => planTangent(type),
  };
}

/** For an angle that does not wrap. */
function* wavesOfAmount(self: QuantityClass): Iterable<OperationSpec> {
  const { kind, storage } = self;
  if (kind.period === undefined) return;
  const turns = storage.step.over(kind.period);
  for (const [name, wave] of Object.entries(waves)) {
    const description = `The ${wave}. It is the same on every platform.`;
    const plan = (): Plan => planWaveOfAmount(storage.type, turns, wave);
    yield { form: "function", name, operands: [self], result: float64, description, isGained: true, plan };
  }
}

function* scalingByNumber(self: QuantityClass, number: NumberClass): Iterable<OperationSpec> {
  const { storage } = number;
  const rounded = roundedExactly(storage);
  const times = { form: "operator", name: "times", commutes: true, description: `The product${rounded}` } as const;
  yield { ...times, operands: [self, number], plan: () => planProduct(storage) };
  yield { ...times, operands: [number, self], plan: () => planProduct(storage) };
  yield {
    form: "operator",
    name: "div",
    operands: [self, number],
    description: `The quotient${rounded}`,
    plan: () => planQuotient(storage),
  };
  const ratio = {
    operands: [self, self],
    result: number,
    description: `How many times \`other\` goes into this${rounded}`,
    plan: () => planQuotient(storage),
  };
  yield { ...ratio, form: "method", name: "ratio", isGained: true };
  if (self.surroundings.isLockstep) yield { ...ratio, form: "operator", name: "div" };
}
