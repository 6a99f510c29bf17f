import { isClass, type Module, type Scalar, type Unit, type ValueClass, type ValueType } from "@fixity/core";
import { type CompositeType, isTuple, isValueClass, type ScalarType, type TupleClass } from "@fixity/core/emit";
import { edgeValues, type Random, randomValue, uncertaintyTypeOf } from "@fixity/core/internal";
import type { Answer } from "../answers.ts";
import type { Feature } from "../features.ts";
import { pick } from "../sampling.ts";
import { type Chain, chainFrom, type Term } from "./call.ts";

/** A module under test, with the means to write calls on it. */
export class Subject {
  readonly module: Module;
  readonly random: Random;
  /** About how many values each check gets. */
  readonly count: number;

  constructor(module: Module, random: Random, count: number) {
    this.module = module;
    this.random = random;
    this.count = count;
  }

  classNamed(name: string, feature?: Feature): Chain {
    return chainFrom({ term: "class", packageName: this.module.packageName, name, ...(feature && { feature }) });
  }

  /** A class, with the feature that a target needs to have it at all. */
  classOf(owner: ValueClass | CompositeType): Chain {
    if (isValueClass(owner)) return this.classNamed(owner.name);
    return this.classNamed(owner.name, isTuple(owner) ? "tuples" : "uncertainty");
  }

  entryOf(owner: ValueClass | undefined, unit: Unit | undefined): Term {
    if (owner === undefined || owner.category === "number" || unit === undefined) return undefined;
    const { packageName } = this.module;
    return { term: "unit", packageName, enumName: owner.kind.enumName, constant: unit.constant };
  }

  instanceOf(owner: ValueClass, raw: Scalar): Chain {
    return this.classOf(owner).raw(asPassed(owner.storage.type, raw));
  }

  tupleOf(owner: TupleClass, raws: readonly Scalar[]): Chain {
    return this.classOf(owner).ofParts(...raws.map((raw) => this.instanceOf(owner.component, raw)));
  }

  /** An instance of the uncertain class `name`, from the raw value of a `type` and that of its uncertainty. */
  uncertainOf(name: string, type: ValueType, raws: readonly Scalar[]): Chain {
    const parts = raws.map((raw, index) => this.operandOf(index === 0 ? type : uncertaintyTypeOf(type), raw));
    return this.classNamed(name, "uncertainty").new(...parts);
  }

  operandOf(type: ValueType, raw: Scalar): Term | Chain {
    if (type.category === "duration") return { term: "duration", nanoseconds: BigInt(raw) };
    return isClass(type) ? this.instanceOf(type, raw) : asPassed(type, raw);
  }

  /** An edge value, or more often a random one. */
  draw(type: ValueType): Scalar {
    const isEdge = type.category !== "duration" && this.random() < 0.3;
    return isEdge ? pick(edgeValues(type), this.random) : randomValue(type, this.random);
  }

  /** The components of `count` tuples. */
  drawTuples({ component, fields }: TupleClass): Scalar[][] {
    return Array.from({ length: this.count }, () => fields.map(() => this.draw(component)));
  }

  drawMany(type: ValueType): Scalar[] {
    return Array.from({ length: this.count }, () => this.draw(type));
  }
}

/** In a call and in its answer, only a 64-bit integer is a `bigint`. */
export function asPassed(type: ScalarType, raw: Scalar): Scalar {
  return type.category === "integer" && type.bits === 64 ? raw : Number(raw);
}

export function asAnswered(type: ScalarType, answer: Answer): Answer {
  return "value" in answer && typeof answer.value !== "string" ? { value: asPassed(type, answer.value) } : answer;
}
