import type { Member } from "@fixity/core/emit";

/** Where a member is declared: in its class, in the class's companion, or beside the class in its file. */
export type Placement = "class" | "companion" | "file";

export function hasReceiver({ role }: Member): boolean {
  return role === "operator" || role === "method" || role === "property" || role === "extension";
}

export function placementOf(member: Member): Placement {
  const { role, owner, parameters } = member;
  if (role === "factory" || role === "constant") return "companion";
  return hasReceiver(member) && parameters[0]?.type === owner ? "class" : "file";
}
