import assert from "node:assert/strict";
import { test } from "node:test";
import * as workshop from "../workshop/src/index.js";

const { Dimension, DistanceUnit, Duration, Length, Measure, Nano, hours, m, minutes } = workshop;

test("every class and every unit stringifies", () => {
  const values = Object.values(workshop).flatMap((each): unknown[] => {
    if (typeof each === "object") return [each, ...Object.values(each)];
    return "Array" in each ? [each.MAX_VALUE, new each.Array(1)] : [];
  });
  assert.ok(values.length > 150);
  for (const value of values) assert.match(JSON.stringify(value), /"(name|value)":"/);
  assert.equal(
    JSON.stringify(DistanceUnit.FOOT),
    '{"name":"FOOT","abbreviation":"ft","isMetric":false,"divisor":"5280"}',
  );
  assert.equal(JSON.stringify(Dimension.of("m/s^2")), '{"exponents":{"length":1,"time":-2}}');
  assert.deepEqual(Dimension.of("m").exponents, new Map([["length", 1]]));
});

test("a copy of a unit works", () => {
  const { FOOT } = DistanceUnit;
  assert.deepEqual(structuredClone(FOOT), FOOT);
  for (const foot of [structuredClone(FOOT), JSON.parse(JSON.stringify(FOOT)), new Proxy(FOOT, {})]) {
    assert.equal(Length.of(2, foot).format({ unit: foot }), "2 ft");
    assert.equal(m(0.3048).toDouble(foot), 1);
    assert.equal(m(0.3048).toString(foot), "1.000ft");
    assert.equal(workshop.UncertainLength.parse("10 ± 1 ft").toString(foot), "10.0 ± 1.0ft");
  }
  // @ts-expect-error
  assert.throws(() => Nano.ONE.format({ unit: "m" }), TypeError);
});

test("`compare` sorts, and refuses another class", () => {
  assert.deepEqual([m(10), m(-1), m(9)].sort(Length.compare), [m(-1), m(9), m(10)]);
  assert.deepEqual([hours(1), minutes(5)].sort(Duration.compare), [minutes(5), hours(1)]);
  assert.deepEqual(
    ["1 km", "2 ft"]
      .map((text) => Measure.parse(text))
      .sort(Measure.compare)
      .map(String),
    ["2 ft", "1 km"],
  );
  for (const type of [Length, Duration, Measure]) {
    // @ts-expect-error
    assert.throws(() => type.compare(Nano.ONE, Nano.ONE), TypeError);
  }
});
