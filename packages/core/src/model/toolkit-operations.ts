import { scalarTypes } from "../numeric/scalar-types.ts";
import { planFloatLerp, planLerp } from "../plan/interpolation.ts";
import { planArc, planAtan2 } from "../plan/inverse-trigonometry.ts";
import {
  planRemainder,
  planRemainderByInteger,
  planRemainderOfInteger,
  planRoundTo,
  planSign,
  planWhole,
} from "../plan/multiples.ts";
import {
  planConversion,
  planExp,
  planFractionalPower,
  planLogarithm,
  planPower,
  planSquareRoot,
} from "../plan/number-functions.ts";
import { planHypot } from "../plan/roots.ts";
import { type FloatStorage, isFloatBacked, type NumberStorage } from "../plan/storage.ts";
import { roundedExactly, roundedToNearest } from "./descriptions.ts";
import {
  type AngleClass,
  type NumberClass,
  numberClassOf,
  type PointClass,
  type QuantityClass,
  type RelatedClass,
} from "./model.ts";
import { type OperationSpec, plainNumberTypes } from "./operation-list.ts";

const { int32, int64, float32, float64 } = scalarTypes;

/** The mathematical functions of a class, beyond its basic operators. */
export function* toolkitOperations(self: NumberClass | RelatedClass): Iterable<OperationSpec> {
  if (self.category === "angle") {
    yield* inverseTrigonometry(self);
    return;
  }
  const number = numberClassOf(self);
  if (number !== undefined) yield* kindKeeping(self, number.storage);
  else if (isFloatBacked(self.storage)) yield* kindKeeping(self, self.storage);
  yield* interpolations(self);
  if (self.category === "number") yield* numberFunctions(self);
}

const remainderDescription = "The remainder, which has the sign of the dividend.";

/** What makes sense whatever the unit is. */
function* kindKeeping(
  self: NumberClass | QuantityClass,
  storage: NumberStorage | FloatStorage,
): Iterable<OperationSpec> {
  const form = "function";
  const pair = [self, self];
  const toNearest = roundedToNearest(storage);
  yield {
    form: "operator",
    name: "rem",
    operands: pair,
    description: remainderDescription,
    plan: () => planRemainder(storage),
  };
  yield {
    form,
    name: "sign",
    operands: [self],
    result: int32,
    description: "-1, 0 or 1, as a comparison with zero gives.",
    plan: () => planSign(storage),
  };

  const whole = self.category === "number" ? "a whole number" : `whole ${self.oneUnit.plural}`;
  const directions = [
    ["floor", `down to ${whole}`],
    ["ceil", `up to ${whole}`],
    ["round", `to ${whole}, ties away from zero`],
  ] as const;
  for (const [name, direction] of directions) {
    yield { form, name, operands: [self], description: `Rounds ${direction}.`, plan: () => planWhole(storage, name) };
  }
  yield {
    form: "method",
    name: "truncate",
    operands: [self],
    description: `Rounds toward zero, to ${whole}.`,
    isGained: true,
    plan: () => planWhole(storage, "truncate"),
  };
  yield {
    form: "method",
    name: "roundTo",
    operands: pair,
    operandNames: ["left", "step"],
    description: "The nearest multiple of `step`, ties away from zero.",
    plan: () => planRoundTo(storage),
  };
  yield {
    form,
    name: "hypot",
    operands: pair,
    description: `The length of the vector (\`a\`, \`b\`)${toNearest} The squares need not fit.`,
    plan: () => planHypot(storage),
  };
}

export function* interpolations(self: NumberClass | QuantityClass | PointClass): Iterable<OperationSpec> {
  const { storage } = self;
  const number = numberClassOf(self);
  const pair = [self, self];
  const lerp = { form: "function", name: "lerp", operandNames: ["a", "b", "t"] } as const;
  const formula = "`a + (b - a) * t`";
  if (number !== undefined) {
    yield {
      ...lerp,
      operands: [...pair, number],
      description: formula + roundedExactly(storage),
      plan: () => planLerp(number.storage),
    };
  }
  for (const fraction of [float32, float64]) {
    yield {
      ...lerp,
      operands: [...pair, fraction],
      description: formula + roundedToNearest(storage),
      plan: () => planFloatLerp(storage),
    };
  }
}

function* numberFunctions(self: NumberClass): Iterable<OperationSpec> {
  const { storage } = self;
  for (const plain of [int32, int64]) {
    yield {
      form: "operator",
      name: "rem",
      operands: [self, plain],
      description: remainderDescription,
      plan: () => planRemainderByInteger(storage, plain),
    };
    yield {
      form: "operator",
      name: "rem",
      operands: [plain, self],
      description: remainderDescription,
      plan: () => planRemainderOfInteger(storage, plain),
    };
  }
  const unary = { form: "function", operands: [self] } as const;
  const accuracy = "within half a step plus 2^-50 of the result.";
  yield {
    ...unary,
    name: "sqrt",
    description: "The square root, rounded to the nearest step.",
    plan: () => planSquareRoot(storage),
  };
  yield { ...unary, name: "exp", description: `e to this power, ${accuracy}`, plan: () => planExp(storage) };
  yield {
    ...unary,
    name: "ln",
    description: `The natural logarithm, ${accuracy}`,
    plan: () => planLogarithm(storage, "e"),
  };
  yield {
    ...unary,
    name: "log2",
    description: `The logarithm in base 2, ${accuracy}`,
    plan: () => planLogarithm(storage, 2),
  };
  yield {
    form: "method",
    name: "pow",
    operands: [self, int32],
    operandNames: ["left", "exponent"],
    description: "This number to a whole power, which may be negative, within one step.",
    plan: () => planPower(storage),
  };
  yield {
    form: "method",
    name: "pow",
    operands: [self, self],
    operandNames: ["left", "exponent"],
    description:
      "This number to any power, within half a step plus 2^-45 of the result. A negative number needs a whole one.",
    plan: () => planFractionalPower(storage),
  };
  for (const source of self.peers.filter((peer) => peer !== self)) {
    yield {
      form: "factory",
      name: "from",
      operands: [source],
      description: "The nearest step to `value`.",
      plan: () => planConversion(source.storage, storage),
    };
  }
}

function* inverseTrigonometry(self: AngleClass): Iterable<OperationSpec> {
  const { storage, peers } = self;
  const form = "factory";
  for (const side of [...peers, ...plainNumberTypes]) {
    yield {
      form,
      name: "atan2",
      operands: [side, side],
      operandNames: ["y", "x"],
      description: "The direction of the point (`x`, `y`). The origin gives 0.",
      plan: () => planAtan2(storage, "storage" in side ? side.storage.type : side),
    };
  }
  for (const [name, inverse] of [
    ["asin", "sine"],
    ["acos", "cosine"],
  ] as const) {
    for (const source of [...peers.filter((peer) => peer.category === "number"), float32, float64]) {
      const description = `The angle whose ${inverse} is \`value\`, which must be from -1 to 1.`;
      yield {
        form,
        name,
        operands: [source],
        description,
        plan: () => planArc(storage, name, source.category === "number" ? source.storage : undefined),
      };
    }
  }
}
