import { itemAt } from "../numeric/lists.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { operandOf } from "../plan/builder.ts";
import { holds } from "../plan/condition.ts";
import * as float from "../plan/float.ts";
import * as integer from "../plan/integer.ts";
import {
  planFromPolar,
  planHeading,
  planPerpendicular,
  planProjection,
  planReflection,
  planTurn,
} from "../plan/vector-directions.ts";
import { planClampLength, planDistance, planIsWithin, planLength, planNormalized } from "../plan/vector-lengths.ts";
import { planAxialCross, planCross, planDot, planScaledVector } from "../plan/vector-products.ts";
import { roundedToNearest } from "./descriptions.ts";
import { type JointOperation, type JointSpec, jointOperation } from "./joint-operation.ts";
import type { Operation, TupleClass } from "./model.ts";
import { crosswiseProductOf, isUnitless, productOf, type TupleKin } from "./tuple-kin.ts";

const onceRounded = ({ component }: Pick<TupleClass, "component">): string => roundedToNearest(component.storage);

/** What acts on each component as it does on a scalar. */
export function* byComponent(self: TupleClass, kin: TupleKin, names: readonly string[]): Iterable<JointSpec> {
  const { component } = self;
  for (const name of names) {
    for (const work of kin.onComponent(self, name)) {
      const [first, second] = work.operands.map(({ type }) => type);
      if (work.owner !== component || work.result !== component || (second ?? first) !== component) continue;
      // The third operand of `lerp` is its fraction.
      const operands = Object.fromEntries(
        work.operands.map(({ name, type }, index) => [name, index < 2 ? self : type]),
      );
      const isOperator = work.form === "operator";
      const description = isOperator
        ? undefined
        : `The \`${name}\` of each component${work.description ? `: ${work.description}` : "."}`;
      yield { form: isOperator ? "operator" : "function", name, operands, description, work };
    }
  }
}

/** Each scalar operator whose results some vector holds. A quotient within one class is its `ratio`, which is no float. */
function* withScalars(self: TupleClass, kin: TupleKin): Iterable<JointSpec> {
  const scalarOf = ({ operands }: Operation) => itemAt(operands, 1).type;
  const operatorsNamed = (name: string): Operation[] =>
    kin.onComponent(self, name).filter(({ form }) => form === "operator");
  const ratios = kin.onComponent(self, "ratio");
  // A direction had its own product with a quantity before a ratio had one, and keeps that.
  const products = operatorsNamed("times").filter(
    (each) => !(isUnitless(self.component) && each.relation?.isGained && each.result !== self.component),
  );
  const quotients = operatorsNamed("div").filter((each) => ratios.length === 0 || scalarOf(each) !== self.component);
  for (const work of [...products, ...quotients, ...ratios]) {
    const result = kin.vectorOf(self, work.result);
    if (result === undefined) continue;
    const name = work.name === "times" ? "times" : "div";
    const description = `Each component ${name === "times" ? "times" : "over"} the scalar, rounded as for two scalars.`;
    yield { form: "operator", name, operands: { left: self, other: scalarOf(work) }, result, description, work };
  }

  // A direction gives any quantity that direction, even one that is stored in another way.
  for (const result of isUnitless(self.component) ? kin.ofSize(self.fields.length) : []) {
    const { component } = result;
    if (isUnitless(component) || kin.vectorOf(self, component) !== result) continue;
    if (products.some((each) => scalarOf(each) === component)) continue;
    yield {
      form: "operator",
      name: "times",
      operands: { left: self, other: component },
      result,
      description: `Each component times the scalar${onceRounded(result)}`,
      work: (vector, scalar) => planScaledVector(vector, scalar, component.storage),
    };
  }
}

function* withVectors(self: TupleClass, kin: TupleKin): Iterable<JointSpec> {
  const isFlat = self.fields.length === 2;
  for (const other of kin.ofSize(self.fields.length)) {
    const common = { form: "method", operands: { self, other }, isRelation: true } as const;
    const dot = productOf(self.component, other.component);
    if (dot !== undefined) {
      const description = `The dot product${onceRounded({ component: dot })} Only the result has to fit.`;
      yield { ...common, name: "dot", result: dot, description, work: (a, b) => planDot(a, b, dot.storage) };
    }
    const cross = crosswiseProductOf(self.component, other.component) ?? dot;
    const result = isFlat
      ? cross
      : cross === other.component && cross !== self.component
        ? other
        : kin.vectorOf(self, cross);
    if (cross === undefined || result === undefined) continue;
    const meaning = isFlat ? " It is positive where `other` lies counterclockwise of this." : "";
    const description = `The cross product${onceRounded({ component: cross })}${meaning} Only the result has to fit.`;
    yield { ...common, name: "cross", result, description, work: (a, b) => planCross(a, b, cross.storage) };
  }
}

function* lengths(self: TupleClass, kin: TupleKin): Iterable<JointSpec> {
  const { component, fields } = self;
  const [form, rounded] = ["method", onceRounded(self)] as const;
  const measuring = { form, result: component };
  yield {
    ...measuring,
    name: "length",
    operands: { self },
    description: `The length${rounded} The squares need not fit.`,
    work: planLength,
  };
  yield {
    ...measuring,
    name: "distanceTo",
    operands: { self, other: self },
    description: `The length of the difference${rounded} The difference itself need not fit.`,
    work: planDistance,
  };
  yield {
    form,
    name: "isWithin",
    operands: { self, distance: component },
    result: scalarTypes.int32,
    givesTruth: true,
    description: "Whether the length, before any rounding, is at most `distance`.",
    work: planIsWithin,
  };
  const limit = operandOf(fields.length, component.storage.type);
  yield {
    form,
    name: "clampLength",
    operands: { self, limit: component },
    description: `This, or if it is longer than \`limit\`, its direction at that length${rounded} A negative \`limit\` throws.`,
    precondition: {
      isBroken: holds(limit, "less", limit.type === "integer" ? integer.constant(0n) : float.constant(0)),
      reason: "its limit is negative",
    },
    work: planClampLength,
  };
  const direction = kin.directionOf(self);
  if (direction === undefined) return;
  yield {
    form,
    name: "normalized",
    operands: { self },
    result: direction,
    description: `Its direction at the length 1${onceRounded(direction)} Zero gives zero.`,
    work: (vector) => planNormalized(vector, direction.component.storage),
  };
}

function* directions(self: TupleClass, kin: TupleKin): Iterable<JointSpec> {
  const [form, rounded] = ["method", onceRounded(self)] as const;
  for (const other of new Set([kin.directionOf(self) ?? self, self])) {
    yield {
      form,
      name: "reflect",
      operands: { self, normal: other },
      description: `This vector after it bounces off a surface${rounded} The \`normal\` may have any length, and zero changes nothing.`,
      work: planReflection,
    };
    yield {
      form,
      name: "projectOn",
      operands: { self, direction: other },
      description: `Its part along the \`direction\`${rounded} That may have any length, and zero gives zero.`,
      work: planProjection,
    };
  }
}

function* turns(self: TupleClass): Iterable<JointSpec> {
  const { component } = self;
  const [form, rounded] = ["method", onceRounded(self)] as const;
  yield {
    form,
    name: "perpendicular",
    operands: { self },
    description: "Turned a quarter counterclockwise.",
    work: planPerpendicular,
  };
  const { angles } = component.surroundings;
  for (const angle of angles) {
    const { storage } = angle;
    yield {
      form,
      name: "rotate",
      operands: { self, angle },
      description: `Turned counterclockwise${rounded} A quarter turn is exact.`,
      work: (vector) => planTurn(vector, storage),
    };
    yield {
      form: "factory",
      name: "fromPolar",
      operands: { length: component, angle },
      description: `The vector of that \`length\`, at the \`angle\` counterclockwise from the x axis${rounded}`,
      work: (length) => planFromPolar(length, storage),
    };
  }
  const [result] = angles;
  if (result === undefined) return;
  const description = "Its direction, counterclockwise from the x axis. Zero gives 0.";
  yield {
    form,
    name: "angle",
    operands: { self },
    result,
    description,
    work: (vector) => planHeading(vector, result.storage),
  };
}

/** In the plane, what turns about the third axis is a scalar, which offers the cross product with an arm. */
function* axialProducts(arm: TupleClass, kin: TupleKin): Iterable<JointOperation> {
  for (const axial of kin.module.classes) {
    if (axial.category !== "quantity" || !axial.kind.dimension.angle) continue;
    const result = kin.vectorOf(arm, crosswiseProductOf(axial, arm.component));
    if (result === undefined) continue;
    yield jointOperation(axial, {
      form: "method",
      name: "cross",
      operands: { self: axial, arm },
      isRelation: true,
      result,
      description: `What this gives at the end of the \`arm\`, counterclockwise${onceRounded(result)}`,
      work: (scalar, vector) => planAxialCross(scalar, vector, result.component.storage),
    });
  }
}

export function swappedOf(operation: JointOperation): JointOperation[] {
  const { owner, name, operands, result, description, work } = operation;
  const [self, scalar] = operands.map(({ type }) => type);
  if (name !== "times" || self === undefined || scalar === undefined) return [];
  const spec = { form: "operator", name, operands: { left: scalar, other: self }, result, description, work } as const;
  return [jointOperation(owner, { ...spec, swapped: operation })];
}

/** Those of a vector class, and those that scalars have on it. */
export function vectorOperations(self: TupleClass, kin: TupleKin): JointOperation[] {
  const isFlat = self.fields.length === 2;
  const specs = [
    ...byComponent(self, kin, ["plus", "minus", "unaryMinus", "abs", "min", "max", "lerp"]),
    ...withScalars(self, kin),
    ...withVectors(self, kin),
    ...lengths(self, kin),
    ...directions(self, kin),
    ...(isFlat ? turns(self) : []),
  ];
  const own = specs.map((spec) => jointOperation(self, spec));
  return [...own, ...own.flatMap(swappedOf), ...(isFlat ? axialProducts(self, kin) : [])];
}
