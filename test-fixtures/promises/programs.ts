import { basename, join } from "node:path";
import { outputOf } from "../harness/processes.ts";
import { runKotlin } from "./kotlin/compiler.ts";
import { filesIn, type Project } from "./project.ts";
import { compileTypeScript } from "./typescript/compiler.ts";

/** Compiles a project's TypeScript, with the example emitter, whose types are in comments. Gives the errors. */
export function compileScripts({ folder }: Project): string[] {
  const sources = ["uses", "programs"].flatMap((name) => filesIn(join(folder, name), ".ts"));
  return compileTypeScript(folder, [...sources, ...filesIn(join(folder, "emitter-example"), ".js")]);
}

/** The lines that a compiled program prints. `Application.kt` is in the package `application`. */
export async function linesOf(project: Project, program: string): Promise<string[]> {
  const name = basename(program).replace(/\.\w+$/, "");
  const output = program.endsWith(".kt")
    ? runKotlin(project, `${name.toLowerCase()}.${name}Kt`)
    : outputOf(process.execPath, [`dist/programs/${name}.js`, project.build.cli], { cwd: project.folder });
  return (await output).trimEnd().split("\n");
}
