import {
  atom,
  type Code,
  call,
  durationType,
  isClass,
  prefix,
  type Scalar,
  scalarTypes,
  type ValueType,
} from "@fixity/core";
import type { FileScope } from "../../scope.ts";
import { method, property } from "../../syntax/code.ts";
import { bareLiteral, literal } from "../../syntax/literals.ts";
import { construct } from "../calls.ts";

export interface Test {
  readonly name: string;
  readonly statements: readonly string[];
}

export interface TestView {
  readonly name: string;
  readonly annotation: string;
  readonly tests: readonly Test[];
  /** The classes that the tests compare, and whose `toString` rounds. */
  readonly roundedTypes: readonly string[];
}

// The most nanoseconds that a Duration holds before it counts in milliseconds.
const finestDurationLimit = 4_611_686_018_426_999_999n;

function printDuration(file: FileScope, nanoseconds: Scalar): Code {
  if (typeof nanoseconds === "number") {
    if (Number.isFinite(nanoseconds)) return construct(file, durationType, literal(nanoseconds, scalarTypes.float64));
    const infinite = atom(`${file.use("kotlin.time.Duration")}.INFINITE`);
    return nanoseconds < 0 ? prefix("-", infinite) : infinite;
  }
  const isFine = nanoseconds >= -finestDurationLimit && nanoseconds <= finestDurationLimit;
  const [count, unit] = isFine ? [nanoseconds, "nanoseconds"] : [nanoseconds / 1_000_000n, "milliseconds"];
  return property(bareLiteral(count, scalarTypes.int64), file.use(`kotlin.time.Duration.Companion.${unit}`));
}

export function printValue(file: FileScope, type: ValueType, raw: Scalar): Code {
  if (type.category === "duration") return printDuration(file, raw);
  return isClass(type) ? method(atom(type.name), "raw", bareLiteral(raw, type.storage.type)) : literal(raw, type);
}

export function assertEqual(file: FileScope, expected: Code, actual: Code): string {
  return call(file.testing("assertEquals"), expected, actual).text;
}

/** JSON gives every value back. So does `format` with its default digits, unless `isRounded`. */
export function roundTripAssertions(
  file: FileScope,
  type: string,
  values: readonly Code[],
  { isRounded = false } = {},
): string[] {
  const trips = [`${type}.fromJSON(value.toJSON())`, ...(isRounded ? [] : [`${type}.parse(value.format())`])];
  return [
    "val values = listOf(",
    ...values.map(({ text }) => `\t${text},`),
    ")",
    "for (value in values) {",
    ...trips.map((trip) => `\t${assertEqual(file, atom("value"), atom(trip))}`),
    "}",
  ];
}
