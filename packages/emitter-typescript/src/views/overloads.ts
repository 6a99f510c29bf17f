import { atom, type Code, docComment, groupBy, guarded, itemAt } from "@fixity/core";
import type { FileScope } from "../scope.ts";
import { binary, method, stringLiteral } from "../syntax/code.ts";
import { declare, type Member, statementsOf } from "./member.ts";
import { printVariant, resultTypeName } from "./operations.ts";
import {
  implementationName,
  parameterTypeName,
  parameterTypesOf,
  typeLabel,
  typeTest,
  type Variant,
} from "./variants.ts";

const union = (names: readonly string[]): string => [...new Set(names)].join(" | ");

/** The types that some overloads take at one position. */
export function unionAt(file: FileScope, group: readonly Variant[], position: number): string {
  return union(
    group.flatMap((variant) =>
      parameterTypesOf(variant)
        .slice(position, position + 1)
        .map((type) => parameterTypeName(file, type, variant)),
    ),
  );
}

/** One name with all its overloads: a member that tells them apart, and those that it hands long ones to. */
export function declareOverloads(
  file: FileScope,
  name: string,
  variants: readonly Variant[],
  modifiers: string,
): Member[] {
  const [first] = variants;
  if (first === undefined) return [];
  const { placement, operation } = first;
  const names = parameterNames(variants, first);
  const parameters = names.map(atom);
  const operands = placement === "instance" ? [atom("this"), ...parameters] : parameters;
  const signatureOf = (ownName: string, group: readonly Variant[]): string => {
    const list = names.map((parameter, position) => `${parameter}: ${unionAt(file, group, position)}`);
    return `${ownName}(${list.join(", ")}): ${union(group.map((variant) => resultTypeName(file, variant.operation.result)))}`;
  };
  const testOf = (variant: Variant): Code | undefined =>
    parameterTypesOf(variant)
      .map((type, position) => typeTest(file, itemAt(parameters, position), type, variant))
      .reduce<Code | undefined>((all, test) => (all === undefined ? test : binary(all, "&&", test)), undefined);
  const label = placement === "function" ? name : `${operation.owner.name}.${name}`;
  const refusal = (): string => `throw ${file.helper("wrongOperand", stringLiteral(label), ...parameters).text};`;
  const signature = modifiers + signatureOf(name, variants);

  if (variants.length === 1) {
    const test = testOf(first);
    const guard = test === undefined ? [] : guarded(negate(test), [refusal()]);
    return [
      declare(signature, [...guard, ...statementsOf(printVariant(file, first, operands))], operation.description),
    ];
  }

  const implementations: Member[] = [];
  const branches = inDispatchOrder(variants).flatMap((variant) => {
    const body = printVariant(file, variant, operands);
    const test = testOf(variant) ?? atom("true");
    // A plain function has no class to keep helpers private in.
    if (body.statements.length === 0 || placement === "function") return guarded(test, statementsOf(body));
    const ownName = implementationName(variant);
    implementations.push(declare(`private ${modifiers}${signatureOf(ownName, [variant])}`, body));
    const receiver = atom(placement === "instance" ? "this" : operation.owner.name);
    return guarded(test, statementsOf(method(receiver, ownName, ...parameters)));
  });

  // Operands that vary together, or that decide the result's type, need a signature each.
  const groups = [...groupBy(variants, (variant) => overloadKey(variants, variant)).values()];
  const overloads = groups.map((group) => ({ doc: docOf(group), signature: modifiers + signatureOf(name, group) }));
  // Callers see only the overloads, so the implementation need not list their results again.
  const dispatcher = {
    signature: groups.length > 2 ? signature.replace(/\): [^)]*$/, "): unknown") : signature,
    statements: [...branches, refusal()],
  };
  return [
    groups.length > 1 ? { ...dispatcher, overloads, doc: [] } : { ...dispatcher, overloads: [], doc: docOf(variants) },
    ...implementations,
  ];
}

/** Negates type tests that are joined by `&&`. */
function negate(test: Code): Code {
  return { text: test.text.replaceAll("===", "!==").replaceAll("&&", "||"), precedence: 0 };
}

function parameterNames(variants: readonly Variant[], { operation, placement }: Variant): string[] {
  const skipped = placement === "instance" ? 1 : 0;
  if (operation.form === "operator")
    return ["left", "other"].slice(skipped, operation.operands.length).map((name, index) => {
      const own = new Set(variants.map((variant) => variant.operation.operands[index + skipped]?.name ?? name));
      return own.size === 1 ? [...own].join() : name;
    });
  return operation.operands.slice(skipped).map(({ name }) => name);
}

/** Classes first, since hot loops use them most. An unsigned overload precedes the signed one that it narrows. */
function inDispatchOrder(variants: readonly Variant[]): Variant[] {
  const rank = (variant: Variant): number =>
    Math.max(
      0,
      ...parameterTypesOf(variant).map((type) =>
        type.category === "float" ? 1 : type.category === "integer" ? (type.signed ? 3 : 2) : 0,
      ),
    );
  return variants.toSorted((a, b) => rank(a) - rank(b));
}

function overloadKey(variants: readonly Variant[], variant: Variant): unknown {
  const own = parameterTypesOf(variant);
  const varying = own.filter((type, position) => variants.some((other) => parameterTypesOf(other)[position] !== type));
  return varying.length > 1 ? variant : variant.operation.result;
}

function docOf(group: readonly Variant[]): string[] {
  const described = groupBy(
    group.filter(({ operation }) => operation.description !== undefined),
    ({ operation }) => operation.description ?? "",
  );
  const [only] = described;
  if (only === undefined || (described.size === 1 && only[1].length === group.length)) return docComment(only?.[0]);
  const labelOf = (variant: Variant): string =>
    `\`${parameterTypesOf(variant)
      .map((type) => typeLabel(type, variant))
      .join(", ")}\``;
  return docComment(
    ...Array.from(described, ([description, members]) => `With ${members.map(labelOf).join(" or ")}: ${description}`),
  );
}
