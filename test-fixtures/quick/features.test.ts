import { beforeAll, expect, test } from "vitest";
import { styles } from "../harness/typescript-driver.ts";
import { describeCatalog } from "./features/catalog.ts";
import { checksFor } from "./features/checks.ts";
import { describeConformance } from "./features/conformance.ts";
import { describeCorrelation } from "./features/correlation.ts";
import { describeExpressions } from "./features/expressions.ts";
import { describeFuzzing } from "./features/fuzzing.ts";
import { describeRoundTrips } from "./features/round-trips.ts";
import { describeShortcuts } from "./features/shortcuts.ts";
import { describeStyles } from "./features/styles.ts";
import { compileKotlin, compileTypeScript } from "./features/targets.ts";
import { describeUncertainty } from "./features/uncertainty.ts";
import { describeWholeTexts } from "./features/whole-texts.ts";

// Text, JSON, uncertainty and the dynamic class. The suites are in one test file so that they share a Kotlin compile.

const targets = [];
const checks = checksFor(targets);

beforeAll(async () => {
  targets.push(...(await Promise.all([compileKotlin(), ...styles.map(compileTypeScript)])));
});

test("the typed programs pass, and each in Kotlin has a twin in TypeScript", () => {
  const [kotlin, typescript] = targets;
  expect(targets.flatMap(({ failed }) => failed)).toEqual([]);
  for (const { passed } of targets) expect(passed.length).toBeGreaterThan(0);
  expect(typescript.passed).toEqual(expect.arrayContaining(kotlin.passed));
});

describeConformance(targets, checks);
describeRoundTrips(checks);
describeShortcuts(checks);
describeStyles(checks);
describeCatalog(checks);
describeUncertainty(checks);
describeCorrelation(checks);
describeFuzzing(checks);
describeExpressions(checks);
describeWholeTexts(checks);
