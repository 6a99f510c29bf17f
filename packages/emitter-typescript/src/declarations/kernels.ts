import {
  atom,
  block,
  type Callee,
  type Code,
  code,
  isValueClass,
  itemAt,
  type Lines,
  list,
  type Member,
  pascalCase,
  statementsOf,
  type Term,
  type Type,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { primitiveName, typeName } from "../syntax/types.ts";
import type { Kernels, Surroundings } from "../terms/speller.ts";
import { spellStatements } from "../terms/statements.ts";
import { ClassSpeller, spellerFor } from "../terms/styles.ts";
import { machineFor } from "../variants.ts";

/** Its parameters and its result are raw values. Only a message makes objects of them. */
class KernelSpeller extends ClassSpeller {
  override spell(term: Term): Code {
    if (term.term === "wrap") return this.spell(term.raw);
    if (term.term === "raw" && term.of.term === "parameter") return this.surroundings.parameterOf(term.of);
    const spelled = super.spell(term);
    return term.term === "parameter" && isValueClass(term.type) ? this.wrap(term.type, spelled) : spelled;
  }
}

const isMember = (callee: Callee): callee is Member => "body" in callee;

/**
 * Private copies of the operators that one array's steps use. Engines do not see through the class style's objects, and
 * check the target of each call to an import or to a declared function, but not to a constant.
 */
export class KernelList implements Kernels {
  readonly #scope: Scope;
  readonly #members = new Map<string, Member>();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  nameOf(operator: Callee): string {
    if (!isMember(operator)) throw new Error(`The call of ${operator.name} has no body to print`);
    const [left = "", right = ""] = operator.parameters.map(({ type }) => pascalCase("name" in type ? type.name : ""));
    const name = this.#scope.freeName(`raw${left}${pascalCase(operator.name)}${right}`);
    this.#members.set(name, operator);
    return name;
  }

  declare(): Lines[] {
    const scope = this.#scope;
    const takesRaws = scope.options.style === "classes";
    const typeOf = (type: Type): Code =>
      takesRaws && isValueClass(type) ? atom(primitiveName(type.storage.type)) : typeName(scope, type);
    return Array.from(this.#members, ([name, { parameters, result, body }]) => {
      const names = ["left", "other"];
      const surroundings: Surroundings = { parameterOf: ({ index }) => atom(itemAt(names, index)), isHot: true };
      const speller = takesRaws ? new KernelSpeller(scope, surroundings) : spellerFor(scope, surroundings);
      const declared = parameters.map(({ type }, index) => code`${itemAt(names, index)}: ${typeOf(type)}`);
      const statements = spellStatements(speller, statementsOf(body(), machineFor(false)));
      return block(code`${list(`const ${name} = (`, declared, ")")}: ${typeOf(result)} =>`, statements, "};");
    });
  }
}
