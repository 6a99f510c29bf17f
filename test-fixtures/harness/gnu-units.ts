import { spawnSync } from "node:child_process";

// Only the standard definitions, and in one locale, since some of them depend on it.
export const runUnits = (...parameters: string[]) =>
  spawnSync("units", ["--file", "", ...parameters], { encoding: "utf8", env: { PATH: process.env.PATH, LC_ALL: "C" } });

export function gnuVersion(): string {
  const version = runUnits("--version").stdout?.split("\n")[0] ?? "";
  if (!version.includes("GNU Units")) {
    throw new Error("This test needs GNU units on the PATH. On Debian, run `apt-get install units`.");
  }
  return version;
}
