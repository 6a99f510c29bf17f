import { expect, test } from "vitest";
import {
  assertConformance,
  chainFrom,
  checkVectors,
  decodeAnswer,
  describeTerm,
  encodeTerm,
  features,
  isCall,
  sampleModules,
  termOf,
  vectorsOf,
} from "../src/index.ts";
import { sampleModule } from "./sample.ts";

const module = sampleModule();
const options = { casesPerCheck: 4 };
const subjectsOf = (vectors) => [...new Set(vectors.map(({ check }) => check.subject))].sort();
const answerAll = (vectors) => vectors.map(({ expected }) => expected);
const radioCalls = vectorsOf(sampleModules().radio, { ...options, features }).filter(isCall);

test("a caller that names no feature gets no call and no message", () => {
  for (const vectors of [vectorsOf(module, options), vectorsOf(module, { ...options, features: [] })]) {
    expect(subjectsOf(vectors)).toEqual(["constant", "operation", "sum", "text"]);
    expect(vectors.filter(({ expected }) => "message" in expected)).toEqual([]);
  }
  expect(subjectsOf(vectorsOf(sampleModules().corners, options))).not.toContain("call");
});

test.each(["equals", "arrays", "parse", "format", "json", "uncertainty", "dynamic"])(
  "%s has calls that need nothing else, and a target without it fails",
  async (feature) => {
    const { corners } = sampleModules();
    const named = { ...options, features: [feature] };
    const vectors = vectorsOf(corners, named);
    expect(new Set(vectors.map((vector) => `${vector.features}`))).toEqual(new Set([feature]));
    expect(await assertConformance(corners, answerAll, named)).toBe(vectors.length);
    const lacking = (given) => given.map(() => ({ failure: "no such member" }));
    await expect(assertConformance(corners, lacking, named)).rejects.toThrow(`${vectors.length} of ${vectors.length}`);
  },
);

test("a message counts only where `messages` is named", async () => {
  const reworded = (vectors) =>
    answerAll(vectors).map((each) => ("failure" in each ? { ...each, message: "no" } : each));
  const mismatchesWith = async (...named) =>
    (await checkVectors(vectorsOf(module, { ...options, features: named }), reworded)).mismatches;
  expect(await mismatchesWith("arithmetic", "parse")).toEqual([]);
  const subjects = subjectsOf((await mismatchesWith("arithmetic", "parse", "messages")).map(({ vector }) => vector));
  expect(subjects).toEqual(["call", "operation", "sum"]);
});

test("only a sample module gets the worked cases", () => {
  const titlesOf = (each) =>
    vectorsOf(each, { ...options, features })
      .filter(isCall)
      .map(({ check }) => check.id);
  expect(titlesOf(sampleModules().game)).toContain("the dynamic class reads unit expressions");
  expect(titlesOf(module).filter((id) => !/^(Cents|Mass|Angle)\b/.test(id))).toEqual([]);
});

test("a feature that does not exist, or that leaves nothing to check, is an error", async () => {
  expect(() => vectorsOf(module, { features: ["JSON"] })).toThrow('There is no feature "JSON"');
  await expect(assertConformance(module, answerAll, { features: ["dynamic"] })).rejects.toThrow("nothing to check");
});

test("a call is one line of ASCII, and an answer may be escaped or have a message", () => {
  const Mass = chainFrom({ term: "class", packageName: "game", name: "Mass" });
  expect(encodeTerm(termOf(Mass.parse("2 µg\n").format({ decimals: 1 })))).toBe(
    "cgame.Mass s2%0020%00b5g%000a .parse/1 n x3ff0000000000000 n n n .format/5",
  );
  expect(decodeAnswer("s2 %00b5g")).toEqual({ value: "2 µg" });
  expect(decodeAnswer("!unreadable\t5%0025")).toEqual({ failure: "unreadable", message: "5%" });
});

test.each([
  ["UncertainResistance.BYTES()", ["uncertainty", "binary"]],
  ["ComplexVoltage.BYTES()", ["tuples", "binary"]],
  ["Voltage.BYTES()", ["binary"]],
  ["Instant.raw(0)", ["toString"]],
  ['VoltageLevel.parse("50 dBmV")', ["parse", "toString"]],
])("the call %s needs %j, for its class, its members and the text of its answer", (text, needed) => {
  expect(radioCalls.find(({ call }) => describeTerm(call) === text).features).toEqual(needed);
});
