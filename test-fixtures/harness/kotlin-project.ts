import { copyFileSync, cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import type { Driver } from "@fixity/conformance";
import type { GeneratedFile, Module } from "@fixity/core";
import { fixturePath, workFolder, writeFiles } from "./files.ts";
import { driverClassOf } from "./kotlin-driver.ts";
import { runMaven } from "./maven.ts";
import { processDriver } from "./processes.ts";

export interface TestResult {
  readonly className: string;
  readonly name: string;
  /** Absent if the test passed. */
  readonly problem: string | undefined;
}

/** The emitter's run-time library as it is written, placed among the main sources. */
export function kotlinRuntimeFiles(): GeneratedFile[] {
  const folder = fixturePath("../packages/emitter-kotlin/src/runtime");
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".kt"))
    .map((path) => ({ path: `src/main/kotlin/runtime/${path}`, text: readFileSync(join(folder, path), "utf8") }));
}

/** Generated Kotlin, built by Maven in a single run, since the compiler is slow to start. */
export class KotlinProject {
  readonly folder: string;

  constructor(name: string, files: readonly GeneratedFile[]) {
    this.folder = workFolder(name);
    copyFileSync(fixturePath("kotlin/pom.xml"), join(this.folder, "pom.xml"));
    writeFiles(this.folder, files);
  }

  /** Adds a folder of test-fixtures/kotlin to the main or the test sources. */
  include(fixture: string, sourceSet: "main" | "test" = "test"): this {
    cpSync(fixturePath("kotlin", fixture), join(this.folder, "src", sourceSet, "kotlin", fixture), { recursive: true });
    return this;
  }

  maven(...args: string[]) {
    return runMaven(this.folder, args);
  }

  /** Compiles everything, which must succeed without a warning, and gives the result of each JUnit test. */
  async test(...args: string[]): Promise<TestResult[]> {
    const { status, stdout } = await this.maven("-Dmaven.test.failure.ignore", ...args, "test");
    if (status !== 0)
      throw new Error(
        `Maven failed in ${this.folder}:\n${
          stdout
            .match(/^\[(ERROR|WARNING)\].*/gm)
            ?.slice(0, 40)
            .join("\n") ?? stdout
        }`,
      );
    const reports = join(this.folder, "target/surefire-reports");
    return readdirSync(reports)
      .filter((file) => file.endsWith(".xml"))
      .flatMap((file) => [
        ...readFileSync(join(reports, file), "utf8").matchAll(
          /<testcase name="(.*?)" classname="(.*?)"[^>]*?(?:\/>|>([\s\S]*?)<\/testcase>)/g,
        ),
      ])
      .map(([, name = "", className = "", body = ""]) => ({
        name,
        className,
        problem: /<(?:failure|error|skipped)\b.*/.exec(body)?.[0],
      }));
  }

  /** The classes of the tested project, and its libraries. */
  classPath(): string {
    const reports = join(this.folder, "target/surefire-reports");
    const report = existsSync(reports) ? readdirSync(reports).find((file) => file.endsWith(".xml")) : undefined;
    const classPath = /name="surefire.test.class.path" value="(.*?)"/.exec(
      readFileSync(join(reports, report ?? ""), "utf8"),
    )?.[1];
    return (classPath ?? "").split(delimiter).filter(Boolean).join(delimiter);
  }

  /** Arguments for `java` that run a main class of the tested project. */
  javaArguments(mainClass: string, ...options: string[]): string[] {
    return ["-cp", this.classPath(), ...options, mainClass];
  }

  /** Answers with a failure wherever arithmetic allocates. Without escape analysis, the JIT cannot hide that it does. */
  driverFor(module: Module, ...options: string[]): Driver {
    const args = this.javaArguments(
      "drivers.MainKt",
      "-XX:-DoEscapeAnalysis",
      "-XX:-OmitStackTraceInFastThrow",
      ...options,
    );
    return processDriver("java", [...args, `drivers.${driverClassOf(module)}`]);
  }
}
