import {
  atom,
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
import { method } from "../../syntax/code.ts";
import { isOffered, isStatic } from "../uncertain-operations.ts";
import { assertEqual, fromIndex, printValue, roundTripAssertions, type TestView } from "./assertions.ts";

const construct = (file: FileScope, name: string, parts: readonly Code[]): Code =>
  call(`new ${fromIndex(file, name).text}`, ...parts);

function assertOperation(file: FileScope, className: string, operation: UncertainOperation): string[] {
  const { base, resultName } = operation;
  return uncertainCasesOf(operation).map(({ operands, result }) => {
    const values = operation.operands.map(({ type, uncertainName }, index): Code => {
      const parts = itemAt(operands, index).map((raw) => printValue(file, type, raw));
      return uncertainName === undefined ? itemAt(parts, 0) : construct(file, uncertainName, parts);
    });
    const all = isStatic(operation) ? [atom(className), ...values] : values;
    return assertEqual(
      method(itemAt(all, 0), base.name, ...all.slice(1)),
      construct(
        file,
        resultName,
        result.map((raw) => printValue(file, base.result, raw)),
      ),
    );
  });
}

export function viewOfUncertainTests(
  file: FileScope,
  owner: UncertainQuantity,
  operations: readonly UncertainOperation[],
): TestView {
  const { name } = owner.uncertain;
  const operationTests = Array.from(
    groupBy(operations.filter(isOffered), ({ base }) => base.name),
    ([title, overloads]) => ({
      name: title,
      statements: overloads.flatMap((each) => assertOperation(file, name, each)),
    }),
  );
  const samples = uncertainSamplesOf(owner).map((parts) =>
    construct(
      file,
      name,
      parts.map((raw) => printValue(file, owner, raw)),
    ),
  );
  return {
    name,
    tests: [
      ...operationTests,
      { name: "round trips", statements: roundTripAssertions(name, samples, { isRounded: true }) },
    ],
  };
}
