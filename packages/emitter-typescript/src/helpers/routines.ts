import { atom, itemAt, type Routine } from "@fixity/core";
import { printPlan } from "../plans/body.ts";
import type { FileScope } from "../scope.ts";
import { declare, type Member } from "../views/member.ts";

/** The routines that the module's plans call, and those that they call in turn. */
export function declareRoutines(file: FileScope): Member[] {
  const members: Member[] = [];
  // The set grows during the loop, as routines call others.
  for (const routine of file.module.routines) members.push(declareRoutine(file, routine));
  return members;
}

function declareRoutine(file: FileScope, { name, parameters, description, plan }: Routine): Member {
  const body = printPlan(plan, {
    file,
    readOperand: (index) => ({ code: atom(itemAt(parameters, index)), isBig: false }),
    wrap: (value) => value,
    exception: () => {
      throw new Error(`The routine ${name} must not fail`);
    },
  });
  return declare(
    `export function ${name}(${parameters.map((parameter) => `${parameter}: number`).join(", ")}): number`,
    body,
    description,
  );
}
