import { basename } from "node:path";
import { BaseSequencer, type TestSpecification } from "vitest/node";

const slowest = ["kotlin", "features", "typescript", "promises", "lockstep", "java"];

function rankOf({ moduleId }: TestSpecification): number {
  const rank = slowest.indexOf(basename(moduleId, ".test.ts"));
  return rank < 0 ? slowest.length : rank;
}

/** A slow file that starts late leaves the other core idle, and in a fresh clone Vitest knows no durations. */
export class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return files.toSorted((a, b) => rankOf(a) - rankOf(b));
  }
}
