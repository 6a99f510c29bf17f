import type { ValueClass } from "@fixity/core";
import {
  type ArrayType,
  atom,
  type Callee,
  type Code,
  type CompositeType,
  call,
  code,
  isTuple,
  isValueClass,
  itemAt,
  rawOf,
  row,
  type Term,
  unaryPrecedence,
  within,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { method, objectOf, property } from "../syntax/expressions.ts";
import { rawTypeName } from "../syntax/types.ts";
import { fileOwnerOf, isInIndex } from "../variants.ts";
import { exactTextOf } from "./exact-text.ts";
import { type Case, Speller, type Surroundings } from "./speller.ts";

export class ClassSpeller extends Speller {
  rawOf(_owner: ValueClass, value: Code): Code {
    return property(value, "raw");
  }

  wrap(owner: ValueClass, raw: Code): Code {
    return owner === this.surroundings.inside
      ? call(`new ${owner.name}`, raw)
      : method(this.scope.value(owner.name), "ofValidRaw", raw);
  }

  areEqual(_owner: ValueClass, left: Code, right: Code): Code {
    return method(left, "equals", right);
  }

  notationOf(owner: ValueClass | CompositeType): Code {
    return method(this.scope.value(owner.name), "notation");
  }

  rawsOf(array: Code): Code {
    return property(array, "raw");
  }

  newArray({ element }: ArrayType, size: string, init?: Code): Code {
    return call(code`new ${this.scope.value(element.name)}.Array`, size, ...(init ? [init] : []));
  }

  override spell(term: Term): Code {
    if (term.term !== "raw") return super.spell(term);
    const [{ of }, { kernels }] = [term, this.surroundings];
    if (of.term === "wrap") return this.spell(of.raw);
    if (of.term !== "call" || kernels === undefined) return super.spell(term);
    return call(kernels.nameOf(of.callee), ...of.operands.map((each) => this.spell(rawOf(each))));
  }
}

class PrimitiveSpeller extends Speller {
  /** One cast goes both ways, and unlike a function it costs nothing in any engine. */
  rawOf({ storage }: ValueClass, value: Code): Code {
    return row([within(value, unaryPrecedence), " as ", rawTypeName(this.scope, storage.type)], 0);
  }

  wrap(owner: ValueClass, raw: Code): Code {
    return this.rawOf(owner, raw);
  }

  areEqual(owner: ValueClass, left: Code, right: Code): Code {
    return call(this.scope.memberOf(owner, "equals"), left, right);
  }

  notationOf(owner: ValueClass | CompositeType): Code {
    const file = this.scope.asFunctions(owner);
    return file === undefined ? atom(`${owner.name}.notation()`) : call(this.scope.memberOf(file, "notation"));
  }

  /** That of a scalar is the typed array itself. */
  rawsOf(array: Code, { element }: ArrayType): Code {
    return isTuple(element) ? property(array, "raw") : array;
  }

  newArray({ element }: ArrayType, size: string, init?: Code): Code {
    return call(this.scope.memberOf(element, "array"), size, ...(init ? [init] : []));
  }

  override construct(owner: ValueClass | CompositeType, fields: readonly Code[]): Code {
    if (!isTuple(owner)) return super.construct(owner, fields);
    return objectOf(owner.fields.map(({ name }, axis) => code`${name}: ${itemAt(fields, axis)}`));
  }

  override stored(value: Term, element: Term): Code {
    const array = element.term === "element" ? element.array.type : undefined;
    // The elements of a scalar's array have its opaque type.
    if (array?.category !== "array" || isTuple(array.element)) return this.spell(value);
    return this.wrap(array.element, this.spell(value));
  }

  protected override element(term: Case<"element">): Code {
    return row([this.placeOf(term), " as ", rawTypeName(this.scope, term.type)], 0);
  }

  override spell(term: Term): Code {
    return super.spell(
      term.term === "wrap" && (term.raw.term === "raw" || term.raw.term === "element") ? term.raw : term,
    );
  }

  protected override call(callee: Callee, operands: readonly Code[]): Code {
    const { scope, surroundings } = this;
    if (surroundings.kernels !== undefined) return call(surroundings.kernels.nameOf(callee), ...operands);
    const { role, name } = callee;
    const owner = scope.asFunctions(fileOwnerOf(callee));
    if (owner === undefined) return super.call(callee, operands);
    const found = scope.names.functionsOf(owner).find(callee, surroundings.takesWholeNumber === true);
    if ("term" in found) {
      return spellerFor(scope, { ...surroundings, parameterOf: ({ index }) => itemAt(operands, index) }).spell(found);
    }
    const reference =
      scope.place === "tests" && isInIndex(callee) ? scope.value(name) : scope.memberOf(owner, found.name);
    return role === "constant" ? reference : call(reference, ...operands);
  }

  protected override inMessage(part: Term): Code {
    const value = this.spell(part);
    return isValueClass(part.type) ? code`${this.scope.memberOf(part.type, "toString")}(${value})` : value;
  }

  protected override throughNotation(term: Case<"notation">): Code {
    const { owner, method: name, operands } = term;
    if (name !== "toExactText" || !isValueClass(owner)) return super.throughNotation(term);
    const { declaration } = this.scope.names.functionsOf(owner);
    if (declaration.declares !== "value") throw new Error(`${owner.name} has no table of units`);
    return exactTextOf(this.scope, declaration, this.rawOf(owner, this.spell(itemAt(operands, 0))));
  }
}

export function spellerFor(scope: Scope, surroundings: Surroundings): Speller {
  return new (scope.options.style === "classes" ? ClassSpeller : PrimitiveSpeller)(scope, surroundings);
}
