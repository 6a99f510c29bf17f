import { seededRandom } from "@fixity/core/internal";

export function randomFor(seed) {
  const uniform = seededRandom(seed);
  const below = (count) => Math.floor(uniform() * count);
  const digits = (count) => Array.from({ length: count }, () => below(10)).join("");
  return {
    uniform,
    below,
    digits,
    pick: (choices) => choices[below(choices.length)],
    between: (min, max) => min + (BigInt(digits(30)) % (max - min + 1n)),
    /** By Marsaglia's polar method, which the generated code does not use. */
    normal() {
      for (;;) {
        const [x, y] = [2 * uniform() - 1, 2 * uniform() - 1];
        const square = x * x + y * y;
        if (square > 0 && square < 1) return x * Math.sqrt((-2 * Math.log(square)) / square);
      }
    },
  };
}

export const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));
