import { createHash } from "node:crypto";
import type { Module, Outcome, Plan, Scalar, ValueClass, ValueType } from "@fixity/core";
import type { ScalarType } from "@fixity/core/emit";
import type { Core } from "./build.ts";

// Every release's digests depend on the inputs below, so they never change, and come from no generator of Fixity's.
const casesPerDigest = 96;
const floatEdges = [0, -0, 1, -1, 0.5, -2.5, 3, 0.1, 1e-300, 1e300, Number.NaN, Infinity, -Infinity];

/** One in four is an edge. The rest are spread over the magnitudes, so that not all products overflow. */
function operandOf(type: ScalarType, bytes: Buffer): Scalar {
  const [isEdge, choice, bits] = [bytes.readUInt8(0) < 64, bytes.readUInt8(1), bytes.readBigInt64LE(2)];
  if (type.category === "float") {
    const value = isEdge
      ? floatEdges[choice % floatEdges.length]
      : Number(bits) / Number(1n << BigInt(32 + (choice % 48)));
    return type.bits === 32 ? Math.fround(value ?? 0) : (value ?? 0);
  }
  const edges = [0n, 1n, -1n, 2n, type.min, type.min + 1n, type.max - 1n, type.max];
  const value = isEdge ? edges[choice % edges.length] : bits >> BigInt(63 - (choice % type.bits));
  return (type.signed ? BigInt.asIntN : BigInt.asUintN)(type.bits, value ?? 0n);
}

const textOf = (value: Scalar) => (Object.is(value, -0) ? "-0" : `${value}`);

export interface Computation {
  readonly owner: string;
  readonly name: string;
  readonly plan: Plan;
  readonly types: readonly ScalarType[];
  evaluate(operands: readonly Scalar[]): Outcome;
}

function digestOf({ types, evaluate }: Computation): string {
  const size = 10;
  const outputLength = casesPerDigest * types.length * size;
  const bytes = createHash("shake256", { outputLength }).update("operands").digest();
  const outcomes = Array.from({ length: casesPerDigest }, (_, row) => {
    const operands = types.map((type, column) => operandOf(type, bytes.subarray((row * types.length + column) * size)));
    const outcome = evaluate(operands);
    return "value" in outcome ? textOf(outcome.value) : outcome.failure;
  });
  return createHash("sha256").update(outcomes.join()).digest("hex").slice(0, 8);
}

function rawTypeOf(core: Core, type: ValueType): ScalarType {
  if (core.isClass(type)) return type.storage.type;
  return type.category === "duration" ? core.scalarTypes.int64 : type;
}

function exactComputationsOf(core: Core, owner: ValueClass): Computation[] {
  const operations = core.operationsOf(owner).map(
    ({ id, plan, operands }): Computation => ({
      owner: owner.name,
      name: id.slice(owner.name.length + 1),
      plan,
      types: operands.map(({ type }) => rawTypeOf(core, type)),
      evaluate: (raws) => core.evaluatePlan(plan, raws),
    }),
  );
  if (!core.hasSum(owner)) return operations;
  const { type } = owner.storage;
  const evaluate = (raws: readonly Scalar[]) => core.evaluateSum(owner, raws);
  return [
    ...operations,
    { owner: owner.name, name: "sum", plan: core.sumPlanOf(owner), types: [type, type, type], evaluate },
  ];
}

/** An uncertainty is never negative. The complement also fits for the least integer, where the negation does not. */
const asUncertainty = (raw: Scalar) => (typeof raw === "number" ? Math.abs(raw) : raw < 0n ? ~raw : raw);

type UncertainClass = ReturnType<Core["uncertainClassesWithOperations"]>[number];

function uncertainComputationsOf(core: Core, { name: owner, operations }: UncertainClass): Computation[] {
  return operations.flatMap(({ base, operands, inputs, plan }): Computation[] => {
    if (plan === undefined) return [];
    const name = `${base.name}(${operands.map(({ uncertainName, type }) => uncertainName ?? type.name).join(", ")})`;
    const types = inputs.flatMap(({ operand }) => operands[operand] ?? []).map(({ type }) => rawTypeOf(core, type));
    const valid = (raw: Scalar, index: number) => (inputs[index]?.part === "uncertainty" ? asUncertainty(raw) : raw);
    return [{ owner, name, plan, types, evaluate: (raws) => core.evaluatePlan(plan, raws.map(valid)) }];
  });
}

/** All that a module computes: its operations, its sums, and the uncertainties of results. */
export function computationsOf(core: Core, module: Module): Computation[] {
  return [
    ...module.classes.flatMap((owner) => exactComputationsOf(core, owner)),
    ...core.uncertainClassesWithOperations(module).flatMap((owner) => uncertainComputationsOf(core, owner)),
  ];
}

/** For each class, the raw value of each constant, and a digest of each operation's results. */
export function resultsOf(core: Core, module: Module): Record<string, Record<string, string>> {
  const results = Object.fromEntries(
    module.classes.map((owner) => [
      owner.name,
      Object.fromEntries(core.constantsOf(owner).map(({ name, raw }) => [name, textOf(raw)])),
    ]),
  );
  for (const computation of computationsOf(core, module)) {
    const { owner, name } = computation;
    results[owner] ??= {};
    results[owner][name] = digestOf(computation);
  }
  return results;
}
