import { atom, itemAt, type Routine, scalarTypes } from "@fixity/core";
import { printPlan } from "../plans/body.ts";
import type { FileScope } from "../scope.ts";
import { typed } from "../syntax/code.ts";
import { render } from "../templates/render.ts";
import { type Declaration, declare } from "../views/declaration.ts";

export const routinesFile = "FixityFunctions";

/** The routines that the module's plans call, and those that they call in turn. */
export function printRoutines(file: FileScope): string {
  const declarations: Declaration[] = [];
  // The set grows during the loop, as routines call others.
  for (const routine of file.module.routines) declarations.push(declareRoutine(file, routine));
  return render.declarations({ declarations });
}

function declareRoutine(file: FileScope, { name, parameters, description, plan }: Routine): Declaration {
  const body = printPlan(plan, {
    file,
    readOperand: (index) => typed(scalarTypes.float64, atom(itemAt(parameters, index))),
    wrap: (value) => value,
    exception: () => {
      throw new Error(`The routine ${name} must not fail`);
    },
  });
  const signature = `internal fun ${name}(${parameters.map((parameter) => `${parameter}: Double`).join(", ")}): Double`;
  return declare(signature, body, description);
}
