import type { ValueClass } from "@fixity/core";
import {
  type Callee,
  type Code,
  call,
  code,
  isValueClass,
  itemAt,
  prefixPrecedence,
  row,
  type Term,
  within,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { method, property } from "../syntax/expressions.ts";
import { isBig } from "../syntax/types.ts";
import { exactTextOf } from "./exact-text.ts";
import { type Case, Speller, type Surroundings } from "./speller.ts";

class ClassSpeller extends Speller {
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

  notationOf(owner: ValueClass): Code {
    return method(this.scope.value(owner.name), "notation");
  }
}

class PrimitiveSpeller extends Speller {
  /** One cast goes both ways, and unlike a function it costs nothing in any engine. */
  rawOf({ storage }: ValueClass, value: Code): Code {
    return row([within(value, prefixPrecedence), " as ", this.scope.helper(isBig(storage.type) ? "BigRaw" : "Raw")], 0);
  }

  wrap(owner: ValueClass, raw: Code): Code {
    return this.rawOf(owner, raw);
  }

  areEqual(owner: ValueClass, left: Code, right: Code): Code {
    return call(this.scope.memberOf(owner, "equals"), left, right);
  }

  notationOf(owner: ValueClass): Code {
    return call(this.scope.memberOf(owner, "notation"));
  }

  override spell(term: Term): Code {
    return super.spell(term.term === "wrap" && term.raw.term === "raw" ? term.raw : term);
  }

  protected override call(callee: Callee, operands: readonly Code[]): Code {
    const { scope, surroundings } = this;
    const { owner, role, name, parameters } = callee;
    if (!isValueClass(owner)) return super.call(callee, operands);
    const found = scope.names.functionsOf(owner).find(callee, surroundings.takesWholeNumber === true);
    if ("term" in found) {
      return spellerFor(scope, { ...surroundings, parameterOf: ({ index }) => itemAt(operands, index) }).spell(found);
    }
    const isInIndex = scope.place === "tests" && role === "extension" && parameters[0]?.type.category === "float";
    const reference = isInIndex ? scope.value(name) : scope.memberOf(owner, found.name);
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
    return exactTextOf(this.scope, declaration, this.rawOf(owner, this.spell(itemAt(operands, 0))));
  }
}

export function spellerFor(scope: Scope, surroundings: Surroundings): Speller {
  return new (scope.options.style === "classes" ? ClassSpeller : PrimitiveSpeller)(scope, surroundings);
}
