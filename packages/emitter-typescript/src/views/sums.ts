import { atom, sumPlanOf, type ValueClass } from "@fixity/core";
import { printPlan } from "../plans/body.ts";
import type { FileScope } from "../scope.ts";
import { isBig, method, rawTypeName, stringLiteral } from "../syntax/code.ts";
import { declare, type Member, statementsOf } from "./member.ts";
import { printFailure } from "./messages.ts";

/** The function that the class's `sum` and its array's both call. */
export function declareSumOfRaws(file: FileScope, owner: ValueClass): Member {
  const { type } = owner.storage;
  const totalOf = type.category === "float" ? "totalOfFloats" : isBig(type) ? "totalOfBig" : "totalOfIntegers";
  const ending = printPlan(sumPlanOf(owner), {
    file,
    readOperand: () => ({ code: atom("total"), isBig: type.category === "integer" }),
    wrap: (raw) => method(atom(owner.name), "ofValidRaw", raw),
    exception: () => printFailure(file, owner, stringLiteral("the sum")),
  });
  const statements = [`const total = ${file.helper(totalOf, atom("raws")).text};`, ...statementsOf(ending)];
  return declare(`function sumOfRaws(raws: Iterable<${rawTypeName(type)}>): ${owner.name}`, statements);
}
