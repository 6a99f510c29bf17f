import { groupBy } from "../numeric/lists.ts";
import type { Member, Role } from "./program.ts";

const ranks: Readonly<Record<Role, number>> = {
  operator: 0,
  function: 1,
  sum: 1,
  property: 2,
  method: 2,
  constant: 3,
  factory: 4,
  extension: 5,
};

const rankOfInternals = 6;

/** By role, with the overloads of a name together. Within that, members keep their order. */
export function inReadingOrder(members: readonly Member[]): Member[] {
  const byRank: Member[][] = [[], [], [], [], [], [], []];
  for (const member of members) byRank[member.isInternal ? rankOfInternals : ranks[member.role]]?.push(member);
  const ordered: Member[] = [];
  for (const ranked of byRank) {
    for (const overloads of groupBy(ranked, ({ name }) => name).values()) ordered.push(...overloads);
  }
  return ordered;
}
