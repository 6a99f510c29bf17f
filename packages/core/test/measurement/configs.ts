import { randomFor } from "../support/random.ts";

const numbers = [
  { className: "Fine", internalType: "Long", oneValue: 10 ** 9 },
  { className: "Binary", internalType: "Int", oneValue: 65536, checkOverflow: "saturate" },
  { className: "Coarse", internalType: "Short", oneValue: 100, checkOverflow: false },
  { className: "Unsigned", internalType: "UInt", oneValue: 1000, nan: "zero" },
];

const storages = [
  { floatType: "Double" },
  { floatType: "Float" },
  ...numbers.map(({ className }) => ({ number: className })),
];

/** Over all of these, each class has each storage. In the first, all are doubles in their usual units. */
export const measurementConfigs = [undefined, ...storages.keys()].map((index) => {
  const stored = (className, units) => ({
    className,
    ...(index === undefined ? storages[0] : randomFor(className).shuffle(storages)[index]),
    oneUnit: units[(index ?? 0) % units.length],
  });
  const epochs = ["1970-01-01T00:00:00Z", "2000-01-01T11:58:55.816Z", "1900-01-01T00:00:00+01:00"];
  return {
    numbers,
    quantities: [
      { ...stored("Power", ["WATT", "MILLIWATT"]), kind: "power" },
      { ...stored("Force", ["NEWTON", "POUND_FORCE"]), kind: "force" },
      { ...stored("Time", ["SECOND", "DAY"]), kind: "time" },
      { ...stored("Phase", ["RADIANS", "DEGREES"]), kind: "angle" },
      { className: "Ticks", number: "Fine", kind: "time" },
    ].map((each) => ({ oneUnit: "SECOND", ...each })),
    levels: [
      stored("Gain", ["DECIBEL", "BEL", "NEPER"]),
      { className: "PowerLevel", difference: "Gain", of: "Power", reference: "1 mW", symbol: "dBm" },
      { className: "ForceLevel", difference: "Gain", of: "Force", reference: "20 µN" },
    ],
    points: [
      { className: "Instant", difference: "Time", epoch: epochs[(index ?? 0) % epochs.length] },
      { className: "Stamp", difference: "Ticks", epoch: epochs[((index ?? 0) + 1) % epochs.length] },
    ],
  };
});
