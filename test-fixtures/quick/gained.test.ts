import { kinds } from "@fixity/core";
import { expect, test } from "vitest";
import { recordOf } from "../promises/release.ts";

// The mark is what makes them give way to a config's own, and to the texts that read without them.
test("just the kinds and units that the first release lacked are marked as gained", () => {
  const released = recordOf("0.1.0", "catalog");
  const wronglyMarked = kinds.flatMap(({ id, isGained = false, knownUnits }) => [
    ...(isGained === id in released ? [id] : []),
    ...knownUnits
      .filter((unit) => (unit.isGained ?? false) === unit.name in (released[id]?.units ?? {}))
      .map(({ name }) => name),
  ]);
  // This one came with the rule for left-out parentheses, which counts it.
  expect(wronglyMarked).toEqual(["kilogram per meter second"]);
});
