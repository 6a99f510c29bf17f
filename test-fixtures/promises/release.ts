import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fixturePath } from "../harness/files.ts";
import type { Scripts } from "./command-line.ts";

/** The JSON files in a release's folder, by name. */
export interface Records {
  readonly release: { readonly version: string; readonly commit: string; readonly compiledConfigs: readonly string[] };
  readonly catalog: object;
  readonly commands: Scripts;
  readonly "command-outcomes": Readonly<Record<string, object>>;
  /** The lines that each program prints, by its file's name. */
  readonly "program-output": Readonly<Record<string, readonly string[]>>;
  readonly "plan-vocabulary": readonly string[];
  /** By module, class and member. */
  readonly results: Readonly<Record<string, object>>;
}

export const storedValuesFile = "stored-values.tsv";

export const folderOfRelease = (version: string) => fixturePath("releases", version);

export const releasedVersions = () =>
  readdirSync(fixturePath("releases"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);

export function recordOf<Name extends keyof Records>(version: string, name: Name): Records[Name] {
  return JSON.parse(readFileSync(join(folderOfRelease(version), `${name}.json`), "utf8"));
}
