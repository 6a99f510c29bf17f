import type { Callee } from "./program.ts";
import type { ClassType, Parameter } from "./types.ts";

/** A method, whose first parameter is the value that it belongs to. */
export function methodOf(owner: ClassType, name: string, result: Callee["result"], ...rest: Parameter[]): Callee {
  return { owner, role: "method", name, parameters: [{ name: "self", type: owner }, ...rest], result };
}
