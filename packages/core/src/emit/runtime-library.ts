import type { CodeSymbol } from "./code.ts";
import { indented, type Lines } from "./lines.ts";

/** A place in a declaration that an emitter fills with lines. */
export interface Slot {
  readonly slot: string;
  readonly depth: number;
}

/** One declaration of a target's run-time library, which is code that is written by hand. */
export interface RuntimeDeclaration {
  readonly name: string;
  /** The source file that it is from, without its extension. */
  readonly file: string;
  /** Whole lines, with a tab for each level. A list of texts is cut where the name goes that a config gives a class. */
  readonly sections: readonly (string | readonly string[] | Slot)[];
  /** The other declarations that it names. Its `imports` come from outside the library. */
  readonly uses: readonly { readonly name: string; readonly isType?: boolean }[];
  readonly imports?: readonly CodeSymbol[];
  readonly isPrivate?: boolean;
  readonly isType?: boolean;
}

export interface Filling {
  /** How code refers to another declaration. */
  symbolOf(use: RuntimeDeclaration["uses"][number]): CodeSymbol | undefined;
  readonly slots?: Readonly<Record<string, Lines>>;
  /** What the config calls the dynamic class, or the generator in its own declaration. */
  readonly givenName?: string | undefined;
}

/** Helpers in a target language, of which a module gets only those that it uses. */
export class RuntimeLibrary {
  readonly declarations: readonly RuntimeDeclaration[];
  readonly #byName: ReadonlyMap<string, RuntimeDeclaration>;

  constructor(declarations: readonly RuntimeDeclaration[]) {
    this.declarations = declarations;
    this.#byName = new Map(declarations.map((each) => [each.name, each]));
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  get(name: string): RuntimeDeclaration {
    const declaration = this.#byName.get(name);
    if (declaration === undefined) throw new Error(`The run-time library has no ${name}`);
    return declaration;
  }

  /** The declarations among `names`, with all that they use in turn, in the library's order. */
  select(names: Iterable<string>): RuntimeDeclaration[] {
    const needed = new Set(names);
    for (const name of needed) for (const use of this.#byName.get(name)?.uses ?? []) needed.add(use.name);
    return this.declarations.filter(({ name }) => needed.has(name));
  }
}

/** A declaration's lines, which bring the symbols that it uses. */
export function linesOfDeclaration(
  { name, sections, uses, imports = [] }: RuntimeDeclaration,
  filling: Filling,
): Lines {
  const { slots = {}, givenName = "" } = filling;
  const symbols = [...uses.flatMap((use) => filling.symbolOf(use) ?? []), ...imports];
  return sections.map((section): Lines => {
    if (typeof section === "string") return { layout: "verbatim", text: section, symbols };
    if (!("slot" in section)) return { layout: "verbatim", text: section.join(givenName), symbols };
    if (!Object.hasOwn(slots, section.slot)) throw new Error(`Nothing fills the slot ${section.slot} of ${name}`);
    let lines = slots[section.slot];
    for (let depth = 0; depth < section.depth; depth++) lines = indented(lines);
    return lines;
  });
}
