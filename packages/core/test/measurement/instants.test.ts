import { describe, expect, test } from "vitest";
import { textOf } from "../../src/index.ts";
import { readInstant, writeInstant } from "../../src/numeric/calendar.ts";
import { classOf, double, moduleOf, run } from "../support/modules.ts";
import { effort, randomFor } from "../support/random.ts";

function millisecondsOf(text) {
  const seconds = readInstant(text);
  return typeof seconds === "string" ? seconds : Number((seconds.numerator * 1000n) / seconds.denominator);
}

describe("the calendar", () => {
  test("reads and writes as Date does", () => {
    const random = randomFor("calendar");
    for (let count = 0; count < 1000 * effort; count++) {
      const time = Math.round((2 * random.fraction() - 1) * random.pick([1e4, 1e12, 1e14, 6e15])) + 0;
      const text = new Date(time).toISOString();
      expect([millisecondsOf(text), writeInstant(BigInt(time), 3)]).toEqual([time, text]);
    }
  });

  test.each([
    [1900, 365],
    [2000, 366],
    [2023, 365],
    [2024, 366],
    [0, 366],
    [99, 365],
  ])("has in the year %i exactly %i dates", (year, days) => {
    const padded = (count, width) => `${count}`.padStart(width, "0");
    const texts = Array.from(
      { length: 1400 },
      (_, at) => `${padded(year, 4)}-${padded(at % 14, 2)}-${padded(Math.floor(at / 14), 2)}T00:00Z`,
    );
    expect(texts.filter((text) => millisecondsOf(text) !== "there is no such date")).toHaveLength(days);
  });

  // Published counts: the starts of GPS time and of NTP's, and the end of a signed 32-bit count of seconds.
  test.each([
    ["1980-01-06T00:00:00Z", 315_964_800_000],
    ["1900-01-01T00:00:00Z", -2_208_988_800_000],
    ["2038-01-19T03:14:07Z", (2 ** 31 - 1) * 1000],
    ["1969-12-31T23:59:59.25Z", -750],
    ["1970-01-01 00:00:01,5 UTC", 1500],
    ["1970-01-01t00:01z", 60_000],
    ["1970-01-01T05:30:00+05:30", 0],
    ["1969-12-31T23:30:00-0030", 0],
    ["1970-01-01T02:00:00+02", 0],
    ["1970-01-01T24:00:00Z", "there is no such time of day"],
    ["1970-01-01T00:60:00Z", "there is no such time of day"],
    ["2016-12-31T23:59:60Z", "there are no leap seconds"],
    ["1970-01-01T00:00:00+24:00", "there is no such offset"],
    ["+999999-01-01T00:00:00Z", "its year is beyond 200000"],
    ["01/02/2024", "it is not of the form 1970-01-01T00:00:00Z"],
  ])("reads %s as %s", (text, expected) => {
    expect(millisecondsOf(text)).toBe(expected);
  });
});

describe("an instant", () => {
  const module = moduleOf({
    numbers: [{ className: "N", internalType: "Long", oneValue: 10 ** 9 }],
    quantities: [double("Days", { kind: "time", oneUnit: "day" }), { className: "Ticks", kind: "time", number: "N" }],
    points: [
      { className: "Stamp", difference: "Ticks", epoch: "1970-01-01T00:00:00Z" },
      { className: "Mjd", difference: "Days", epoch: "1858-11-17T00:00:00Z" },
    ],
  });

  test.each([
    ["Stamp", 0n, "1970-01-01T00:00:00Z"],
    ["Stamp", -1n, "1969-12-31T23:59:59.999999999Z"],
    ["Stamp", 1_500_000n, "1970-01-01T00:00:00.001500Z"],
    ["Stamp", 2n ** 63n - 1n, "2262-04-11T23:47:16.854775807Z"],
    ["Mjd", 51544.5, "2000-01-01T12:00:00Z"],
  ])("of %s at %s is %s", (name, raw, text) => {
    expect(textOf(classOf(module, name), raw)).toBe(text);
  });

  test("counts from its epoch", () => {
    expect(run(module, "Mjd.fromEpochMilliseconds(int64)", 0n)).toBe(40587);
    expect(run(module, "Mjd.toEpochMilliseconds(Mjd)", 51544.5)).toBe(BigInt(Date.UTC(2000, 0, 1, 12)));
    expect(run(module, "Mjd.toEpochMilliseconds(Mjd)", Number.NaN)).toBe("fixedPoint");
  });

  test("in nanoseconds keeps every digit", () => {
    const count = 1_700_000_000_123n;
    expect(run(module, "Stamp.fromEpochMilliseconds(float64)", Number(count))).toBe(count * 10n ** 6n);
    const rounded = [499_999n, 500_001n].map((rest) =>
      run(module, "Stamp.toEpochMilliseconds(Stamp)", count * 10n ** 6n + rest),
    );
    expect(rounded).toEqual([count, count + 1n]);
  });
});
