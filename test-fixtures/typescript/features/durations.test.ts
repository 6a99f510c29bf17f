import assert from "node:assert/strict";
import { test } from "node:test";
import {
  Duration,
  days,
  hours,
  Measure,
  milliseconds,
  minutes,
  nanoseconds,
  seconds,
  Time,
  TimeUnit,
} from "../workshop/src/index.js";

/** Seeded, with every bit length as likely, and many that are round. */
function someNanoseconds(count: number): bigint[] {
  let state = 14n;
  return Array.from({ length: count }, (_, index) => {
    state = BigInt.asIntN(64, state * 6364136223846793005n + 1442695040888963407n);
    const value = state >> BigInt(2 + (index % 61));
    return value - (value % 10n ** BigInt(index % 13));
  });
}

test("a duration reads what people, `toString` and ISO 8601 write", () => {
  const cases: [Duration, ...string[]][] = [
    [
      minutes(90),
      "1.5 h",
      "1.5 hr",
      "5400 sec",
      "90 min",
      "90 Minutes",
      "1h 30m",
      "1h30m",
      "1 hour 30 min",
      "PT1H30M",
      " +5.4e3 s ",
    ],
    [minutes(-90), "-(1h 30m)", "-1h 30m", "\u22121.5 hours", "-PT1H30M"],
    [nanoseconds(250_000), "250us", "250 \u00B5s", "250 \u03BCs", ".25 ms", "PT0.00025S"],
    [hours(49), "2d 1h", "P2DT1H"],
    [nanoseconds(2), "1.5 ns"],
    [nanoseconds(-2), "-1.5 ns"],
    [Duration.ZERO, "0s", "1e-999 s"],
    [Duration.INFINITE, "Infinity", "∞ s"],
  ];
  for (const [expected, ...texts] of cases)
    for (const text of texts) assert.deepEqual(Duration.parse(text), expected, text);
  assert.deepEqual(Duration.parse("1,5 s", ","), milliseconds(1500));
});

test("a duration refuses any other text, and names the cause", () => {
  const cases = [
    ["", "does not start with a number"],
    ["NaN s", "does not start with a number"],
    ...["PT", "PT1P2H", "PT1T2H", "P1P2D", "PT5mS", "PT1dayS", "PT1d2H", "P1H"].map((text) => [text, "not ISO 8601"]),
    ["PT0,5S", "could mark decimals or thousands"],
    ["90", "the unit is missing"],
    ["1:30", "the unit is missing"],
    ["1 000 s", "the unit is missing"],
    ["5 m", '"m" is an unknown unit'],
    ["5 Ms", '"Ms" is an unknown unit'],
    ["5M", '"M" is an unknown unit'],
    ["1,500 s", "could mark decimals or thousands"],
    ["5 m/s", '"m" is an unknown unit'],
    ["5m/s", '"/s" follows the unit'],
    ["1h -30m", '"-30m" follows the unit'],
    ["30m 1h", "from large to small"],
    ["1s 1s", "from large to small"],
    ["P1M", "months"],
    ["1e20 s", "out of the range"],
    ["1".repeat(1001), "longer than 1000"],
  ];
  for (const [text = "", reason = ""] of cases) {
    assert.throws(
      () => Duration.parse(text),
      { name: "SyntaxError", message: new RegExp(`as Duration: .*${reason}`) },
      text,
    );
    assert.equal(Duration.parseOrNull(text), null);
  }
});

test("a duration formats in the unit that fits best", () => {
  assert.deepEqual(
    [
      minutes(90).format(),
      Duration.ZERO.format(),
      nanoseconds(-1500).format(),
      seconds(59.96).format({ decimals: 1 }),
      days(1).format({ useName: true }),
      days(12_345).format({ significantDigits: 2 }),
      hours(1.5).format({ unit: "min", useName: true }),
      seconds(1.5).format({ decimalSeparator: "," }),
      Duration.INFINITE.format(),
    ],
    ["1.5 h", "0 s", "-1.5 µs", "1.0 min", "1 day", "12000 d", "90 minutes", "1,5 s", "Infinity s"],
  );
  // @ts-expect-error
  assert.throws(() => hours(1).format({ unit: "km" }), TypeError);
  assert.throws(() => hours(1).format({ decimals: -1 }), RangeError);
});

test("a duration has the digits of a class of times in nanoseconds", () => {
  const units = [
    ["ms", TimeUnit.MILLISECOND],
    ["s", TimeUnit.SECOND],
    ["min", TimeUnit.MINUTE],
    ["h", TimeUnit.HOUR],
  ] as const;
  for (const [index, count] of someNanoseconds(600).entries()) {
    const [duration, time] = [nanoseconds(count), Time.raw(count)];
    for (const digits of [{}, { decimals: index % 51 }, { significantDigits: 1 + (index % 50) }]) {
      for (const [symbol, unit] of units) {
        assert.equal(duration.format({ ...digits, unit: symbol }), time.format({ ...digits, unit }));
      }
    }
    assert.deepEqual(duration.toJSON(), time.toJSON());
  }
});

test("a duration reads back all that it writes", () => {
  const all = someNanoseconds(600).flatMap((count) => [nanoseconds(count), milliseconds(count)]);
  for (const duration of [...all, Duration.INFINITE, Duration.INFINITE.unaryMinus()]) {
    for (const text of [duration.toString(), duration.format(), duration.format({ useName: true })]) {
      assert.deepEqual(Duration.parse(text), duration, text);
    }
    assert.deepEqual(Duration.fromJSON(JSON.stringify(duration)), duration);
  }
});

test("a duration's JSON is that of any time", () => {
  assert.equal(JSON.stringify({ tick: milliseconds(20) }), '{"tick":{"value":"0.02","unit":"s"}}');
  assert.deepEqual(Duration.fromJSON(Measure.of(2, "h").toJSON()), hours(2));
  for (const wrong of [5, { value: 1, unit: "s" }, { value: "1", unit: "m" }, { value: "1h 5", unit: "s" }]) {
    assert.throws(() => Duration.fromJSON(wrong), SyntaxError);
  }
});
