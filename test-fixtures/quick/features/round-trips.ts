import { describe, test } from "vitest";
import { isFailure } from "./commands.ts";
import {
  compare,
  fraction,
  minus,
  nearestInteger,
  over,
  plus,
  power,
  times,
  whole,
  withDecimals,
} from "./fractions.ts";
import { game, storages, workshop } from "./modules.ts";
import { randomFor, repeat } from "./random.ts";
import { entryOf, storedClasses } from "./storages.ts";

// A rank is a raw integer, or the place of a float among the floats.

const exactAt = ({ float }, rank) => float?.exactAt(rank) ?? whole(rank);
const rawAt = ({ float, bits }, rank) => float?.numberAt(rank) ?? (bits === 64 ? rank : Number(rank));
const amountOf = ({ step }, exact, { size, zero }) => over(minus(times(exact, step), zero), size);
const outOfRange = /^!unreadable: Cannot read ".*" as \w+: it is out of the range, /;

/** What reading that `amount` must give. */
function nearestRaw(owner, amount, { size, zero }) {
  const exact = over(plus(times(amount, size), zero), owner.step);
  const { float, min, max } = owner;
  if (float) return [float.nearest(exact)].find(Number.isFinite) ?? outOfRange;
  const rank = nearestInteger(exact);
  if (owner.role === "Angle") return rawAt(owner, min + BigInt.asUintN(owner.bits, rank - min));
  return rank < min || rank > max ? outOfRange : rawAt(owner, rank);
}

function ranksOf({ float, min, max }, random, count) {
  const seams = float ? [float.firstNormal - 1n, float.firstNormal, (max + 1n) / 2n] : [];
  const edges = [min, min + 1n, -1n, 0n, 1n, 2n, ...seams, max - 1n, max].filter((rank) => rank >= min);
  const shrink = () => 2n ** BigInt(float ? 0 : random.below(max.toString(2).length));
  return [...edges, ...repeat(count, () => random.between(min, max) / shrink())];
}

/** Decimals on and around the ties on both sides of a rank: exact where the tie's decimals end. */
function textsNearTies(owner, rank, unit, random) {
  return [rank - 1n, rank].flatMap((low) => {
    const tie = amountOf(owner, over(plus(exactAt(owner, low), exactAt(owner, low + 1n)), whole(2)), unit);
    // The output knows a limited number of digits of π.
    const digits = unit.isIrrational ? 30 : random.pick([25, 120, 900]);
    const scale = digits - `${tie[0]}`.length + `${tie[1]}`.length;
    const count = nearestInteger(times(tie, power(whole(10), scale)));
    return [count - 1n, count, count + 1n].map((each) => `${each}e${-scale}`);
  });
}

export function describeRoundTrips({ ask, check }) {
  const casesFor = (title, make) => storedClasses.flatMap((owner) => make(owner, randomFor(title + owner.name)));

  describe("a number, a quantity, a point and an angle in every storage", () => {
    test("parse is exact and rounds once, at ties, among subnormals and at the ends of the range", () =>
      check(
        casesFor("parse", (owner, random) =>
          ranksOf(owner, random, 12).flatMap((rank) => {
            const unit = random.pick(owner.units);
            const plain = `${random.pick(["", "-"])}${random.below(300)}.${random.digits(1 + random.below(60))}1`;
            return [plain, ...textsNearTies(owner, rank, unit, random)].map((text) => [
              storages[owner.name].parse(`${text} ${unit.symbol}`).raw(),
              nearestRaw(owner, fraction(text), unit),
            ]);
          }),
        ),
      ));

    // `ask` holds the targets to one text, so each reads what the other wrote.
    test("text and JSON read back as the same raw value, in the target that did not write them too", async () => {
      const written = casesFor("round trip", (owner, random) => {
        const Class = storages[owner.name];
        const raws = ranksOf(owner, random, 30).map((rank) => rawAt(owner, rank));
        return [...raws, ...(owner.float ? [Number.NaN, Infinity, -Infinity, -0] : [])].flatMap((raw) => {
          const [value, unit] = [Class.raw(raw), entryOf(owner, random.pick(owner.units))];
          const texts = [value.format(), value.format({ unit }), value.format({ unit, useName: true })];
          if (owner.role === "Number") texts.push(value.toString());
          // Text shows no minus sign before a zero, and only JSON keeps it.
          const shown = raw === 0 ? 0 : raw;
          return [
            ...texts.map((text) => [text, (answer) => Class.parse(answer), shown]),
            [value.format({ unit, decimalSeparator: "," }), (answer) => Class.parse(answer, ","), shown],
            [value.toJSON(), (answer) => Class.fromJSON(answer), raw],
          ];
        });
      });
      const texts = await ask(written.map(([write]) => write));
      await check(written.map(([, read, raw], index) => [read(texts[index]).raw(), raw]));
    });

    test("format gives a decimal that means the raw value, and none that is shorter would", () =>
      check(
        casesFor("shortest", (owner, random) =>
          ranksOf(owner, random, 12).map((rank) => {
            const [unit, raw] = [random.pick(owner.units), rawAt(owner, rank)];
            const isShortest = (text) => {
              const [number, decimals = "", exponent = "0"] = /^-?\d+(?:\.(\d+))?(?:e(-?\d+))?/.exec(text);
              const last = Number(exponent) - decimals.length;
              const coarser = power(whole(10), last + 1);
              const near = nearestInteger(over(amountOf(owner, exactAt(owner, rank), unit), coarser));
              const rivals = decimals === "" ? [] : [near - 1n, near, near + 1n];
              const meansRaw = (amount) => nearestRaw(owner, amount, unit) === raw;
              return meansRaw(fraction(number)) && !rivals.some((rival) => meansRaw(times(whole(rival), coarser)));
            };
            return [storages[owner.name].raw(raw).format({ unit: entryOf(owner, unit) }), isShortest];
          }),
        ),
      ));

    test("format rounds a fixed-point value once to the decimals asked for", () =>
      check(
        casesFor("decimals", (owner, random) =>
          (owner.float ? [] : ranksOf(owner, random, 20)).map((rank) => {
            const [unit, decimals] = [random.pick(owner.units), random.below(22)];
            const number = withDecimals(amountOf(owner, whole(rank), unit), decimals);
            return [
              storages[owner.name].raw(rawAt(owner, rank)).format({ unit: entryOf(owner, unit), decimals }),
              [number, unit.symbol].join(["", "°"].includes(unit.symbol) ? "" : " "),
            ];
          }),
        ),
      ));

    test("JSON keeps its meaning in a class with another type, oneUnit and oneValue", () =>
      check(
        casesFor("changed", (owner, random) =>
          storedClasses
            .filter((reader) => reader.family === owner.family && !owner.float)
            .flatMap((reader) =>
              ranksOf(owner, random, 8).map((rank) => {
                const json = storages[owner.name].raw(rawAt(owner, rank)).toJSON();
                const amount = times(whole(rank), owner.step);
                // Decimals that never end are cut to 25 digits, which may decide a tie.
                const allowed = ["0.999999999999999999999999", "1.000000000000000000000001"].map((slack) =>
                  nearestRaw(reader, times(amount, fraction(slack)), { size: whole(1), zero: whole(0) }),
                );
                const isAllowed = (raw) =>
                  allowed.some((each) => (each === outOfRange ? each.test(raw) : Object.is(each, raw)));
                return [storages[reader.name].fromJSON(json).raw(), isAllowed];
              }),
            ),
        ),
      ));

    test("JSON crosses between modules, though one lacks the unit that the other counts in", () =>
      check([
        [
          game.Volume.fromJSON(workshop.Volume.raw(1).toJSON()).raw(),
          (raw) => Math.abs(raw / 0.003785411784 - 1) < 2 ** -24,
        ],
        [game.Displacement.fromJSON(storages.FloatQuantity.raw(10).toJSON()).raw(), 254_000_000n],
        [storages.ShortPoint.fromJSON(storages.DoublePoint.raw(491.67).toJSON()).raw(), 27315],
      ]));

    test("a share is read by each spelling, and a seventh is stored to 25 digits", () =>
      check([
        ...["12.5%", "12.5 per cent", "125000 ppm"].map((text) => [storages.Share.parse(text).raw(), 0.125]),
        [storages.ByteNumber.raw(1).toJSON(), '{"value":"0.1428571428571428571428571"}'],
      ]));

    test("JSON holds a number's exact value where its decimals end", () =>
      check(
        casesFor("exact", (owner, random) =>
          (/^(UByte|U?Short|U?Int|ULong)Number$/.test(owner.name) ? ranksOf(owner, random, 20) : []).map((rank) => [
            storages[owner.name].raw(rawAt(owner, rank)).toJSON(),
            (json) =>
              !isFailure(json) && compare(fraction(JSON.parse(json).value), times(whole(rank), owner.step)) === 0,
          ]),
        ),
      ));
  });
}
