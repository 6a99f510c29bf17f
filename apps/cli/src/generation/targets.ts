import type { Diagnostic, Emitter, Module } from "@fixity/core";
import { errorAt } from "@fixity/core/emit";
import { suggest } from "@fixity/core/internal";
import { builtInNames, defaultTarget, loadBuiltIn } from "../built-in-emitters.ts";

/** Which emitters each module of a run goes through. */
export class Targets {
  readonly #requested: readonly Emitter[];
  readonly #byName: ReadonlyMap<string, Emitter>;

  /** `requested` are those on the command line, which take the place of the modules' own. */
  static async load(requested: readonly Emitter[], modules: readonly Module[]): Promise<Targets> {
    const configured = requested.length > 0 ? [] : await loadBuiltIn(new Set(modules.flatMap(namesIn)));
    return new Targets(requested, configured);
  }

  private constructor(requested: readonly Emitter[], configured: readonly Emitter[]) {
    this.#requested = requested;
    this.#byName = new Map([...requested, ...configured].map((emitter) => [emitter.name, emitter]));
  }

  named(name: string): Emitter {
    const emitter = this.#byName.get(name);
    if (emitter === undefined) throw new Error(`The target ${name} was not loaded`);
    return emitter;
  }

  of(module: Module): readonly Emitter[] {
    return this.#requested.length > 0
      ? this.#requested
      : namesIn(module).flatMap((name) => this.#byName.get(name) ?? []);
  }

  /** A config alone never loads code, so it can name only what is already here. */
  checkNamesIn(module: Module): Diagnostic[] {
    const available = [...new Set([...this.#requested.map(({ name }) => name), ...builtInNames])];
    return [...module.targets]
      .filter(([name]) => !available.includes(name))
      .map(([name, target]) => {
        const message = `The target \`${name}\` is not built in, and was not loaded with --target.`;
        return errorAt(target.locate([]), "unknown-target", message, suggest(name, available));
      });
  }
}

function namesIn({ targets }: Module): string[] {
  return targets.size > 0 ? [...targets.keys()] : [defaultTarget];
}
