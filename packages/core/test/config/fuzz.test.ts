import fc from "fast-check";
import { describe, test } from "vitest";
import { loadConfig, loadConfigObject } from "../../src/index.ts";
import { effort, seed, timeout } from "../support/random.ts";
import { expectSound, pathsIn, withValueAt } from "../support/soundness.ts";

const sample = {
  moduleName: "m-@",
  packageName: "a.b",
  variations: [{ "@": [10, 1e3] }],
  targets: { kotlin: { directory: "out" } },
  numbers: [{ className: "N", internalType: "Int", oneValue: "@", checkOverflow: true, rounding: "floor" }],
  displacements: [{ className: "D", number: "N", oneUnit: "Inch", area: "A", createNumberExtensions: true }],
  areas: [{ className: "A", floatType: "Float", displayUnit: "Hectare", displacement: "D" }],
  angles: [{ className: "T", intType: "Byte", allowComparisons: true }],
  binary: true,
  random: "R",
  vectors: [{ className: "V", of: "D", size: 2 }],
};

function holdsFor(inputs, load) {
  const property = fc.property(inputs, (input) => expectSound(load(input)));
  fc.assert(property, { seed, numRuns: 500 * effort });
}

const token = fc.constantFrom(
  ...`{ } [ ] , : = " ' \\ / .. ... ^ # /* @ - 0 1e999 0x .5 .NaN nil true True a numbers [0] \\u \\x \ud800`.split(
    " ",
  ),
  ...["", " ", "\n", "\r\n", "\0"],
);

describe("loading gives modules or diagnostics, never an exception", { timeout }, () => {
  test("for any bytes", () => holdsFor(fc.uint8Array({ maxLength: 40 }), loadConfig));

  test("for any run of tokens", () => {
    holdsFor(fc.array(token, { maxLength: 12 }), (tokens) => loadConfig(`{ a = [1], b = ${tokens.join("")} }`));
  });

  test("for a config with typing errors", () => {
    const text = JSON.stringify(sample);
    const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(3), token), { minLength: 1, maxLength: 2 });
    const apply = (result, [at, length, insert]) => result.slice(0, at) + insert + result.slice(at + length);
    holdsFor(edits, (list) => loadConfig(list.reduce(apply, text)));
  });

  test("for a config with any value at any place", () => {
    const plausible = fc.constantFrom(null, undefined, "N", "D", "A", "@", "constructor", "__proto__", [], {});
    const values = fc.oneof(plausible, fc.anything({ maxDepth: 2, withBigInt: true }));
    holdsFor(fc.tuple(fc.constantFrom(...pathsIn(sample)), values), ([path, value]) =>
      loadConfigObject(withValueAt(sample, path, value)),
    );
  });
});
