import { itemAt } from "../numeric/lists.ts";
import { scalarTypes } from "../numeric/scalar-types.ts";
import { planComplexProduct, planComplexQuotient, planConjugate, planOfPolar, planPhase } from "../plan/complex.ts";
import { planLength } from "../plan/vector-lengths.ts";
import { roundedToNearest } from "./descriptions.ts";
import { type JointOperation, type JointSpec, type JointType, jointOperation } from "./joint-operation.ts";
import { isClass, type TupleClass } from "./model.ts";
import { isUnitless, type TupleKin } from "./tuple-kin.ts";
import { byComponent, swappedOf } from "./vector-operations.ts";

const { float64 } = scalarTypes;

function quotientOf(left: JointType, other: TupleClass, result: TupleClass): JointSpec {
  const { storage } = result.component;
  return {
    form: "operator",
    name: "div",
    operands: { left, other },
    result,
    isRelation: true,
    description: `The complex quotient${roundedToNearest(storage)} Only the result has to fit.`,
    work: (a, b) => planComplexQuotient(a, b, storage),
  };
}

/** Each operator of the parts' class whose result has a complex class, with a real operand and with a complex one. */
function* products(self: TupleClass, kin: TupleKin): Iterable<JointSpec> {
  for (const work of ["times", "div"].flatMap((name) => kin.onComponent(self, name))) {
    const { form, name, operands, relation } = work;
    const [scalar, result] = [itemAt(operands, 1).type, kin.complexOf(work.result)];
    if (form !== "operator" || result === undefined) continue;
    const common = { form, name, result, isRelation: relation !== undefined };
    yield { ...common, operands: { left: self, other: scalar }, work };
    const other = relation && kin.complexOf(scalar);
    if (other === undefined) continue;
    const { storage } = result.component;
    const description = `The complex product${roundedToNearest(storage)}`;
    yield name === "div"
      ? quotientOf(self, other, result)
      : { ...common, operands: { left: self, other }, description, work: (a, b) => planComplexProduct(a, b, storage) };
  }
}

/** A real value over this, and this over its own class, which gives the only complex ratio. */
function* quotients(self: TupleClass, kin: TupleKin): Iterable<JointSpec> {
  for (const { form, operands, relation, result } of kin.overComponent(self)) {
    const [left, complex] = [itemAt(operands, 0).type, kin.complexOf(result)];
    if (form === "operator" && relation && complex && (isClass(left) || left === float64))
      yield quotientOf(left, self, complex);
  }
  const [ratio, rival] = isUnitless(self.component)
    ? [self]
    : kin.complexes.filter((each) => isUnitless(each.component));
  const isTaken = kin
    .overComponent(self)
    .some(({ operands, relation }) => relation && operands[0]?.type === self.component);
  if (ratio === undefined || rival !== undefined || isTaken) return;
  yield quotientOf(self, self, ratio);
  yield quotientOf(self.component, self, ratio);
}

function* polarForms(self: TupleClass): Iterable<JointSpec> {
  const { component } = self;
  const rounded = roundedToNearest(component.storage);
  yield {
    form: "property",
    name: "magnitude",
    operands: { self },
    result: component,
    description: `The distance from zero${rounded}`,
    work: planLength,
  };
  yield {
    form: "property",
    name: "phase",
    operands: { self },
    result: float64,
    description: "The angle from the real axis in radians, from -π to π. That of zero is 0.",
    work: planPhase,
  };
  yield {
    form: "method",
    name: "conjugate",
    operands: { self },
    description: "The same with the imaginary part negated.",
    work: planConjugate,
  };
  yield {
    form: "factory",
    name: "ofPolar",
    operands: { magnitude: component, phase: float64 },
    description: `That \`magnitude\` at a \`phase\` in radians${rounded}`,
    work: planOfPolar,
  };
}

export function complexOperations(self: TupleClass, kin: TupleKin): JointOperation[] {
  const specs = [
    ...byComponent(self, kin, ["plus", "minus", "unaryMinus"]),
    ...products(self, kin),
    ...quotients(self, kin),
    ...polarForms(self),
  ];
  const own = specs.map((spec) => jointOperation(self, spec));
  return [...own, ...own.filter(({ work }) => typeof work !== "function").flatMap(swappedOf)];
}
