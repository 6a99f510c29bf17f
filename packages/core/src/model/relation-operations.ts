import { pascalCase } from "../catalog/names.ts";
import { Factor } from "../numeric/factor.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import type { Plan } from "../plan/plan.ts";
import {
  constantOperand,
  durationOperand,
  planRelationProduct,
  planRelationQuotient,
  planRelationRoot,
  type RelationOperand,
  refusingNotANumber,
  storedOperand,
} from "../plan/relations.ts";
import { roundedToNearest } from "./descriptions.ts";
import {
  type ClassRelation,
  isClass,
  type NumberClass,
  numberClassOf,
  type RelatedClass,
  type RelationParty,
  storageOf,
  type ValueType,
} from "./model.ts";
import { type OperationSpec, plainNumberTypes } from "./operation-list.ts";
import { allowsDivision } from "./shared-operations.ts";

function operandAt(index: number, type: ValueType): RelationOperand {
  if (type.category === "duration") return durationOperand(index);
  // An emitter may widen a plain Float first, so the two must have one plan.
  return storedOperand(index, storageOf(type.category === "float" ? scalarTypes.float64 : type));
}

const nounOf = (party: RelationParty): string =>
  isClass(party) ? party.kind.name : party.category === "duration" ? "duration" : "number";

/** A config's own kind could be named like a keyword, so it gives its name to no parameter. */
function parameterFor(party: RelationParty): string {
  if (party.category === "duration") return party.name;
  return isClass(party) && party.kind.knownUnits.length > 0 ? party.kind.id : "other";
}

export function* relationOperations(self: RelatedClass): Iterable<OperationSpec> {
  if (!allowsDivision(self)) return;
  for (const relation of self.relations) {
    for (const spec of specsOf(self, relation)) {
      const plan = (): Plan =>
        relation.result.category === "duration" ? refusingNotANumber(spec.plan()) : spec.plan();
      yield { ...spec, result: resultOf(self, relation), relation, isGained: relation.isGained ?? false, plan };
    }
  }
}

/** What stands for a plain number where `lockstep` rules floats out. */
const lockstepNumberOf = (self: RelatedClass): NumberClass | undefined =>
  self.surroundings.isLockstep ? numberClassOf(self) : undefined;

function resultOf(self: RelatedClass, { result }: ClassRelation): ValueType {
  return result.category === "float" ? (lockstepNumberOf(self) ?? result) : result;
}

function specsOf(self: RelatedClass, relation: ClassRelation): OperationSpec[] {
  const { operation, left, right, result, method, conversion } = relation;
  const target = storageOf(resultOf(self, relation));
  const rounded = roundedToNearest(target);
  if (operation === "convert") {
    const remark = conversion?.remark === undefined ? "" : `, ${conversion.remark}`;
    const plan = (): Plan =>
      planRelationProduct(operandAt(0, left), constantOperand(conversion?.factor ?? Factor.one), target);
    if (left !== self)
      return [
        { form: "factory", name: "from", operands: [left], description: `The same ${nounOf(self)}${rounded}`, plan },
      ];
    const description = `The ${nounOf(result)} that this is${remark}${rounded}`;
    return [{ form: "method", name: `to${pascalCase(nounOf(result))}`, operands: [self], description, plan }];
  }
  if (right === undefined) {
    const description = `The ${nounOf(result)} whose square this is${rounded}`;
    return [
      {
        form: "function",
        name: "sqrt",
        operands: [self],
        description,
        plan: () => planRelationRoot(operandAt(0, self), target),
      },
    ];
  }

  const parameter = method?.parameter ?? (right === left ? "other" : parameterFor(right));
  const description = `This ${nounOf(left)} ${operation === "times" ? "times" : "over"} \`${parameter}\`${rounded}`;
  const commutes = operation === "times" && left !== self;
  const planner = operation === "times" ? planRelationProduct : planRelationQuotient;
  const number = lockstepNumberOf(self);
  const firsts: readonly ValueType[] =
    left.category === "float" ? [...plainNumberTypes, ...(number ? [number] : [])] : [left];
  return firsts.map((first) => ({
    form: method === undefined ? "operator" : "method",
    name: method?.name ?? operation,
    operands: [first, right],
    operandNames: [left.category === "duration" ? left.name : "left", parameter],
    description,
    commutes,
    plan: () =>
      commutes
        ? planner(operandAt(1, right), operandAt(0, first), target)
        : planner(operandAt(0, first), operandAt(1, right), target),
  }));
}
