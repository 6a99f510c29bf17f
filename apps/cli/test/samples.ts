export const sources = "units/src/main/kotlin/app";
export const tests = "units/src/test/kotlin/app";

export const bothTargets = ["-t", "kotlin", "-t", "typescript"];

export const numbers = (...names: string[]) =>
  names.map((className) => ({ className, internalType: "Short", oneValue: 100 }));

/** The module `units` in the package `app`, with the class `Fixed`, unless `changes` says otherwise. */
export function config(changes: object = {}): string {
  return JSON.stringify({ moduleName: "units", packageName: "app", numbers: numbers("Fixed"), ...changes }, null, 2);
}

export const upTo = (length: number) => Array.from({ length }, (_, index) => index);

/** That many modules, named `units0` and so on. */
export const varied = (count: number, changes: object = {}) =>
  config({ moduleName: "units%N%", variations: [{ "%N%": upTo(count) }], ...changes });

/** The source of an emitter object, whose `emit` has this body. */
export const emitterObject = (body: string, name = "custom") =>
  `{ name: "${name}", emit(module, context) { ${body} } }`;

export const emitterModule = (body: string, name?: string) => `export default ${emitterObject(body, name)};`;

/** A body for `emit` that gives one file at each path. */
export const returning = (...paths: string[]) =>
  `return { files: ${JSON.stringify(paths)}.map((path) => ({ path, text: module.name })) };`;

/** One class of each category, with a kind, a unit and a scale of its own. */
export const everyCategory = {
  autoLink: true,
  displacements: [
    { className: "Length", number: "Fixed", units: ["Centimeter", { name: "Tile", symbol: "tile", equals: "0.5 m" }] },
  ],
  speed: [{ className: "Speed", floatType: "Float", uncertainty: true, displacement: "Length" }],
  angles: [{ className: "Angle", intType: "UByte" }],
  quantities: [
    { className: "Warming", kind: "temperature", number: "Fixed" },
    { className: "Gold", floatType: "Double", units: [{ name: "Coin" }] },
    { className: "Wage", floatType: "Double", units: [{ name: "Coin per hour", equals: "1 coin/h" }] },
  ],
  points: [{ className: "Temperature", difference: "Warming", origins: [{ name: "Room", unit: "K", at: "20 °C" }] }],
  relations: ["Gold = Wage * Duration"],
  dynamicQuantity: "Quantity",
};

const measured = (className: string, kind: string, fields: object = {}) => ({
  className,
  kind,
  floatType: "Double",
  ...fields,
});
const alternating = { complex: true, uncertainty: "correlated" };

/** The classes of example-configs/bench.gddl. */
export const bench = {
  numbers: undefined,
  autoLink: true,
  dynamicQuantity: "Quantity",
  preciseQuantity: "PreciseQuantity",
  constants: ["speed of light", "elementary charge", { name: "Mains voltage", equals: "230 V" }],
  quantities: [
    measured("Voltage", "voltage", alternating),
    measured("Current", "current", alternating),
    measured("Resistance", "resistance", alternating),
    measured("Phase", "angle", { uncertainty: "correlated" }),
    measured("Power", "power"),
    measured("Speed", "speed"),
    measured("Charge", "charge"),
    measured("Time", "time"),
  ],
  levels: [
    { className: "Gain", floatType: "Double" },
    { className: "PowerLevel", difference: "Gain", of: "Power", reference: "1 mW", symbol: "dBm" },
  ],
  points: [{ className: "Instant", difference: "Time", epoch: "1970-01-01T00:00:00Z" }],
};
