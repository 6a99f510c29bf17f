// The scripts of package.json. They need only Node, and fetch the pinned pnpm themselves.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { delimiter, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { findChromium } from "./chromium.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === "PATH") ?? "PATH";
const env = {
  ...process.env,
  [pathKey]: join(root, "node_modules", ".bin") + delimiter + process.env[pathKey],
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};

const packedFolders = [
  "apps/cli",
  "packages/core",
  "packages/emitter-kotlin",
  "packages/emitter-typescript",
  "packages/conformance",
];

const buildWithoutPlayground = 'turbo run build --filter="!@fixity/playground"';

function run(command) {
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

/** Installs what the packages that match `filters` need, or with none, everything. */
function install(...filters) {
  const pnpm = existsSync(join(root, "node_modules", "pnpm")) ? "pnpm" : `npx --yes ${packageManager}`;
  const selection =
    filters.length === 0 ? "" : ["fixity-workspace", ...filters].map((name) => `--filter "${name}"`).join(" ");
  run(`${pnpm} install --frozen-lockfile --config.confirmModulesPurge=false --loglevel=error ${selection}`);
}

function buildGenerator() {
  install("./packages/*", "./apps/cli");
  run(buildWithoutPlayground);
}

function requireChromium() {
  try {
    findChromium();
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}

function requireJvmTools() {
  const tools = [
    ["javac -version", "a JDK (17 or later)"],
    ["mvn --version", "Maven"],
  ];
  const missing = tools.filter(([probe]) => spawnSync(probe, { env, shell: true }).status !== 0);
  if (missing.length === 0) return;
  console.error(`This compiles Kotlin, so it needs ${missing.map(([, name]) => name).join(" and ")} on the PATH.`);
  console.error("On Debian or Ubuntu: apt-get install default-jdk-headless maven. On macOS: brew install maven.");
  process.exit(1);
}

/** One task at a time: the slow tests and the benchmarks each want the whole machine. */
function runJvmTask(task) {
  requireJvmTools();
  install();
  run(buildWithoutPlayground);
  run(`turbo run ${task} --concurrency=1`);
}

/** One task for each core, since most are single-threaded. */
function runChecks(testTask) {
  install();
  run(buildWithoutPlayground);
  run(`turbo run lint check-dependencies check-api typecheck ${testTask} --concurrency=100%`);
}

/** Whether npm is installing this repository into another project, as opposed to someone working in it. */
function isBecomingADependency() {
  const { npm_execpath: client = "", INIT_CWD: startedIn = root } = process.env;
  return client.endsWith("npm-cli.js") && !join(realpathSync(startedIn), sep).startsWith(root);
}

const scripts = {
  build() {
    install("./packages/*", "./apps/*");
    run("turbo run build");
  },
  playground(...args) {
    scripts.build();
    run(`pnpm --silent --filter @fixity/playground run serve ${args.join(" ")}`);
  },
  screenshot() {
    requireChromium();
    scripts.build();
    run("pnpm --silent --filter @fixity/playground run screenshot");
  },
  demo() {
    buildGenerator();
    const command = "node apps/cli/dist/main.js example-configs/travel.json -t kotlin -t typescript -d demo-output";
    console.log(`\n$ ${command}`);
    run(command);
    console.log("\nStart reading at:");
    console.log("  demo-output/travel-units/src/main/kotlin/example/travel/Displacement.kt");
    console.log("  demo-output/travel-units/src/Displacement.ts");
  },
  docs() {
    buildGenerator();
    run("pnpm --silent --filter fixity run docs");
    run("node apps/cli/dist/main.js example-configs/travel.json -t kotlin -t typescript");
    run("node tooling/api-report.mjs --write");
  },
  pack() {
    buildGenerator();
    const destination = join(root, "dist-packages");
    rmSync(destination, { recursive: true, force: true });
    // pnpm adds the workspace's licence to each, and turns `workspace:*` into a version.
    for (const folder of packedFolders) run(`pnpm --dir ${folder} pack --pack-destination "${destination}"`);
  },
  "record-release"(...args) {
    requireJvmTools();
    install();
    run(buildWithoutPlayground);
    const { status } = spawnSync(process.execPath, ["tooling/record-release.mjs", ...args], {
      cwd: root,
      stdio: "inherit",
    });
    process.exit(status ?? 1);
  },
  prepare() {
    if (!isBecomingADependency()) return;
    // npm has filled a clone's node_modules in its own layout, which pnpm cannot build on.
    const modules = join(root, "node_modules");
    if (!existsSync(join(modules, ".modules.yaml"))) rmSync(modules, { recursive: true, force: true });
    buildGenerator();
  },
  test() {
    requireJvmTools();
    requireChromium();
    runChecks("test");
  },
  "test:quick"() {
    runChecks("test:quick");
  },
  "test:full"() {
    runJvmTask("test:full");
  },
  bench() {
    runJvmTask("bench --log-prefix=none");
  },
};

scripts[process.argv[2]](...process.argv.slice(3));
