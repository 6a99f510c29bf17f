import { spinId } from "../catalog/relation.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import {
  planAdvance,
  planComposition,
  planConjugate,
  planFromAxisAngle,
  planNormalizedRotation,
  planRotated,
  planSlerp,
} from "../plan/rotations.ts";
import { roundedToNearest } from "./descriptions.ts";
import { type JointOperation, type JointSpec, jointOperation } from "./joint-operation.ts";
import { durationType, type Module, type TupleClass, type ValueType } from "./model.ts";
import type { TupleKin } from "./tuple-kin.ts";

/** The vectors by which a rotation advances. */
export const spinVectorsOf = ({ tuples = [] }: Module): TupleClass[] =>
  tuples.filter(
    ({ fields, component }) => fields.length === 3 && component.category === "quantity" && component.kind.id === spinId,
  );

function* specsOf(self: TupleClass, kin: TupleKin): Iterable<JointSpec> {
  const { component } = self;
  const { storage, surroundings } = component;
  const [form, rounded] = ["method", roundedToNearest(storage)] as const;
  yield {
    form: "operator",
    name: "times",
    operands: { left: self, other: self },
    description: `First \`other\`, and then this${rounded} After many products, take \`normalized\`.`,
    work: planComposition,
  };
  yield {
    form,
    name: "inverse",
    operands: { self },
    description: "The rotation that undoes this one.",
    work: planConjugate,
  };
  yield {
    form,
    name: "normalized",
    operands: { self },
    description: `The same rotation at the length 1${rounded} Zero gives \`IDENTITY\`.`,
    work: planNormalizedRotation,
  };
  for (const t of [component, ...(surroundings.isLockstep ? [] : [scalarTypes.float64])]) {
    yield {
      form: "function",
      name: "slerp",
      operands: { a: self, b: self, t },
      description: `The fraction \`t\` of the short way from \`a\` to \`b\`, at an even pace${rounded}`,
      work: planSlerp,
    };
  }

  for (const vector of kin.ofSize(3)) {
    yield {
      form,
      name: "rotate",
      operands: { self, vector },
      result: vector,
      isRelation: true,
      description: `The \`vector\` after this rotation${roundedToNearest(vector.component.storage)}`,
      work: planRotated,
    };
    for (const angle of kin.directionOf(vector) === vector || kin.directionOf(vector) === undefined
      ? surroundings.angles
      : []) {
      yield {
        form: "factory",
        name: "fromAxisAngle",
        operands: { axis: vector, angle },
        description: `Counterclockwise, as seen from the tip of the \`axis\`, of any length${rounded} A zero axis gives \`IDENTITY\`.`,
        work: (axis) => planFromAxisAngle(axis, angle.storage, storage),
      };
    }
  }

  const time: ValueType = kin.module.time ?? durationType;
  for (const spin of spinVectorsOf(kin.module)) {
    yield {
      form,
      name: "integrate",
      operands: { self, spin, time },
      description: `After turning at this \`spin\`, about the world's axes, for that \`time\`. It has the length 1${rounded}`,
      work: planAdvance,
    };
  }
}

export function rotationOperations(self: TupleClass, kin: TupleKin): JointOperation[] {
  return Array.from(specsOf(self, kin), (spec) => jointOperation(self, spec));
}
