import {
  type Code,
  call,
  groupBy,
  itemAt,
  type UncertainOperation,
  type UncertainQuantity,
  uncertainCasesOf,
  uncertainSamplesOf,
} from "@fixity/core";
import type { FileScope } from "../../scope.ts";
import { printCall } from "../calls.ts";
import { assertEqual, printValue, roundTripAssertions, type Test } from "./assertions.ts";

function assertOperation(file: FileScope, operation: UncertainOperation): string[] {
  const { base, resultName } = operation;
  return uncertainCasesOf(operation).map(({ operands, result }) => {
    const values = operation.operands.map(({ type, uncertainName }, index): Code => {
      const parts = itemAt(operands, index).map((raw) => printValue(file, type, raw));
      return uncertainName === undefined ? itemAt(parts, 0) : call(uncertainName, ...parts);
    });
    return assertEqual(
      file,
      call(resultName, ...result.map((raw) => printValue(file, base.result, raw))),
      printCall(base, values),
    );
  });
}

export function testsOfUncertain(
  file: FileScope,
  owner: UncertainQuantity,
  operations: readonly UncertainOperation[],
): Test[] {
  const { name } = owner.uncertain;
  const operationTests = Array.from(
    groupBy(operations, ({ base }) => base.name),
    ([title, overloads]) => ({ name: title, statements: overloads.flatMap((each) => assertOperation(file, each)) }),
  );
  const samples = uncertainSamplesOf(owner).map((parts) =>
    call(name, ...parts.map((raw) => printValue(file, owner, raw))),
  );
  return [
    ...operationTests,
    { name: "round trips", statements: roundTripAssertions(file, name, samples, { isRounded: true }) },
  ];
}
