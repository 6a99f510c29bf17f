import { describe, expect, test } from "vitest";
import { loadConfig, loadConfigObject } from "../../src/index.ts";
import { limits } from "../../src/internal.ts";
import { codesOf, configWith, withOptions } from "../support/configs.ts";
import { root } from "../support/modules.ts";
import { timeout } from "../support/random.ts";

const upTo = (length) => Array.from({ length }, (_, index) => index);

const withKeys = (keys) =>
  loadConfigObject({ ...root, $schema: keys.join(""), variations: keys.map((key) => ({ [key]: [1] })) });

function withUnits(count) {
  const units = upTo(count).map((i) => ({ name: `U${i}x`, equals: `${i + 1} m` }));
  return loadConfigObject({
    ...root,
    quantities: [{ className: "Q", floatType: "Float", units, oneUnit: units.at(-1).name }],
  });
}

const sized = {
  size: (count) => loadConfig(configWith("").padEnd(count)),
  // The root, `targets` and the target are the first three levels.
  nesting: (count) => loadConfig(withOptions(`a = ${"[".repeat(count - 3)}${"]".repeat(count - 3)}`)),
  // The root, two names, `targets`, the target and its list are the first six.
  values: (count) => loadConfig(withOptions(`a = [${"0,".repeat(count - 6)}]`)),
  variationKeys: (count) => withKeys(upTo(count).map((i) => `@${i}@`)),
  variationKeyLength: (count) => withKeys(["@".repeat(count)]),
  numberLength: (count) => loadConfig(withOptions(`a = ${"7".repeat(count)}`)),
  modules: (count) => loadConfigObject({ ...root, moduleName: "m@", variations: [{ "@": upTo(count) }] }),
  unitsPerKind: withUnits,
  classesPerModule: (count) =>
    loadConfigObject({ ...root, areas: upTo(count).map((i) => ({ className: `A${i}`, floatType: "Float" })) }),
};

const { classes, totalValues, totalSize, ...ownLimits } = limits;

test("classes and variations may not multiply past their joint limit", () => {
  const areas = upTo(1000).map((i) => ({ className: `A${i}`, floatType: "Float" }));
  const variations = [{ "@": upTo(classes / 1000 + 1) }];
  expect(codesOf(loadConfigObject({ ...root, moduleName: "m@", areas, variations }))).toEqual(["limit-exceeded"]);
});

test.each([
  ["values", upTo(totalValues / 1000)],
  ["characters", "x".repeat(totalSize / 1000)],
])("%s and variations may not multiply past their joint limit", (_, option) => {
  const config = { ...root, moduleName: "m@", targets: { probe: { option } } };
  const codesFor = (count) => codesOf(loadConfigObject({ ...config, variations: [{ "@": upTo(count) }] }));
  expect([codesFor(10), codesFor(1001)]).toEqual([[], ["limit-exceeded"]]);
});

test.each(Object.entries(ownLimits))("%s may reach %i and no more", { timeout }, (name, limit) => {
  expect(codesOf(sized[name](limit))).toEqual([]);
  const result = sized[name](limit + 1);
  expect([result.modules, codesOf(result)]).toEqual([[], ["limit-exceeded"]]);
});

test("too many units are one mistake, however many they are", () => {
  expect(codesOf(withUnits(limits.unitsPerKind + 20))).toEqual(["limit-exceeded"]);
});

describe("a small config cannot ask for endless work", { timeout }, () => {
  const chain = (length, link) =>
    withOptions(
      `${upTo(length)
        .map((i) => `a${i} = ${link(`a${i + 1}`)},`)
        .join("")} a${length} = 1`,
    );

  test.each([
    ["brackets that never close", "[".repeat(100_000)],
    ["references that double", chain(40, (next) => `[../${next}, ../${next}]`)],
    ["references that nest", chain(100, (next) => `[../${next}]`)],
    ["a long chain of references", chain(20_000, (next) => next)],
    ["variations that multiply", configWith(`variations = [${upTo(64).map((i) => `{ "@${i}@" = [1, 2] }`)}]`)],
    [
      "a long value in many places",
      configWith(`"$schema" = "${"@".repeat(30_000)}", variations = [{ "@" = ["${"x".repeat(30_000)}"] }]`),
    ],
  ])("through %s", (_, text) => {
    expect(codesOf(loadConfig(text))).toEqual(["limit-exceeded"]);
  });
});
