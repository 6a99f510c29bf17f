import { decodeAnswer, encodeTerm, termOf } from "@fixity/conformance";
import { kotlinEmitter } from "@fixity/emitter-kotlin";
import { fixturePath, mutate } from "../../harness/files.ts";
import { KotlinProject } from "../../harness/kotlin-project.ts";
import { filesOf } from "../../harness/modules.ts";
import { outputOf } from "../../harness/processes.ts";
import { TypeScriptProject } from "../../harness/typescript-project.ts";
import { kotlinCallFiles } from "./kotlin-calls.ts";
import { broken, modules, segments, textbook } from "./modules.ts";

// A compiled target answers commands, and has the results of its typed programs.

// These runs are over before the optimizing JIT would pay for itself.
const quickStart = "-XX:TieredStopAtLevel=1";

/** `commandIn` gives the program, its arguments and its environment for a locale. */
function answeringWith(commandIn) {
  async function answersTo(lines, locale) {
    const [program, args, env] = commandIn(locale);
    const output = await outputOf(program, args, { input: lines.join("\n"), env });
    return output.split("\n").slice(0, -1).map(decodeAnswer);
  }
  return {
    answer: (calls, locale = "en-US") => answersTo(calls.map(termOf).map(encodeTerm), locale),
    localeUnder: async (locale) => (await answersTo(["?"], locale))[0].value,
  };
}

/** The module's files, with a parser that drops the sign and with one wrong message. */
function brokenFiles(sound, fileName, signed, unsigned) {
  const files = mutate(sound, fileName, signed, unsigned);
  return mutate(files, fileName, "significantDigits and maxSignificantDigits", "digits");
}

/** Against the API of Java 8, which shows that the output needs no more. */
export async function compileKotlin() {
  const project = new KotlinProject("features-kotlin", [
    ...modules.flatMap((module) => filesOf(kotlinEmitter, module, { tests: false, options: { java: 8 } })),
    ...[segments, textbook].flatMap((module) => filesOf(kotlinEmitter, module, { tests: false })),
    ...brokenFiles(filesOf(kotlinEmitter, broken, { tests: false }), "FixityText.kt", '"-$digits"', "digits"),
    ...kotlinCallFiles([...modules, broken]),
  ]);
  const results = await project.include("commands").include("features").test("-Pjava8");
  return {
    name: "Kotlin",
    passed: results.filter(({ problem }) => problem === undefined).map(({ name }) => name),
    failed: results.filter(({ problem }) => problem !== undefined),
    ...answeringWith((locale) => {
      const [language, country] = locale.split("-");
      const options = [`-Duser.language=${language}`, `-Duser.country=${country}`, quickStart];
      return ["java", project.javaArguments("commands.MainKt", ...options)];
    }),
  };
}

export async function compileTypeScript(style) {
  const programs = style === "classes" ? "features" : "primitive-features";
  const project = new TypeScriptProject("features-typescript", style).include(programs);
  for (const module of [...modules, segments, textbook]) project.generate(module, { tests: false });
  project.add(
    broken,
    brokenFiles(project.filesOf(broken, { tests: false }), "fixity-text.ts", "BigInt(sign + whole", "BigInt(whole"),
  );
  await project.compile();
  const entries = [...modules, broken].map(
    ({ name, packageName }) => `${packageName}=${project.compiled(name, "src/index.js")}`,
  );
  return {
    name: style === "classes" ? "TypeScript" : "TypeScript primitives",
    ...(await project.test(programs)),
    ...answeringWith((locale) => [
      process.execPath,
      [fixturePath("typescript/commands.mjs"), ...entries],
      { LC_ALL: `${locale.replace("-", "_")}.UTF-8` },
    ]),
  };
}
