import { seededRandom } from "@fixity/core/internal";
import { expect, test } from "vitest";
import { fixedCodec, floatCodec } from "../../packages/emitter-typescript/src/runtime/helpers/codecs.ts";
import { scaledFloatToText, stepsToText } from "../../packages/emitter-typescript/src/runtime/helpers/digits.ts";
import { exactText, UnitWriter } from "../../packages/emitter-typescript/src/runtime/helpers/writing.ts";

// The primitives style has its own small writers for messages. They must agree with the notation, which conforms.

const scales = [
  [1n, 1n, 0n],
  [100_000n, 1n, 0n],
  [250_000n, 9n, 0n],
  [1n, 1000n, 0n],
  [20n, 2n, 5463n],
  [100n, 180n, 45_967n],
  [20n, 20n, 5463n],
];

const random = seededRandom("exact text");

function writerOf(codec, [size, per, zero]) {
  return new UnitWriter({ type: "It", codec, units: [{ size: `${size}/${per}`, zero: `${zero}/${per}` }] });
}

test.each(scales)("steps of a unit of size %s/%s, from %s", (...scale) => {
  const writer = writerOf(fixedCodec(BigInt, { bits: 64, isSigned: true }), scale);
  const raws = Array.from({ length: 1500 }, () => BigInt(Math.round((random() - 0.5) * 2 ** (random() * 62))));
  expect(raws.map((raw) => stepsToText(raw, ...scale))).toEqual(raws.map((raw) => exactText(writer, raw)));
});

test.each(scales.flatMap((scale) => [32, 64].map((bits) => [bits, ...scale])))(
  "floats of %s bits in a unit of size %s/%s, from %s",
  (bits, ...scale) => {
    const writer = writerOf(floatCodec({ isSingle: bits === 32 }), scale);
    const [least, most] = bits === 32 ? [-149, 127] : [-1074, 1023];
    const power = () => 2 ** Math.round(least + random() * (most - least));
    const drawn = Array.from({ length: 60 }, () => [
      power(),
      -power() * random(),
      Math.round(random() * 2e7) / 4,
      random(),
    ]);
    const zero = Number(scale[2]) / Number(scale[1]);
    const edges = [
      0,
      -0,
      Number.NaN,
      -1 / 0,
      2 ** least,
      2 ** most * 1.9999999,
      zero,
      zero * 1.0000001,
      1e-7,
      1e21,
      1e23,
    ];
    const raws = [...edges, ...drawn.flat()].map((raw) => (bits === 32 ? Math.fround(raw) : raw));
    expect(raws.map((raw) => scaledFloatToText(raw, bits, ...scale))).toEqual(
      raws.map((raw) => exactText(writer, raw)),
    );
  },
);
