// Finds the browser that the playground's tests drive. Nothing downloads one.
import { statSync } from "node:fs";
import { delimiter, join } from "node:path";

const names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

export function findChromium() {
  const { CHROMIUM: chosen, PATH: folders = "" } = process.env;
  const onPath = names.flatMap((name) => folders.split(delimiter).map((folder) => join(folder, name)));
  const found = (chosen ? [chosen] : onPath).find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  if (found !== undefined) return found;
  throw new Error(
    `The playground's tests need Chromium, but ${chosen ? `CHROMIUM names no file: ${chosen}` : "it is not on the PATH."}\n` +
      "On Debian: apt-get install chromium. Elsewhere, set CHROMIUM to the path of Chromium or Chrome.",
  );
}
