import {
  atom,
  block,
  type Code,
  call,
  code,
  docComment,
  groupBy,
  guarded,
  itemAt,
  type Lines,
  list,
  type Member,
  type Piece,
  pascalCase,
  type Type,
} from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { method, stringLiteral } from "../syntax/expressions.ts";
import { typeName, union } from "../syntax/types.ts";
import type { Kernels, Speller } from "../terms/speller.ts";
import { returning, throwing } from "../terms/statements.ts";
import { spellerFor } from "../terms/styles.ts";
import { ownParametersOf, placementOf, primitiveOf, type Variant } from "../variants.ts";
import { docOf } from "./docs.ts";
import { bodyOf, declareParameter, isHot } from "./members.ts";
import { objectNameOf, typeTest } from "./operand-checks.ts";

type Offered = Variant<Member>;

const typesOf = ({ member }: Offered): Type[] => ownParametersOf(member).map(({ type }) => type);

/** The types that some overloads take at one position. */
function unionAt(scope: Scope, group: readonly Offered[], position: number): Code {
  return union(
    group.map((variant) => {
      const type = itemAt(typesOf(variant), position);
      const primitive = primitiveOf(type, variant);
      return primitive === undefined ? typeName(scope, type) : atom(primitive);
    }),
  );
}

/** In a class that extends another, the strictest options ask for a modifier on the members of `Object`. */
export function overrideIn(scope: Scope, type: Type): string {
  return scope.tracksCorrelations(type) ? "override " : "";
}

/** One name with all its overloads. JavaScript has one function for a name, which has to tell them apart. */
export class Overloads {
  readonly #scope: Scope;
  readonly #variants: readonly Offered[];
  readonly #first: Offered;
  readonly #placement: ReturnType<typeof placementOf>;
  readonly #names: readonly string[];
  readonly #parameters: readonly Code[];
  readonly #operands: readonly Code[];
  readonly #kernels: Kernels | undefined;

  constructor(scope: Scope, all: readonly Offered[], kernels?: Kernels) {
    // An overload with fewer parameters gives way to the value that it implies.
    const most = Math.max(...all.map(({ member }) => member.parameters.length));
    this.#scope = scope;
    this.#variants = all.filter(({ member }) => member.parameters.length === most);
    this.#first = itemAt(this.#variants, 0);
    const { member } = this.#first;
    this.#placement = placementOf(member);
    this.#names = ownParametersOf(member).map(({ name }, index, { length }) => {
      const isShared = this.#variants.every((each) => ownParametersOf(each.member)[index]?.name === name);
      return isShared || member.role !== "operator" ? name : index === length - 1 ? "other" : "left";
    });
    this.#parameters = this.#names.map((name) => atom(name));
    this.#operands = this.#placement === "instance" ? [atom("this"), ...this.#parameters] : this.#parameters;
    this.#kernels = kernels;
  }

  #spellerOf({ member, takesWholeNumber }: Offered): Speller {
    return spellerFor(this.#scope, {
      parameterOf: ({ index }) => itemAt(this.#operands, index),
      inside: this.#placement === "function" ? undefined : member.owner,
      takesWholeNumber,
      isHot: isHot(member),
      kernels: this.#kernels,
    });
  }

  #signature(group: readonly Offered[], name = this.#first.name, result?: Piece): Code {
    const { role, owner } = this.#first.member;
    const parameters = ownParametersOf(itemAt(group, 0).member).map((each, position) =>
      declareParameter(
        this.#spellerOf(this.#first),
        itemAt(this.#names, position),
        unionAt(this.#scope, group, position),
        each,
      ),
    );
    const placement = { instance: "", static: "static ", function: "export function " }[this.#placement];
    const override = name === "toString" ? overrideIn(this.#scope, owner) : "";
    const accessor = role === "constant" || role === "property" ? "get " : "";
    const results = result ?? union(group.map(({ member }) => typeName(this.#scope, member.result)));
    return code`${list(`${placement}${override}${accessor}${name}(`, parameters, ")")}: ${results}`;
  }

  get #label(): string {
    const { name, member } = this.#first;
    return this.#placement === "function" ? name : `${member.owner.name}.${name}`;
  }

  #refusal(): Code {
    return call(this.#scope.helper("wrongOperand"), stringLiteral(this.#label), ...this.#parameters);
  }

  #body(variant: Offered): Lines[] {
    const { shortcut } = variant.member;
    // The other shortcuts would make objects on the way.
    if (shortcut?.via === "swapping") return [returning(this.#spellerOf(variant).spell(shortcut.call))];
    return bodyOf(this.#spellerOf(variant), variant, this.#operands, this.#label);
  }

  /** The member that callers see, and the private ones that it hands long bodies to. */
  declare(): { readonly member: Lines; readonly implementations: readonly Lines[] } {
    const variants = this.#variants;
    const doc = docOf(variants);
    // Such factories hand their operands to others that tell them apart.
    const onlyForwards = variants.every(({ member }) => member.role === "factory" && member.body().body !== "plan");
    if (variants.length === 1 || onlyForwards) {
      const isWrong = variants.length === 1 ? typeTest(this.#scope, this.#first, this.#parameters, false) : undefined;
      const guard = isWrong && guarded(isWrong, [throwing(this.#refusal())]);
      return { member: [doc, block(this.#signature(variants), [guard, this.#body(this.#first)])], implementations: [] };
    }

    const implementations: Lines[] = [];
    const branches = inDispatchOrder(variants).map((variant) => {
      const [body, { member }] = [this.#body(variant), variant];
      const test = typeTest(this.#scope, variant, this.#parameters, true) ?? atom("true");
      // Out of line, a body leaves the dispatch small enough to inline. A plain function has no class to hide it in.
      const isShort = body.length === 1 && member.step === undefined;
      if (isShort || this.#placement === "function" || member.isInternal) return guarded(test, body);
      const name = implementationName(variant);
      implementations.push(block(code`private ${this.#signature([variant], name)}`, body));
      const receiver = atom(this.#placement === "instance" ? "this" : member.owner.name);
      const handed = method(receiver, name, ...this.#parameters);
      return guarded(test, member.step === undefined ? [returning(handed)] : [code`${handed};`, "return;"]);
    });
    const body = [branches, throwing(this.#refusal())];

    // Operands that vary together, or that decide the result's type, need a signature each.
    const groups = [...groupBy(variants, (variant) => overloadKey(variants, variant)).values()];
    if (groups.length === 1) return { member: [doc, block(this.#signature(variants), body)], implementations };
    const signatures = groups.map((group) => [docOf(group), code`${this.#signature(group)};`]);
    // Callers see only those, so the implementation need not list their results again.
    const dispatcher = this.#signature(variants, undefined, groups.length > 2 ? "unknown" : undefined);
    return { member: [signatures, block(dispatcher, body)], implementations };
  }

  /** Functions such as `lerp` also read well as methods of their first operand. `min` and `max` do not. */
  declareMethodForm(): Lines {
    const { name, member } = this.#first;
    if (member.role !== "function" || this.#placement !== "static" || name === "min" || name === "max")
      return undefined;
    const rest = this.#names.slice(1);
    const parameters = rest.map((each, index) => code`${each}: ${unionAt(this.#scope, this.#variants, index + 1)}`);
    const callee = `${member.owner.name}.${name}`;
    return [
      docComment(`The same as \`${callee}(${["this", ...rest].join(", ")})\`.`),
      block(code`${call(name, ...parameters)}: ${member.owner.name}`, returning(call(callee, "this", ...rest))),
    ];
  }
}

/** Classes first, since hot loops use them most. An unsigned overload precedes the signed one that it narrows. */
function inDispatchOrder(variants: readonly Offered[]): Offered[] {
  const rank = (variant: Offered): number =>
    Math.max(
      0,
      ...typesOf(variant).map((type) =>
        type.category === "float" ? 1 : type.category === "integer" ? (type.signed ? 3 : 2) : 0,
      ),
    );
  return variants.toSorted((a, b) => rank(a) - rank(b));
}

function overloadKey(variants: readonly Offered[], variant: Offered): unknown {
  const varying = typesOf(variant).filter((type, position) =>
    variants.some((other) => typesOf(other)[position] !== type),
  );
  return varying.length > 1 ? variant : variant.member.result;
}

/** The private method that holds one overload. `With` and `Plain` keep a class named `Number` apart. */
function implementationName(variant: Offered): string {
  const types = typesOf(variant);
  // Among several operands, those of the class itself tell no overloads apart.
  const parts = types
    .filter((type) => type.category !== "plain" && (types.length === 1 || type !== variant.member.owner))
    .map((type) => {
      const primitive = primitiveOf(type, variant);
      if (primitive === undefined) return `With${objectNameOf(type)?.replace(".", "")}`;
      return type.category === "integer" && !type.signed ? "Unsigned" : `Plain${pascalCase(primitive)}`;
    });
  return variant.name + (parts.join("") || "Own");
}
