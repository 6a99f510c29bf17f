import { atom, type Code, type CodeSymbol, namedTypesOf, type Program, type Routine } from "@fixity/core/emit";
import { helperFile, helperFiles, helperHomes, library } from "./library.ts";

/**
 * Tests import the module's types as a user does, from its index. The library is written by hand, so it cannot take a
 * helper under another name.
 */
export type Place = "classes" | "library" | "tests";

/** How the files of one module refer to names. A symbol's `home` is a path without its extension. */
export class Scope {
  readonly program: Program;
  readonly #place: Place;
  readonly #classNames: ReadonlySet<string>;
  readonly #exportedNames: ReadonlySet<string>;
  readonly #references = new Map<string, Code>();

  constructor(program: Program, place: Place) {
    this.program = program;
    this.#place = place;
    this.#classNames = new Set(namedTypesOf(program.module).map(({ name }) => name));
    const extensions = program.enums.flatMap(({ kind }) => kind.units.flatMap(({ extension }) => extension ?? []));
    this.#exportedNames = new Set([...this.#classNames, ...extensions]);
  }

  #refer(symbol: CodeSymbol): Code {
    const key = `${symbol.name} ${symbol.home} ${symbol.isType}`;
    const code = this.#references.get(key) ?? atom(this.localNameOf(symbol), [symbol]);
    this.#references.set(key, code);
    return code;
  }

  /** A name for our own use, which hides none that the module exports. */
  freeName(name: string): string {
    return this.#exportedNames.has(name) ? this.freeName(`${name}_`) : name;
  }

  localNameOf({ name, home }: CodeSymbol): string {
    const isOurs = home.startsWith("test/") || helperHomes.has(home);
    return isOurs && this.#place !== "library" ? this.freeName(name) : name;
  }

  /** A class, an enum or a function of the module. Each type has a file of its own name. */
  value(name: string, file = name): Code {
    return this.#refer({ name, home: this.#place === "tests" ? "src/index" : `src/${file}` });
  }

  type(name: string): Code {
    return this.#refer({ name, home: this.#place === "tests" ? "src/index" : `src/${name}`, isType: true });
  }

  /** A declaration of the run-time library, of which the dynamic class has the config's name. */
  symbolOfHelper(name: string, isType?: boolean): CodeSymbol {
    const declaration = library.get(name);
    const own = name === "Quantity" ? (this.program.dynamic?.type.name ?? name) : name;
    return { name: own, home: helperFiles[declaration.file] ?? `src/${own}`, isType: isType ?? declaration.isType };
  }

  helper(name: string, isType?: boolean): Code {
    return this.#refer(this.symbolOfHelper(name, isType));
  }

  routine(routine: Routine): Code {
    return this.#refer({ name: routine.name, home: helperFile, routine });
  }

  use(name: string, home: string): Code {
    return this.#refer({ name, home });
  }

  /** Names something built in, even if one of the module's classes hides its name. */
  global(name: string): string {
    return this.#classNames.has(name) ? `globalThis.${name}` : name;
  }
}
