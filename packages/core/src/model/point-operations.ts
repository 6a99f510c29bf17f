import { planSum } from "../plan/raw-arithmetic.ts";
import { instantOperations, isInstant } from "./instants.ts";
import { levelOperations } from "./level-operations.ts";
import type { PointClass } from "./model.ts";
import type { OperationSpec } from "./operation-list.ts";
import { orderingOperations } from "./shared-operations.ts";
import { interpolations } from "./toolkit-operations.ts";
import { unitOperations } from "./unit-operations.ts";

/** Only what holds wherever the origin lies, so there is no sum of points and no scaling. */
export function* pointOperations(self: PointClass): Iterable<OperationSpec> {
  const { storage, difference } = self;
  const form = "operator";
  const plus = { form, name: "plus", commutes: true, plan: () => planSum(storage, "add") } as const;
  const minus = { form, name: "minus", plan: () => planSum(storage, "subtract") } as const;
  yield { ...plus, operands: [self, difference] };
  yield { ...plus, operands: [difference, self] };
  yield { ...minus, operands: [self, self], result: difference, description: "How far this lies above `other`." };
  yield { ...minus, operands: [self, difference] };
  yield* orderingOperations(self);
  yield* interpolations(self);
  if (self.level !== undefined) yield* levelOperations(self, self.level);
  if (isInstant(self)) yield* instantOperations(self);
  yield* unitOperations(self);
}
