import { describe, test } from "vitest";
import { float64, fraction, over, times, withDecimals } from "./fractions.ts";
import { game, storages } from "./modules.ts";
import { randomFor, repeat } from "./random.ts";
import { entryOf, storedClasses } from "./storages.ts";

// The shortcuts in doubles against the exact paths.

/** Short, and often at a tie or next to one, which is where a shortcut could go wrong. */
function decimalFrom(random) {
  const ending = random.pick(["", "", "5", "5", "4999999", "5000001", random.digits(1 + random.below(9))]);
  const decimals = random.digits(random.below(5)) + ending;
  return `${random.pick(["", "", "-"])}${BigInt(random.digits(1 + random.below(4)))}${decimals && `.${decimals}`}`;
}

const lengths = { m: "1", km: "1000", in: "0.0254", ft: "0.3048", mi: "1609.344", nm: "1e-9", au: "149597870700" };

export function describeShortcuts({ ask, check }) {
  /** Holds the second call of each pair to the answer of the first. */
  async function checkPairs(pairs) {
    const expected = await ask(pairs.map(([exact]) => exact));
    await check(pairs.map(([, quick], index) => [quick, expected[index]]));
  }

  describe("a shortcut gives what the exact path does", () => {
    test("in a typed parse, which takes none once a group separator is named", () => {
      const random = randomFor("quick parse");
      return checkPairs(
        repeat(12_000, () => {
          const owner = random.pick(storedClasses);
          const [Class, text] = [storages[owner.name], `${decimalFrom(random)} ${random.pick(owner.units).symbol}`];
          return [Class.parse(text, ".", "_").raw(), Class.parse(text).raw()];
        }),
      );
    });

    test("in a typed format, which takes none for a list of units", () => {
      const random = randomFor("quick format");
      const owners = storedClasses.filter(({ role }) => role === "Quantity");
      return checkPairs(
        repeat(12_000, () => {
          const owner = random.pick(owners);
          const unit = random.pick(owner.units);
          const value = storages[owner.name].parse(`${decimalFrom(random)} ${unit.symbol}`);
          const [entry, shared] = [entryOf(owner, unit), { decimals: random.below(9), useName: true }];
          return [value.format({ ...shared, units: [entry] }), value.format({ ...shared, unit: entry })];
        }),
      );
    });

    test("in the dynamic class, against plain fractions", () => {
      const random = randomFor("quick conversions");
      return check(
        repeat(1500, () => {
          const [text, from, to] = [decimalFrom(random), ...repeat(2, () => random.pick(Object.keys(lengths)))];
          const [exact, decimals] = [fraction(text), random.below(9)];
          const converted = over(times(exact, fraction(lengths[from])), fraction(lengths[to]));
          // A Double keeps 15 digits, and has a zero with a sign.
          if (text.length > 16 || exact[0] === 0n) return [];
          const quantity = game.Quantity.parse(`${text} ${from}`);
          return [
            [quantity.amount(), float64.nearest(exact)],
            [quantity.toDouble(to), float64.nearest(converted)],
            [quantity.format({ decimals }), `${withDecimals(exact, decimals)} ${from}`],
          ];
        }).flat(),
      );
    });
  });
}
