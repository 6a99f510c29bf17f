import { describe, test } from "vitest";
import { game, sheets, storages } from "./modules.ts";
import { randomFor, repeat } from "./random.ts";
import { entryOf, storedClasses } from "./storages.ts";

function styleFrom(random) {
  const [decimalSeparator, groupSeparator] = random.pick([
    [],
    [".", ","],
    [",", "."],
    ["'", " "],
    [".", "'"],
    ["·", "\u202F"],
  ]);
  const notation = random.pick([undefined, "plain", "scientific", "engineering"]);
  return { decimalSeparator, groupSeparator, notation, typographic: random.below(2) === 0 };
}

const readBack = (Class, value, style) =>
  Class.parse(value.format(style), style.decimalSeparator, style.groupSeparator);

export function describeStyles({ check }) {
  describe("parse reads back what format writes", () => {
    test("in every storage, with any separators, notation and signs", () => {
      const random = randomFor("styles read back");
      return check(
        repeat(4000, () => {
          const owner = random.pick(storedClasses);
          const Class = storages[owner.name];
          const raw = owner.float
            ? owner.float.numberAt(random.between(1n, owner.max))
            : random.between(owner.min, owner.max);
          const value = Class.raw(owner.float || owner.bits === 64 ? raw : Number(raw));
          const unit = random.below(3) === 0 ? undefined : entryOf(owner, random.pick(owner.units));
          const useName = owner.role !== "Number" && random.below(4) === 0;
          return [readBack(Class, value, { ...styleFrom(random), unit, useName }).equals(value), true];
        }),
      );
    });

    test("in several units", () => {
      const random = randomFor("several units read back");
      const unitsOf = (packageName, enumName, names) =>
        names.map((constant) => ({ term: "unit", packageName, enumName, constant }));
      const series = [
        [game.Displacement, "in", unitsOf("game.units", "DistanceUnit", ["MILE", "FOOT", "INCH"])],
        [game.Mass, "oz", unitsOf("game.units", "MassUnit", ["POUND", "OUNCE"])],
        [sheets.Turning, "arcsec", unitsOf("sheets", "AngleUnit", ["DEGREES", "ARCMINUTE", "ARCSECOND"])],
        [game.Quantity, "s", ["d", "h", "min", "s"]],
      ];
      return check(
        repeat(2000, () => {
          const [Class, symbol, units] = random.pick(series);
          const value = Class.parse(`${random.pick(["", "-"])}${1 + random.below(2e6)}.${random.digits(3)} ${symbol}`);
          const style = { ...styleFrom(random), notation: undefined, units, useName: random.below(4) === 0 };
          return [readBack(Class, value, style).equals(value), true];
        }),
      );
    });
  });
}
