import type { Domain } from "../kind.ts";
import { durationId, numberId } from "../relation.ts";
import { gained } from "./gained.ts";
import { day, hour, julianYear, over, times } from "./sizes.ts";

// The extensions belong to `Duration`.
const clock = { extension: false, series: "clock" } as const;

export const time: Domain = {
  name: "Time",
  kinds: [
    {
      id: "time",
      dimension: { time: 1 },
      units: [
        { name: "second", symbol: "s", otherSymbols: ["sec"], size: "1", prefixes: "si", ...clock },
        { name: "minute", symbol: "min", size: "60", ...clock },
        { name: "hour", symbol: "h", otherSymbols: ["hr"], size: hour, ...clock },
        { name: "day", symbol: "d", size: day, ...clock },
        { name: "week", symbol: "wk", size: times("7", day), ...clock },
        { name: "fortnight", symbol: "fortnight", extension: false, size: times("14", day) },
        { name: "common year", symbol: "a_365", extension: false, size: times("365", day) },
        { name: "Julian year", symbol: "a", extension: false, size: julianYear },
        { name: "Gregorian year", symbol: "a_g", extension: false, size: times("365.2425", day) },
        {
          name: "Gregorian month",
          symbol: "mo_g",
          extension: false,
          size: over(times("365.2425", day), "12"),
          note: "The mean over the calendar's 400 years.",
        },
        { name: "Julian century", symbol: "cy", extension: false, size: times("100", julianYear) },
        ...gained([
          { name: "shake", symbol: "shake", size: "1e-8", extension: false },
          { name: "sol", symbol: "sol", size: "88775.244", extension: false, note: "The mean solar day of Mars." },
          { name: "thirty-day month", symbol: "mo_30", size: times("30", day), extension: false },
        ]),
      ],
      defaults: ["nanosecond", "microsecond", "millisecond", "second", "minute", "hour", "day"],
    },
    {
      id: "frequency",
      section: "frequencies",
      dimension: { time: -1 },
      units: [
        { name: "hertz", symbol: "Hz", size: "1", prefixes: "si" },
        { name: "cycle per minute", symbol: "cpm", size: "1 / 60" },
        { name: "cycle per hour", symbol: "cph", size: over("1", hour) },
        { name: "beat per minute", symbol: "bpm", size: "1 / 60" },
        { name: "frame per second", symbol: "fps", size: "1" },
      ],
      defaults: ["hertz", "kilohertz", "megahertz", "gigahertz"],
    },
  ],
  relations: [{ factors: ["frequency", durationId], product: numberId }],
  conversions: [
    { kinds: ["time", durationId], ratio: "1" },
    { kinds: ["spin", "frequency"], ratio: "2 * pi", remark: "where one turn is one cycle" },
  ],
};
