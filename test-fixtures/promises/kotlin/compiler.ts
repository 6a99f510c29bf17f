import { readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { fixturePath, writeFiles } from "../../harness/files.ts";
import { runMaven } from "../../harness/maven.ts";
import { outputOf } from "../../harness/processes.ts";
import type { Project } from "../project.ts";

/** An execution of pom.xml. */
export type KotlinModule = "generated" | "programs" | "broken";

/** The first module that did not compile, after which Maven stops. */
export interface KotlinFailure {
  readonly module: string;
  readonly errors: readonly string[];
}

function kotlinVersion(): string {
  const version = /<kotlin\.version>(.+?)</.exec(readFileSync(fixturePath("kotlin/pom.xml"), "utf8"))?.[1];
  if (version === undefined) throw new Error("kotlin/pom.xml names no version of Kotlin.");
  return version;
}

/** Each error with the line that it is about, which names the declaration. */
function errorsIn(log: string): string[] {
  const errors = Array.from(log.matchAll(/^\[ERROR\] (\S+\.kt): ?\(?(\d+)[:,] ?\d+\)?:? (.*)/gm), (match) => {
    const [, place = "", line, message] = match;
    const path = place.startsWith("file:") ? fileURLToPath(place) : place;
    const source = readFileSync(path, "utf8").split("\n")[Number(line) - 1];
    return `${path}:${line}: ${source?.trim()}: ${message}`;
  });
  return [...new Set(errors)];
}

/** Compiles the modules in order, in one run of Maven, since the compiler is slow to start. */
export async function compileKotlin(
  { folder }: Project,
  modules: readonly KotlinModule[],
  ...options: string[]
): Promise<KotlinFailure | undefined> {
  writeFiles(folder, [{ path: "pom.xml", text: readFileSync(fixturePath("promises/kotlin/pom.xml"), "utf8") }]);
  const goals = ["dependency:build-classpath", ...modules.map((module) => `kotlin:compile@${module}`)];
  const { status, stdout } = await runMaven(folder, [`-Dkotlin.version=${kotlinVersion()}`, ...options, ...goals]);
  writeFiles(folder, [{ path: "maven.log", text: stdout }]);
  if (status === 0) return undefined;
  const module = /Failed to execute goal \S+:compile \((\w+)\)/.exec(stdout)?.[1];
  const errors = errorsIn(stdout);
  if (module === undefined || errors.length === 0) throw new Error(`Maven failed:\n${stdout.slice(-6000)}`);
  return { module, errors };
}

export function runKotlin({ folder }: Project, mainClass: string, args: readonly string[] = [], input = "") {
  const classPath = ["target/classes", readFileSync(join(folder, "target/classpath.txt"), "utf8")].join(delimiter);
  const options = ["-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8", "-cp", classPath];
  return outputOf("java", [...options, mainClass, ...args], { cwd: folder, input });
}
