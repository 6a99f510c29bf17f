import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { configIn, fragmentOf, largestConfig, longestFragment } from "../../src/sharing/link.ts";

const linkTo = (content: string | Uint8Array): string => `#config=${gzipSync(content).toString("base64url")}`;
const text = '{ name = "µm ± 5 °C 🚀" }\n\t# <b>&amp;</b>';

test.each(["", text, " ".repeat(largestConfig)])("text %# comes back from its link", async (config) => {
  const fragment = await fragmentOf(config);
  expect(fragment).toMatch(/^#config=[\w-]+$/);
  expect(await configIn(fragment)).toBe(config);
});

test("a link is gzip in base64url, so other tools can make one", async () => {
  expect(await configIn(linkTo(text))).toBe(text);
});

test("a link that is cut off anywhere is refused", async () => {
  const fragment = linkTo(text);
  for (let length = "#config=".length; length < fragment.length; length++) {
    await expect(configIn(fragment.slice(0, length))).rejects.toThrow("damaged");
  }
});

test.each([
  ["a changed character", linkTo(text).replace(/(?<=^.{30})./, (old) => (old === "A" ? "B" : "A"))],
  ["no base64", "#config=%%%"],
  ["no UTF-8", linkTo(Uint8Array.of(0xff, 0xfe))],
])("a link with %s is refused", async (_, fragment) => {
  await expect(configIn(fragment)).rejects.toThrow("damaged");
});

test("a long link is refused, as is a short one that stands for a huge text", async () => {
  await expect(configIn(`#config=${"A".repeat(longestFragment)}`)).rejects.toThrow("too large to open");
  const short = linkTo(" ".repeat(30 * largestConfig));
  expect(short.length).toBeLessThan(longestFragment);
  await expect(configIn(short)).rejects.toThrow("too large to open");
});

test("no link is made that could not be opened", async () => {
  await expect(fragmentOf(" ".repeat(largestConfig + 1))).rejects.toThrow("too large for a link");
  await expect(fragmentOf(randomBytes(longestFragment).toString("hex"))).rejects.toThrow("too large for a link");
});
