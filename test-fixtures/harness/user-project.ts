import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { fixturePath, writeFiles } from "./files.ts";
import { outputOf } from "./processes.ts";

const manual = readFileSync(fixturePath("../docs/installing.md"), "utf8");

/** A block of code in docs/installing.md, by its language and its place among those. */
export const recipe = (language: string, index = 0) => manual.split(`\`\`\`${language}\n`)[index + 1].split("```")[0];

/** A user's project as the manual lays it out, away from the checkout's node_modules. */
export async function projectWith(targets: object, tool: string) {
  const root = mkdtempSync(join(tmpdir(), "fixity-build-files-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const write = (path: string, text: string) => writeFiles(root, [{ path, text }]);
  const nameClass = (className: string) => {
    const numbers = [{ className, internalType: "Int", oneValue: 1000 }];
    write("units.jsonc", JSON.stringify({ moduleName: "units", packageName: "app", numbers, targets }));
  };
  const npm = (...args: string[]) => outputOf("npm", args, { cwd: root });

  nameClass("Fixed");
  write("package.json", recipe("json"));
  await npm("install", "--no-audit", "--save-dev", fixturePath("../apps/cli"));
  await npm("run", "generate", "--", "--build-file", tool);
  return { root, module: join(root, "units"), write, nameClass, npm };
}
