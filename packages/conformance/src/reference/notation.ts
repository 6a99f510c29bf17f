import { Rational, type Scalar, type Unit, type ValueClass } from "@fixity/core";
import { itemAt, type ScalarType, scalarTypes } from "@fixity/core/emit";
import { describeRange, notationOf } from "@fixity/core/internal";
import type { FormatChoices } from "../calls/call.ts";
import {
  abs,
  type Digits,
  exactOf,
  fractionOf,
  isBelow,
  isExtreme,
  leadingExponentOf,
  magnitudeOf,
  minus,
  nearestFloat,
  toDigits,
  toSignificant,
  trimmed,
  writeDigits,
} from "./digits.ts";

/** A unit of one class, whose size and zero count raw values. A plain number has one, without a name. */
export interface Scale {
  readonly unit?: Unit;
  readonly symbols: readonly string[];
  readonly names: readonly string[];
  readonly size: Rational;
  readonly zero: Rational;
}

/** The choices of `format`, with a scale in place of the unit's term. */
export interface Style extends Omit<FormatChoices, "unit" | "units"> {
  readonly scale?: Scale | undefined;
}

const withSuperscripts = (text: string): string =>
  text.replace(/\^-?\d+/g, (power) =>
    power.slice(1).replace(/./g, (each) => "⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(each))),
  );

export function withLabel(number: string, { unit }: Scale, useName = false, typographic = false): string {
  if (unit === undefined) return number;
  const symbol = typographic ? withSuperscripts(unit.formalSymbol ?? unit.symbol) : unit.symbol;
  const label = !useName ? symbol : ["1", "-1", "−1"].includes(number) ? unit.name : unit.plural;
  return ["°", "′", "″"].includes(label) ? number + label : `${number} ${label}`;
}

const strides = { plain: 0, scientific: 1, engineering: 3 };

/** Rounds the exponent of a number's first digit down to a multiple of `stride`: 12,000 is 12e3 for a stride of 3. */
const exponentFor = (leading: number, stride: number): number =>
  stride === 0 ? 0 : leading - (((leading % stride) + stride) % stride);

function writeInStyle(decimal: Digits, style: Style, isFloat: boolean): string {
  const { notation, decimalSeparator, groupSeparator = "", typographic } = style;
  const stride = notation ? strides[notation] : Number(isFloat && style.decimals === undefined && isExtreme(decimal));
  const power = decimal.digits === 0n ? 0 : exponentFor(leadingExponentOf(decimal), stride);
  const plain = writeDigits({ ...decimal, exponent: decimal.exponent - power }, decimalSeparator);
  const grouped = plain.replace(/\d+/, (whole) =>
    Array.from(whole, (digit, at) => (at > 0 && (whole.length - at) % 3 === 0 ? groupSeparator : "") + digit).join(""),
  );
  if (!typographic) return stride === 0 ? grouped : `${grouped}e${power}`;
  return grouped.replace("-", "−") + (stride === 0 ? "" : withSuperscripts(`×10^${power}`));
}

function scalesOf(owner: ValueClass | undefined): Scale[] {
  if (owner === undefined || owner.category === "number") {
    return [{ symbols: [""], names: [], size: new Rational(owner?.storage.oneValue ?? 1n), zero: new Rational(0n) }];
  }
  return notationOf(owner).units.map(
    ({ unit, symbols = [unit.symbol], names = [unit.name, unit.plural], size, zero }) => {
      return { unit, symbols, names, size, zero };
    },
  );
}

/** What docs/text-and-json.md says that a class reads and writes, in plain fractions. */
export class ReferenceNotation {
  readonly owner: ValueClass | undefined;
  readonly type: ScalarType;
  readonly range: string;
  readonly scales: readonly Scale[];
  readonly displayed: Scale;
  readonly stored: Scale;
  readonly #ladder: readonly Scale[];

  /** Without an `owner`, that of a plain double. */
  constructor(owner: ValueClass | undefined) {
    this.owner = owner;
    this.type = owner?.storage.type ?? scalarTypes.float64;
    this.range = describeRange(owner ?? this.type);
    this.scales = scalesOf(owner);
    const measure = owner?.category === "number" ? undefined : owner;
    const notation = measure && notationOf(measure);
    const scaleOf = (unit: Unit | undefined): Scale =>
      itemAt(
        this.scales,
        this.scales.findIndex((scale) => scale.unit === unit),
      );
    this.displayed = scaleOf(measure?.displayUnit);
    this.stored = scaleOf(notation?.storedUnit);
    this.#ladder = notation?.ladder.map(scaleOf) ?? this.scales;
  }

  get isFloat(): boolean {
    return this.type.category === "float";
  }

  /** The raw value that an amount is read as, or nothing if that is out of range. */
  read(amount: Rational, { size, zero }: Scale): Scalar | undefined {
    const [{ type }, exact] = [this, amount.times(size).plus(zero)];
    if (type.category === "float") return [nearestFloat(exact, type)].find(Number.isFinite);
    const steps = exact.round();
    const wrapped = type.signed ? BigInt.asIntN(type.bits, steps) : BigInt.asUintN(type.bits, steps);
    return wrapped === steps || this.owner?.category === "angle" ? wrapped : undefined;
  }

  /** The fewest digits that read back as the raw value. Nothing for a NaN and an infinity. */
  shortest(raw: Scalar, scale: Scale): Digits | undefined {
    const exact = exactOf(raw);
    if (exact === undefined) return undefined;
    const amount = minus(exact, scale.zero).over(scale.size);
    for (let exponent = this.isFloat ? magnitudeOf(amount) + 1 : 0; ; exponent--) {
      const near = toDigits(amount, exponent, this.isFloat);
      const far = { digits: near.digits + (isBelow(amount, fractionOf(near)) ? -1n : 1n), exponent };
      const found = [near, far].find((candidate) => this.read(fractionOf(candidate), scale) === raw);
      if (found !== undefined) return trimmed(found);
    }
  }

  /** A float counts as its shortest decimal. */
  amountOf(raw: Scalar, scale: Scale): Rational | undefined {
    if (typeof raw === "bigint") return minus(new Rational(raw), scale.zero).over(scale.size);
    const digits = this.shortest(raw, scale);
    return digits && fractionOf(digits);
  }

  /** The largest unit of which there is at least one, once the amount has the digits that `digitsIn` gives it. */
  bestFit(raw: Scalar, digitsIn: (scale: Scale) => Digits | undefined): Scale {
    const exact = exactOf(raw);
    if (exact === undefined || exact.numerator === 0n) return this.displayed;
    const index = Math.max(
      0,
      this.#ladder.findLastIndex(({ size }) => !isBelow(abs(exact), size)),
    );
    const [rung, next] = [itemAt(this.#ladder, index), this.#ladder[index + 1]];
    const shown = next && digitsIn(rung);
    return next && shown && !isBelow(abs(fractionOf(shown)).times(rung.size), next.size) ? next : rung;
  }

  #digitsOf(value: Scalar, scale: Scale, style: Style): Digits | undefined {
    const { decimals, significantDigits, maxSignificantDigits = Infinity } = style;
    const stride = strides[style.notation ?? "plain"];
    const [amount, shortest] = [this.amountOf(value, scale), this.shortest(value, scale)];
    if (amount === undefined || shortest === undefined) return undefined;
    if (significantDigits !== undefined) return toSignificant(amount, significantDigits);
    if (decimals === undefined) {
      const isShort = `${shortest.digits}`.replace("-", "").length <= maxSignificantDigits;
      return isShort ? shortest : trimmed(toSignificant(amount, maxSignificantDigits));
    }
    const first = toDigits(amount, exponentFor(magnitudeOf(amount), stride) - decimals);
    return first.digits === 0n ? first : toDigits(amount, exponentFor(leadingExponentOf(first), stride) - decimals);
  }

  /** Unless the style has a scale, it is the one that fits the `leader` best. */
  scaleFor(leader: Scalar, style: Style): Scale {
    const hasExponent = strides[style.notation ?? "plain"] > 0;
    return (
      style.scale ??
      (hasExponent ? this.displayed : this.bestFit(leader, (each) => this.#digitsOf(leader, each, style)))
    );
  }

  numberText(raw: Scalar, scale: Scale, style: Style): string {
    const digits = this.#digitsOf(raw, scale, style);
    return digits ? writeInStyle(digits, style, this.isFloat) : `${raw}`;
  }

  format(raw: Scalar, style: Style, leader = raw): string {
    const scale = this.scaleFor(leader, style);
    return withLabel(this.numberText(raw, scale, style), scale, style.useName, style.typographic);
  }

  /** As a message gives a value. */
  exactText(raw: Scalar): string {
    const isNegativeZero = Object.is(raw, -0) && this.displayed.zero.numerator === 0n;
    return isNegativeZero ? withLabel("-0", this.displayed) : this.format(raw, { scale: this.displayed });
  }

  #storedText(raw: Scalar): string {
    if (Object.is(raw, -0)) return "-0";
    const amount = this.amountOf(raw, this.stored);
    if (amount === undefined) return `${raw}`;
    const all = toSignificant(amount, 100);
    const ends = minus(fractionOf(all), amount).numerator === 0n;
    return writeDigits(trimmed(ends ? all : toSignificant(amount, 25)), ".", this.isFloat);
  }

  json(value: Scalar, uncertainty?: Scalar): string {
    return JSON.stringify({
      value: this.#storedText(value),
      uncertainty: uncertainty === undefined ? undefined : this.#storedText(uncertainty),
      unit: this.stored.unit?.symbol,
    });
  }
}

const known = new WeakMap<ValueClass, ReferenceNotation>();
let ofDouble: ReferenceNotation | undefined;

export function referenceOf(owner: ValueClass | undefined): ReferenceNotation {
  if (owner === undefined) {
    ofDouble ??= new ReferenceNotation(undefined);
    return ofDouble;
  }
  const reference = known.get(owner) ?? new ReferenceNotation(owner);
  known.set(owner, reference);
  return reference;
}
