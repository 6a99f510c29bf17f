import { kinds } from "@fixity/core";
import { expect, test } from "vitest";
import { recordOf } from "../promises/release.ts";

// `isGained` makes a kind or a unit give way to a config's own, and to any meaning that a text had without it.
test("just the kinds and units that the first release lacked are marked as gained", () => {
  const released = recordOf("0.1.0", "catalog");
  const isRight = ({ isGained = false }, wasReleased) => isGained !== wasReleased;
  const wronglyMarked = kinds.flatMap((kind) => {
    const releasedUnits = released[kind.id]?.units ?? {};
    const units = kind.knownUnits.filter((unit) => !isRight(unit, unit.name in releasedUnits));
    return [...(isRight(kind, kind.id in released) ? [] : [kind.id]), ...units.map(({ name }) => name)];
  });
  // This one is new but unmarked, so that the rule for left-out parentheses reads `kg/m·s` as `kg/(m·s)`.
  expect(wronglyMarked).toEqual(["kilogram per meter second"]);
});
