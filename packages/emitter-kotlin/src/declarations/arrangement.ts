import { block, type Declaration, groupBy, type Lines, type Member, paragraphs } from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { declareCollectionSums } from "./arrays.ts";
import { declareMember, type Placement, placementOf } from "./members.ts";

/** The members in each place, in groups: the constants, and the overloads of each name. */
export function arrange(scope: Scope, { type, members }: Declaration): Record<Placement, Lines> {
  const byPlacement = groupBy(members, placementOf);
  const declare = (member: Member, placement: Placement): Lines[] =>
    member.role === "sum" && "storage" in type
      ? declareCollectionSums(scope, type, member)
      : [declareMember(scope, member, placement)];
  const linesIn = (placement: Placement): Lines => {
    const groups = groupBy(byPlacement.get(placement) ?? [], ({ role, name }) => (role === "constant" ? role : name));
    if (groups.size === 0) return undefined;
    return paragraphs(Array.from(groups.values(), (group) => group.flatMap((member) => declare(member, placement))));
  };
  const companion = linesIn("companion");
  return {
    class: linesIn("class"),
    companion: companion && block("public companion object", companion),
    file: linesIn("file"),
  };
}
