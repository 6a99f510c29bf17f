import { block, type Declaration, groupBy, type Lines, type Member, paragraphs, spaced } from "@fixity/core/emit";
import { factoriesForJava } from "../java/adapters.ts";
import { exposeToJava } from "../java/annotations.ts";
import type { Scope } from "../scope.ts";
import { declareCollectionSums } from "./arrays.ts";
import { declareMember } from "./members.ts";
import { type Placement, placementOf } from "./placement.ts";

/** The members in each place, in groups: the constants, and the overloads of each name. */
export function arrange(scope: Scope, declaration: Declaration): Record<Placement, Lines> {
  const { type, members } = declaration;
  const byPlacement = groupBy(members, placementOf);
  const declare = (member: Member, placement: Placement): Lines[] =>
    member.role === "sum" && "storage" in type
      ? declareCollectionSums(scope, type, member)
      : declareMember(scope, member, placement);
  const linesIn = (placement: Placement): Lines => {
    const groups = groupBy(byPlacement.get(placement) ?? [], ({ role, name }) => (role === "constant" ? role : name));
    if (groups.size === 0) return undefined;
    return paragraphs(Array.from(groups.values(), (group) => group.flatMap((member) => declare(member, placement))));
  };
  const companion = linesIn("companion");
  const adapters = declaration.declares === "composite" ? [] : factoriesForJava(scope, declaration.type);
  return {
    class: linesIn("class"),
    companion: companion && [exposeToJava(scope), block("public companion object", spaced(companion, ...adapters))],
    file: linesIn("file"),
  };
}
