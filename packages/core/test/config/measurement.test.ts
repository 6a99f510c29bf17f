// The keys `epoch`, `uncertainty`, `complex` and `preciseQuantity`.

import { expect, test } from "vitest";
import { double, moduleOf, problemsOf, run } from "../support/modules.ts";

const voltage = (fields) => double("Voltage", { kind: "voltage", ...fields });
const current = (className, fields) => double(className, { kind: "current", ...fields });
const withEpoch = (epoch, kind = "time") => ({
  quantities: [double("Span", { kind })],
  points: [{ className: "Instant", difference: "Span", epoch }],
});
const unsigned = { className: "N", internalType: "UInt", oneValue: 1000 };
const correlated = { uncertainty: "correlated" };

test.each([
  [withEpoch("2023-02-29T00:00:00Z"), /^bad-date at points\[0\].epoch: .* there is no such date/],
  [withEpoch("1970-01-01"), /^bad-date .* UTC or a local time/],
  [withEpoch("1970-01-01T00:00:00"), /^bad-date .* UTC or a local time/],
  [withEpoch("1970-01-01T00:00:00.0001Z"), /^bad-date .* no whole millisecond/],
  [withEpoch("unix"), /^bad-date .* not of the form 1970-01-01T00:00:00Z/],
  [withEpoch(0), /^wrong-type .* must be text/],
  [withEpoch("1970-01-01T00:00:00Z", "length"), /^wrong-kind .* Only a point in time has an `epoch`/],

  [
    { quantities: [voltage({ uncertainty: true }), current("I", correlated)] },
    /^uncertainty-conflict at quantities\[0\].* `I` tracks correlations/,
  ],
  [
    { quantities: [voltage(correlated)], points: [{ className: "P", difference: "Voltage", uncertainty: true }] },
    /^uncertainty-conflict at points\[0\].* one mode/,
  ],
  [
    { quantities: [voltage(correlated)], levels: [double("G", { uncertainty: true })] },
    /^uncertainty-conflict at levels\[0\].* one mode/,
  ],
  [{ quantities: [voltage({ uncertainty: "corelated" })] }, /^unknown-value .* Did you mean `correlated`/],
  [{ quantities: [current("Contribution", correlated)] }, /^duplicate-name .* `Contribution` is taken/],
  [{ quantities: [voltage(correlated)], random: "CorrelatedValue" }, /^duplicate-name at random/],

  [
    { quantities: [voltage({ complex: true }), current("ComplexVoltage")] },
    /^duplicate-name at quantities\[0\].complex: .* `ComplexVoltage`/,
  ],
  [
    { numbers: [unsigned], quantities: [{ className: "V", kind: "voltage", number: "N", complex: true }] },
    /^wrong-kind .* go below zero.* such as `Int`/,
  ],
  [{ numbers: [{ ...unsigned, complex: true }] }, /^unknown-key at numbers\[0\].complex/],
  [{ angles: [{ className: "A", intType: "Int", complex: true }] }, /^unknown-key at angles\[0\].complex/],
  [{ levels: [double("G", { complex: true })] }, /^unknown-key at levels\[0\].complex/],
  [
    { quantities: [voltage()], points: [{ className: "P", difference: "Voltage", complex: true }] },
    /^unknown-key at points\[0\].complex/,
  ],

  [{ quantities: [voltage()], preciseQuantity: "Voltage" }, /^duplicate-name at preciseQuantity: .* `Voltage`/],
  [{ dynamicQuantity: "Any", preciseQuantity: "ANY" }, /^duplicate-name at preciseQuantity: .* more than case/],
  [{ preciseQuantity: "Dimension" }, /^duplicate-name at preciseQuantity/],
  [{ preciseQuantity: true }, /^wrong-type at preciseQuantity/],
  [{ preciseQuantity: "Exact", text: false }, /^needs-text .* Remove `text` or `preciseQuantity`/],
])("%j has one error, which names the cause", (sections, pattern) => {
  expect(problemsOf(sections)).toEqual([expect.stringMatching(pattern)]);
});

test("a name is only taken where its feature is asked for", () => {
  const quantities = [
    voltage({ uncertainty: true, complex: false }),
    current("Contribution"),
    current("ComplexVoltage"),
  ];
  expect(problemsOf({ quantities })).toEqual([]);
});

test.each([" 2000-01-01T00:00:00Z ", "2000-01-01 00:00 UTC", "2000-01-01T01:00:00.000+01:00"])(
  "the epoch %j starts the year 2000",
  (epoch) => {
    expect(run(moduleOf(withEpoch(epoch)), "Instant.toEpochMilliseconds(Instant)", 0)).toBe(946_684_800_000n);
  },
);
