// Builds a commit in a temporary folder, and records what it promises in test-fixtures/releases/<version>.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const fixtures = join(root, "test-fixtures");
const git = (args, env) => execFileSync("git", args, { cwd: root, encoding: "utf8", env: { ...process.env, ...env } });

function refuse(message) {
  console.error(message);
  process.exit(1);
}

function commitOf(revision) {
  try {
    return git(["rev-parse", "--quiet", "--verify", `${revision}^{commit}`]).trim();
  } catch {
    return refuse(`There is no commit ${revision}.`);
  }
}

/** Node 20 cannot load TypeScript. The bundle lies one folder deep, as the harness does, so its paths still hold. */
function loadRecorder() {
  const { buildSync } = createRequire(join(fixtures, "package.json"))("esbuild");
  const outfile = join(fixtures, ".work/record.mjs");
  const entryPoints = [join(fixtures, "promises/record.ts")];
  buildSync({ entryPoints, outfile, bundle: true, packages: "external", platform: "node", format: "esm" });
  return import(pathToFileURL(outfile));
}

const [version = "", revision, ...rest] = process.argv.slice(2);
if (!/^\d[\w.-]*$/.test(version) || revision === undefined || rest.length > 0) {
  refuse("Usage: npm run record-release -- <version> <commit>");
}
if (existsSync(join(fixtures, "releases", version))) {
  refuse(`${version} is already recorded. To record it again, remove test-fixtures/releases/${version}.`);
}
const commit = commitOf(revision);
const { record } = await loadRecorder();

const temporary = mkdtempSync(join(tmpdir(), "fixity-release-"));
try {
  const checkout = join(temporary, "checkout");
  // An index of its own leaves the repository's as it is.
  const env = { GIT_INDEX_FILE: join(temporary, "index") };
  git(["read-tree", commit], env);
  git(["checkout-index", "--all", `--prefix=${checkout}/`], env);
  execSync("npm run build", { cwd: checkout, stdio: "inherit" });
  await record(version, commit, checkout);
  console.log(`Recorded ${commit} in test-fixtures/releases/${version}.`);
} finally {
  rmSync(temporary, { recursive: true, force: true });
}
