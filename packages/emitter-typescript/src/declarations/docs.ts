import { docComment, groupBy, type Lines, type Member } from "@fixity/core/emit";
import { ownParametersOf, primitiveOf, type Variant } from "../variants.ts";
import { objectNameOf } from "./operand-checks.ts";

/** What only TypeScript's form of a parameter calls for. */
const remarks: Readonly<Record<string, string>> = {
  storedJson: " It also takes the object's text.",
  random: " Each must be from 0 up to 1.",
};

function textOf({ member }: Variant<Member>): string | undefined {
  const { doc, isInternal, refusesText, parameters } = member;
  if (isInternal) return "@internal";
  if (doc === undefined) return undefined;
  const failure = refusesText ? " Anything else throws a `SyntaxError`, which names the cause." : "";
  return doc + failure + parameters.map(({ type }) => (type.category === "plain" && remarks[type.name]) || "").join("");
}

function labelOf(variant: Variant): string {
  const types = ownParametersOf(variant.member).map(({ type }) => objectNameOf(type) ?? primitiveOf(type, variant));
  return types.length === 1 ? `\`${types.join()}\`` : `\`(${types.join(", ")})\``;
}

/** One comment for some overloads, which says what holds for which operands unless it holds for all. */
export function docOf(group: readonly Variant<Member>[]): Lines {
  const byText = groupBy(group, textOf);
  if (byText.size === 1) return docComment(...byText.keys());
  return docComment(
    ...Array.from(byText, ([text, variants]) => text && `With ${variants.map(labelOf).join(" or ")}: ${text}`),
  );
}
