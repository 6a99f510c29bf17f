// Writes or reads values with the compiled modules of the working folder. ../stored-values.ts describes the lines.
import { text } from "node:stream/consumers";
import { pathToFileURL } from "node:url";

const dynamicUnits = [
  ...["", "%", "m", "km/h", "m/s²", "kg m/s^2", "N*m", "µm", "kΩ", "rpm", "°", "KiB/s", "miles per hour", "l/cm^3"],
  ...["J/kg·K", "J/kg K", "J/(kg·K)", "m/s·kg", "m/s/s", "1/s", "1/100 km", "l/100 km"],
  ...["K", "ΔK", "°C", "Δ°C", "°F", "Δ°F", "J/(kg·°C)"],
];

const load = (module) => import(pathToFileURL(`dist/generated/${module}/src/index.js`));

function bitsOf(raw, isFloat) {
  if (!isFloat) return `${raw}`;
  const bits = Number.isNaN(raw) ? 0x7ff8000000000000n : new BigUint64Array(Float64Array.of(raw).buffer)[0];
  return `x${bits.toString(16).padStart(16, "0")}`;
}

/** Only a class over a float has a plain number as its `value`. */
const isFloatBacked = (value) => typeof value.value === "number";

function meaningOf(value) {
  if (typeof value === "number") return bitsOf(value, true);
  if ("dimension" in value) {
    const powers = Array.from(value.dimension.exponents, ([base, exponent]) => `${base}^${exponent}`);
    return [bitsOf(value.inBaseUnits().amount, true), ...powers.sort()].join(" ");
  }
  if ("standardUncertainty" in value) return `${meaningOf(value.value)} ${meaningOf(value.standardUncertainty)}`;
  return bitsOf(value.raw, isFloatBacked(value));
}

function typedSamplesOf(type) {
  const { MIN_VALUE, MAX_VALUE } = type;
  const floats = [1234.5678, 1e-30 / 3, -0, Number.NaN, -Infinity];
  const integers = [BigInt(isFloatBacked(MAX_VALUE) ? 0 : MAX_VALUE.raw) / 7n, 1n, 0n];
  const raws = isFloatBacked(MAX_VALUE) ? floats : integers.map(typeof MAX_VALUE.raw === "bigint" ? BigInt : Number);
  return [...raws.map((raw) => type.raw(raw)), MIN_VALUE, MAX_VALUE];
}

function uncertainSamplesOf(type, exact) {
  const [large, small] = exact === undefined ? [1234.5678, 1e-30 / 3] : typedSamplesOf(exact);
  return [new type(large, small), new type(small, large)];
}

function dynamicSamplesOf(type) {
  // Through JSON, since `of` may come to refuse a spelling that stored text keeps.
  const of = (unit) => type.fromJSON({ value: "2.7", unit });
  const [consumption, warming] = [of("l/100 km"), of("°C").minus(of("°F"))];
  const computed = [consumption.inverse(), consumption.div(of("l")), consumption.pow(2), warming, of("J").div(warming)];
  return [...dynamicUnits.map(of), ...computed, of("J").div(of("kg")).div(of("K")), of("m/s").times(of("kg"))];
}

const print = (module, name, value, meaning = value) =>
  console.log([module, name, JSON.stringify(value), meaningOf(meaning)].join("\t"));

async function write({ name: module, dynamic }) {
  const classes = await load(module);
  for (const [name, type] of Object.entries(classes).filter(([, type]) => "fromJSON" in type)) {
    if (name === dynamic) {
      for (const value of dynamicSamplesOf(type)) print(module, name, value);
    } else if ("MAX_VALUE" in type) {
      const samples = typedSamplesOf(type);
      for (const value of samples) print(module, name, value);
      // The dynamic class also reads what a typed one wrote.
      if ("toQuantity" in samples[0])
        print(module, dynamic, samples[0], classes[dynamic].fromJSON(samples[0].toJSON()));
    } else {
      for (const value of uncertainSamplesOf(type, classes[name.replace("Uncertain", "")])) print(module, name, value);
    }
  }
}

async function read(line, mode) {
  const [module, name, json] = line.split("\t");
  try {
    const value = (await load(module))[name].fromJSON(JSON.parse(json));
    console.log([module, name, mode === "rewrite" ? JSON.stringify(value) : json, meaningOf(value)].join("\t"));
  } catch (error) {
    console.log([module, name, json, error].join("\t"));
  }
}

const [, , mode, modules] = process.argv;
if (mode === "write") for (const module of JSON.parse(modules)) await write(module);
else for (const line of (await text(process.stdin)).trimEnd().split("\n")) await read(line, mode);
