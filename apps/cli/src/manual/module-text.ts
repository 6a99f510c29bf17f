import type { ModuleExplanation } from "@fixity/core";
import { groupBy } from "@fixity/core/emit";
import type { ClassExplanation, Signature } from "@fixity/core/internal";
import { counted } from "../report/wording.ts";
import { indented, table, wrapped } from "./layout.ts";

export function formatModules(modules: readonly ModuleExplanation[]): string[] {
  const lines = modules.flatMap(({ name, variation, options = {}, classes, ...keys }) => [
    `Module ${name}${variation === undefined ? "" : ` (${variation})`}: ${counted(classes.length, "class", "classes")}`,
    ...describeKeys(keys),
    ...Object.entries(options).flatMap(([target, given]) => describeOptions(target, given)),
    ...classes.flatMap((each) => ["", ...formatClass(each)]),
    "",
  ]);
  return [
    ...lines,
    "`number` is any plain number, `integer` a whole one, `<` stands for all comparisons, and `[+ -]` for each of those.",
    "Ten times the `oneValue` gives a tenth of the step, and a tenth of the range.",
  ];
}

function describeKeys({
  text,
  lockstep,
  binary,
  correlated,
  customary,
  time,
  random,
}: Partial<ModuleExplanation>): string[] {
  return [
    text === false && "Its classes have no parse, format or JSON.",
    lockstep && "It is for lockstep: only conversions take or give a float, so `integer` is the only plain operand.",
    binary && "Its classes and their arrays are written to bytes, and read from them.",
    correlated && "Its uncertain classes track where each uncertainty came from.",
    customary && `It reads gal, cup, fl oz and their like as ${customary} units.`,
    time && `${time} stands for time in its relations, in place of Duration.`,
    random && `${random} gives seeded random numbers, by xoshiro128**.`,
  ].flatMap((line) => line || []);
}

const primitivesNote =
  "Each operation is a function, named for its other operand: `A * B` is A.timesB(a, b), and `A + A` is A.plus(a, b).";

function describeOptions(target: string, given: Readonly<Record<string, unknown>>): string[] {
  const listed = Object.entries(given).map(([key, value]) => `${key} ${JSON.stringify(value)}`);
  const isPrimitives = target === "typescript" && given.style === "primitives";
  return [`Target ${target}: ${listed.join(", ")}.`, ...(isPrimitives ? [primitivesNote] : [])];
}

function formatClass(type: ClassExplanation): string[] {
  const parts: [string, string[]][] = [
    ["Storage", wrapped(describeStorage(type))],
    ["Range", describeRange(type)],
    ["Constants", wrapped(type.constants?.join(", ") ?? "")],
    ["Relations", type.relations.map(formatSignature)],
    ["Operators", formatOperators(type.operators)],
    ["Functions", wrapped(type.functions.join(", "))],
  ];
  const rows = parts.flatMap(([label, lines]) => lines.map((line, index) => [index === 0 ? label : "", line]));
  return [`${type.name}: ${describeRole(type)}`, ...indented(table(rows))];
}

function describeRole({ category, kind, basedOn, size, level, epoch }: ClassExplanation): string {
  const roles: Record<typeof category, string> = {
    number: "fixed-point number",
    quantity: `quantity of ${kind}`,
    angle: "angle",
    point: `${epoch === undefined ? "point" : `instant, counted from ${epoch}`}, whose differences are ${basedOn}`,
    uncertain: `${basedOn} with a standard uncertainty`,
    vector: `${size}D vector of ${basedOn}`,
    rotation: "rotation in 3D",
    complex: `${basedOn} with a real and an imaginary part`,
    gain: "gain, in decibels",
    level: `level of ${level?.of}, 0 at ${level?.reference}, with ${level?.perDecade} dB to a factor of 10. Its differences are ${basedOn}`,
    precise: "exact quantity of any dimension, which is checked at run time",
    dynamic: "quantity of any dimension, which is checked at run time",
  };
  return roles[category];
}

const overflowWords = {
  checked: "Overflow throws.",
  unchecked: "Overflow is not checked.",
  saturate: "Overflow saturates.",
  cyclic: "It wraps around.",
} as const;

const nanWords = { throw: "NaN throws.", zero: "NaN gives 0." } as const;

function describeStorage({ category, basedOn, size, storage }: ClassExplanation): string {
  if (size !== undefined) return `${size} of ${basedOn}${category === "rotation" ? ", as a quaternion" : ""}.`;
  if (category === "uncertain") return `Two of ${basedOn}: the value and its uncertainty.`;
  if (category === "precise") return "A fraction in lowest terms, with a dimension.";
  const { type, bits, number, oneValue, oneUnit, rounding, overflow, nan } = storage;
  const facts = [
    `${number === undefined ? "" : `${number}: `}${type} (${bits} bits)`,
    oneValue && `oneValue ${oneValue}`,
    oneUnit && `oneUnit ${oneUnit}`,
    (category === "point" || category === "level") && "counted from ORIGIN",
    category === "dynamic" && "with a dimension",
    category === "angle" ? "spread over one turn" : rounding && `rounding ${rounding}`,
  ];
  const sentences = [`${facts.filter(Boolean).join(", ")}.`, overflow && overflowWords[overflow], nan && nanWords[nan]];
  return sentences.filter(Boolean).join(" ");
}

function describeRange({ category, basedOn, size, storage, ranges, displayUnit }: ClassExplanation): string[] {
  if (size !== undefined) return [`That of ${basedOn}, in each component`];
  if (category === "uncertain") return [`That of ${basedOn}`];
  if (category === "precise") return ["Up to 5,000 digits above the line, and 5,000 below"];
  if (storage.digits !== undefined || category === "number") {
    // A float's range is vast in every unit, so one unit is enough.
    return ranges
      .filter(({ unit }) => unit === displayUnit)
      .map(({ lowest, highest, step, symbol }) => {
        if (step !== undefined) return `${lowest} to ${highest}, in steps of ${step}`;
        const range = `${highest.replace("≈", "±")} ${symbol ?? ""}`.trim();
        return `${range}, with about ${storage.digits} significant digits`;
      });
  }
  return table(
    ranges.map(({ unit, symbol = "", lowest, highest, step = "" }) => [
      unit === displayUnit ? `${symbol} (display)` : symbol,
      lowest,
      highest,
      step,
    ]),
    ["Unit", "Lowest", "Highest", "Step"],
  );
}

function formatSignature({ name, operands: [first, ...others], result }: Signature): string {
  if (!/^\p{L}/u.test(name))
    return `${others.length === 0 ? `${name}${first}` : `${first} ${name} ${others}`} = ${result}`;
  if (name === "sqrt") return `sqrt(${first}) = ${result}`;
  return `${name === "from" ? `${result}.from(${first})` : `${first}.${name}(${others})`} = ${result}`;
}

/** Operators with the same types share a line: `Fixed [+ - *] Fixed = Fixed`. */
function formatOperators(operators: readonly Signature[]): string[] {
  const groups = groupBy(operators, ({ operands, result }) => `${operands} ${result}`);
  return [...groups.values()].flatMap(([first, ...others]) => {
    if (first === undefined) return [];
    const names = [first, ...others].map(({ name }) => name);
    return formatSignature({ ...first, name: others.length === 0 ? first.name : `[${names.join(" ")}]` });
  });
}
