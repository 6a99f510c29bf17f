import {
  atom,
  block,
  type Callee,
  type Code,
  call,
  code,
  hanging,
  isValueClass,
  itemAt,
  type Lines,
  list,
  type Member,
  pascalCase,
  row,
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

const parameterNames = ["left", "other"];

/** Its parameters and its result are raw values. Only a message makes objects of them. */
class KernelSpeller extends ClassSpeller {
  /** Each is built by a function of its own, since V8 inlines only so much code into one loop. */
  readonly messages: [name: string, text: Code][] = [];
  readonly #name: string;

  constructor(scope: Scope, surroundings: Surroundings, name: string) {
    super(scope, surroundings);
    this.#name = name;
  }

  override spell(term: Term): Code {
    if (term.term === "message") return this.#callFor(super.spell(term));
    if (term.term === "wrap") return this.spell(term.raw);
    if (term.term === "raw" && term.of.term === "parameter") return this.surroundings.parameterOf(term.of);
    const spelled = super.spell(term);
    return term.term === "parameter" && isValueClass(term.type) ? this.wrap(term.type, spelled) : spelled;
  }

  #callFor(text: Code): Code {
    const known = this.messages.find((each) => each[1].text === text.text)?.[0];
    const name = known ?? this.scope.freeName(`${this.#name}Text${this.messages.length || ""}`);
    if (known === undefined) this.messages.push([name, text]);
    return call(name, ...parameterNames);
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
    return [...this.#members].flatMap(([name, { parameters, result, body }]) => {
      const surroundings: Surroundings = {
        parameterOf: ({ index }) => atom(itemAt(parameterNames, index)),
        isHot: true,
      };
      const onRaws = takesRaws ? new KernelSpeller(scope, surroundings, name) : undefined;
      const declared = parameters.map(({ type }, index) => code`${itemAt(parameterNames, index)}: ${typeOf(type)}`);
      const headOf = (own: string): Code => list(`const ${own} = (`, declared, ")");
      const speller = onRaws ?? spellerFor(scope, surroundings);
      const statements = spellStatements(speller, statementsOf(body(), machineFor(false)));
      return [
        block(code`${headOf(name)}: ${typeOf(result)} =>`, statements, "};"),
        ...(onRaws?.messages ?? []).map(([own, text]) => row([headOf(own), ": string =>", hanging(text), ";"])),
      ];
    });
  }
}
