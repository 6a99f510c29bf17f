import type { Scripts } from "../command-line.ts";

const number = { className: "Fixed", internalType: "Int", oneValue: 1000 };
const config = (sections: object = {}) =>
  JSON.stringify({ moduleName: "units", packageName: "game", numbers: [number], ...sections });
const files = { "units.json": config() };

const kotlinClass = "units/src/main/kotlin/game/Fixed.kt";
const oldClass = "units/src/main/kotlin/game/Old.kt";
const index = "units/src/index.ts";

/** Every command, flag and exit code, and each field of `--json`. Files with `mark` stand for a release's output. */
export const scriptsFor = (mark: string): Scripts => ({
  generating: [
    { args: "units.json --check --json", files, looksFor: ["units"] },
    { args: "units.json --json", looksFor: [kotlinClass, "units/src/test/kotlin/game", index] },
    { args: "units.json --check" },
    { args: "units.json --check --spaces 3" },
    { args: "units.json --no-tests -s 3 -q" },
    { args: "units.json --no-tests --spaces 3 --check --json" },
  ],
  targets: [
    {
      args: "units.json -t typescript -d web --build-file npm --json",
      files,
      looksFor: [`web/${index}`, "web/units/package.json"],
    },
    {
      args: "units.json --target kotlin --directory jvm --no-tests --build-file maven --build-file gradle --quiet",
      looksFor: ["jvm/units/pom.xml", "jvm/units/build.gradle.kts", "jvm/units/src/test"],
    },
    {
      args: "- --no-tests --json",
      input: config({ targets: { kotlin: { directory: "shared", platform: "common" }, typescript: {} } }),
      looksFor: ["shared/units/src/commonMain/kotlin/game", index],
    },
  ],
  upgrading: [
    {
      args: "units.json --no-tests --check --json",
      files: { ...files, [kotlinClass]: `// ${mark}\n`, [oldClass]: `// ${mark}\n` },
    },
    { args: "units.json --no-tests --json", looksFor: [oldClass] },
    { args: "units.json --no-tests --json", files: { [kotlinClass]: "// Mine\n" } },
    { args: "units.json --no-tests -c" },
    { args: "units.json --no-tests --clear-existing-files", files: { [kotlinClass]: "// Mine\n" } },
  ],
  watching: [{ args: "units.json --no-tests --watch --json", files }, { args: "units.json --no-tests -w --json" }],
  failing: [
    { args: "units.json --no-such-flag --json", files },
    { args: "units.json --target ./no-such-emitter.js --json" },
    { args: "units no-such-kind --json" },
    { args: "constants no-such-constant --json" },
    { args: "no-such-config.json --json" },
    { args: "units.json --directory units.json --no-tests --json" },
    { args: "- --json", input: '{ "moduleName": "a", "moduleName": "b", "packageName": "c" }' },
    {
      args: "- --json",
      input: config({
        moduleName: "units-%N%",
        variations: [{ "%N%": ["a", "b", "c"], "%TYPE%": ["Int", "Itn", "Lnog"] }],
        numbers: [{ ...number, internalType: "%TYPE%" }],
      }),
    },
  ],
  asking: [
    { args: "--version" },
    { args: "-V" },
    { args: "--help" },
    { args: "-h" },
    { args: "init --json", looksFor: ["units.jsonc"] },
    { args: "init - --json" },
    { args: "init game.jsonc --preset game --json", looksFor: ["game.jsonc"] },
    { args: "init - -p lab --json" },
    { args: "schema --json" },
  ],
  describing: [
    { args: "units --json" },
    { args: "units temperature --json" },
    { args: "units rpm --json" },
    { args: "constants --json" },
    { args: "constants electron mass --json" },
    {
      args: "explain units.json --module units-a --json",
      files: {
        "units.json": config({
          moduleName: "units-%N%",
          variations: [{ "%N%": ["a", "b"] }],
          dynamicQuantity: "Quantity",
          angles: [{ className: "Angle", intType: "Short" }],
          spins: [{ className: "Spin", floatType: "Float", angle: "Angle" }],
          quantities: [{ className: "Warming", kind: "temperature", number: "Fixed", uncertainty: true }],
          points: [{ className: "Temperature", difference: "Warming" }],
        }),
      },
    },
    { args: "explain units.json -m units-b" },
  ],
});
