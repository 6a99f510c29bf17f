import type { Emitter, RunResult } from "@fixity/core";
import type { BuildSetup } from "@fixity/core/emit";
import { suggest } from "@fixity/core/internal";
import { builtInNames, loadBuiltIn } from "../built-in-emitters.ts";
import { failIfAny, type Problem } from "../failure.ts";

const toolsOf = (emitter: Emitter): string[] => Object.keys(emitter.buildTools ?? {});

/** What `--build-file` asks for. It can be judged only at the end of a run, since configs may name the targets. */
export class BuildRequest {
  readonly #tools: readonly string[];
  readonly #emitters = new Set<Emitter>();
  /** The first for each tool, since variations would repeat it. */
  readonly #refusals = new Map<string, Problem>();

  constructor(tools: readonly string[]) {
    this.#tools = tools;
  }

  /** The setups that one target gave for one module. */
  accept(emitter: Emitter, moduleName: string, builds: RunResult["builds"]): BuildSetup[] {
    this.#emitters.add(emitter);
    return [...(builds ?? [])].flatMap(([tool, build]) => {
      if (!("refusal" in build)) return [build];
      const message = `The module \`${moduleName}\` can have no build file for \`${tool}\`.`;
      if (!this.#refusals.has(tool)) this.#refusals.set(tool, { code: "usage", message, hint: build.refusal });
      return [];
    });
  }

  async failIfUnmet(): Promise<void> {
    const offered = [...this.#emitters].flatMap(toolsOf);
    const unknown = this.#tools.filter((tool) => !offered.includes(tool));
    const builtIn = unknown.length > 0 ? await loadBuiltIn(builtInNames) : [];
    const targets = Array.from(this.#emitters, ({ name }) => `\`${name}\``).join(", ");
    const problems = unknown.map((tool): Problem => {
      const message = `No target of this run (${targets}) has a build file for \`${tool}\`.`;
      return { code: "usage", message, hint: hintFor(tool, offered, builtIn) };
    });
    failIfAny([...problems, ...this.#refusals.values()]);
  }
}

function hintFor(tool: string, offered: readonly string[], builtIn: readonly Emitter[]): string | undefined {
  const owner = builtIn.find((emitter) => toolsOf(emitter).includes(tool));
  if (owner !== undefined) return `It belongs to \`--target ${owner.name}\`.`;
  return offered.length === 0 ? "Leave out --build-file." : suggest(tool, offered);
}
