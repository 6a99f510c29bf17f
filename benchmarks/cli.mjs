import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cli, median, printTable, run } from "./tools.mjs";

const upTo = (length) => Array.from({ length }, (_, index) => index);

/** Ten linked classes, as a small physics engine would have. With `suffix`, several sets fit in one module. */
function tenClasses(suffix = "") {
  const [Fixed, Displacement, Speed, Area, Volume, Density, Angle, Spin] =
    "Fixed Displacement Speed Area Volume Density Angle Spin".split(" ").map((name) => name + suffix);
  return {
    numbers: [
      { className: Fixed, internalType: "Int", oneValue: 1e5 },
      { className: `Coarse${suffix}`, internalType: "UShort", oneValue: 1000 },
    ],
    displacements: [{ className: Displacement, number: Fixed, speed: Speed, area: Area, volume: Volume }],
    speed: [{ className: Speed, floatType: "Float", displacement: Displacement }],
    areas: [{ className: Area, floatType: "Double", displacement: Displacement, volume: Volume }],
    volumes: [{ className: Volume, floatType: "Double", displacement: Displacement, area: Area }],
    densities: [{ className: Density, number: `Coarse${suffix}` }],
    accelerations: [{ className: `Acceleration${suffix}`, floatType: "Float", speed: Speed }],
    angles: [{ className: Angle, intType: "Int", spin: Spin }],
    spins: [{ className: Spin, floatType: "Float", angle: Angle }],
  };
}

function manyClasses(count) {
  const sets = upTo(count / 10).map((index) => tenClasses(`${index}`));
  const sections = Object.keys(sets[0]).map((section) => [section, sets.flatMap((set) => set[section])]);
  return { moduleName: "large", packageName: "large", ...Object.fromEntries(sections) };
}

/** Modules of six classes, each on another integer type or scale. */
function manyModules(count) {
  const { displacements, speed, areas, volumes, densities } = tenClasses();
  const types = ["Short", "UShort", "Int", "UInt", "Long", "ULong"];
  return {
    moduleName: "module-%ONE%",
    packageName: "many",
    numbers: [{ className: "Fixed", internalType: "%TYPE%", oneValue: "%ONE%", checkOverflow: "%CHECKED%" }],
    ...{ displacements, speed, areas, volumes, densities: [{ ...densities[0], number: "Fixed" }] },
    variations: [
      {
        "%TYPE%": upTo(count).map((index) => types[index % types.length]),
        "%ONE%": upTo(count).map((index) => 10 * (index + 1)),
        "%CHECKED%": upTo(count).map((index) => index % 4 < 2),
      },
    ],
  };
}

function megabytesIn(folder) {
  const sources = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".kt"));
  return sources.reduce((total, path) => total + statSync(join(folder, path)).size, 0) / 1e6;
}

export function benchmarkCli(filter) {
  const folder = mkdtempSync(join(tmpdir(), "fixity-bench-"));
  // Loading extra certificates would double a bare start, and flatter every ratio.
  const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
  const [config, output, memoryProbe] = ["config.json", "output", "memory.cjs"].map((name) => join(folder, name));
  writeFileSync(memoryProbe, 'process.on("exit", () => console.log(process.resourceUsage().maxRSS));');

  function time(args) {
    rmSync(output, { recursive: true, force: true });
    const start = performance.now();
    run(process.execPath, args, { env });
    return performance.now() - start;
  }

  function measure([name, content, rounds]) {
    writeFileSync(config, JSON.stringify(content));
    const args = [cli, config, "-d", output];
    const samples = upTo(rounds).map(() => [time(args), median(upTo(3).map(() => time(["-e", "0"])))]);
    const [ours, bare] = [0, 1].map((column) => median(samples.map((sample) => sample[column])));
    rmSync(output, { recursive: true, force: true });
    const kilobytes = Number(
      run(process.execPath, ["--require", memoryProbe, ...args], { env })
        .trim()
        .split("\n")
        .at(-1),
    );
    const sizes = [(kilobytes / 1024).toFixed(0), megabytesIn(output).toFixed(1)];
    return [name, ours.toFixed(0), bare.toFixed(0), (ours / bare).toFixed(1), ...sizes];
  }

  const cases = [
    ["1 module of 10 classes", { moduleName: "small", packageName: "small", ...tenClasses() }, 21],
    ["1 module of 100 classes", manyClasses(100), 5],
    ["1 module of 1,000 classes", manyClasses(1000), 3],
    ["133 modules of 6 classes", manyModules(133), 5],
    ["1,330 modules of 6 classes", manyModules(1330), 3],
  ];
  const rows = cases.filter(([name]) => filter.test(name)).map(measure);
  rmSync(folder, { recursive: true });
  printTable(
    "The command line, Kotlin with tests",
    ["Work", "Fixity, ms", "`node -e 0`, ms", "Ratio", "Peak memory, MB", "Kotlin written, MB"],
    rows,
  );
}
