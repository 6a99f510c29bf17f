import type { ValueClass } from "@fixity/core";
import {
  atom,
  type Code,
  type CodeSymbol,
  code,
  isTuple,
  isValueClass,
  namedTypesOf,
  type Program,
  type Routine,
  type TupleClass,
  type Type,
} from "@fixity/core/emit";
import { helperFile, helperFiles, helperHomes, library } from "./library.ts";
import { FunctionTable } from "./member-names.ts";
import type { TypeScriptOptions } from "./options.ts";

/** A class that in the primitives style is a file of functions. */
export type FileOwner = ValueClass | TupleClass;

/**
 * Where code stands, which decides how it names things. `tests` import from the index, as a user does. The `library`
 * is written by hand, so it cannot import a helper under another name. A file of functions names its own members
 * without a qualifier. All other generated files are `classes`.
 */
export type Place = "classes" | "library" | "tests" | FileOwner;

/** The name of the symbol that stands for all of a file. */
export const wholeFile = "*";

/** The names that one module declares. */
export class ModuleNames {
  readonly program: Program;
  readonly options: TypeScriptOptions;
  readonly classes: ReadonlySet<string>;
  readonly exported: ReadonlySet<string>;
  readonly #tables = new Map<Type, FunctionTable>();

  constructor(program: Program, options: TypeScriptOptions) {
    this.program = program;
    this.options = options;
    this.classes = new Set(namedTypesOf(program.module).map(({ name }) => name));
    const extensions = program.enums.flatMap(({ kind }) => kind.units.flatMap(({ extension }) => extension ?? []));
    this.exported = new Set([...this.classes, ...extensions]);
    for (const each of options.style === "primitives" ? program.declarations : []) {
      if (each.declares !== "composite") this.#tables.set(each.type, new FunctionTable(each));
    }
  }

  functionsOf(owner: FileOwner): FunctionTable {
    const table = this.#tables.get(owner);
    if (table === undefined) throw new Error(`${owner.name} is no file of functions`);
    return table;
  }
}

/** How the files of one module refer to names. A symbol's `home` is a path without its extension. */
export class Scope {
  readonly names: ModuleNames;
  readonly program: Program;
  readonly options: TypeScriptOptions;
  readonly place: Place;
  readonly #ownNames: ReadonlySet<string>;
  readonly #references = new Map<string, Code>();

  constructor(names: ModuleNames, place: Place) {
    this.names = names;
    this.program = names.program;
    this.options = names.options;
    this.place = place;
    this.#ownNames = typeof place === "string" ? new Set() : names.functionsOf(place).names;
  }

  /** The class, if the type is one whose values are primitives. */
  asPrimitive(type: Type): ValueClass | undefined {
    return this.options.style === "primitives" && isValueClass(type) ? type : undefined;
  }

  /** The class, if the type is one whose members are plain functions. */
  asFunctions(type: Type): FileOwner | undefined {
    return this.options.style === "primitives" && (isValueClass(type) || isTuple(type)) ? type : undefined;
  }

  /** Whether the type is an uncertain class that extends `CorrelatedValue`. */
  tracksCorrelations(type: Type): boolean {
    return type.category === "composite" && !isTuple(type) && this.program.module.isCorrelated === true;
  }

  #refer(symbol: CodeSymbol): Code {
    const key = `${symbol.name} ${symbol.home} ${symbol.isType}`;
    const code = this.#references.get(key) ?? atom(this.localNameOf(symbol), [symbol]);
    this.#references.set(key, code);
    return code;
  }

  /** A name for our own use, which hides none that the module or the file declares. */
  freeName(name: string): string {
    return this.names.exported.has(name) || this.#ownNames.has(name) ? this.freeName(`${name}_`) : name;
  }

  localNameOf({ name, home }: CodeSymbol): string {
    if (home.startsWith("test/") || helperHomes.has(home)) return this.place === "library" ? name : this.freeName(name);
    const wished = name === wholeFile ? home.slice("src/".length) : name;
    return this.#ownNames.has(wished) ? this.freeName(wished) : wished;
  }

  /** A class, an enum or a function of the module. Each type has a file of its own name. */
  value(name: string, file = name): Code {
    return this.#refer({ name, home: this.place === "tests" ? "src/index" : `src/${file}` });
  }

  type(name: string): Code {
    return this.#refer({ name, home: this.place === "tests" ? "src/index" : `src/${name}`, isType: true });
  }

  /** A function or a constant in the file of a primitive, or with `isType` its type. */
  memberOf(owner: FileOwner, name: string, isType = false): Code {
    if (this.place === owner) return atom(name);
    if (this.place === "tests") return isType ? this.type(name) : code`${this.value(owner.name)}.${name}`;
    return code`${this.#refer({ name: wholeFile, home: `src/${owner.name}`, isType })}.${name}`;
  }

  /** What the config calls a class of the run-time library. */
  givenNameOf(name: string): string | undefined {
    const { dynamic, precise, random } = this.program.module;
    return new Map(Object.entries({ Quantity: dynamic, PreciseQuantity: precise, Dice: random })).get(name)?.name;
  }

  /** A declaration of the run-time library. */
  symbolOfHelper(name: string, isType?: boolean): CodeSymbol {
    const declaration = library.get(name);
    const own = this.givenNameOf(name) ?? name;
    return { name: own, home: helperFiles[declaration.file] ?? `src/${own}`, isType: isType ?? declaration.isType };
  }

  helper(name: string, isType?: boolean): Code {
    return this.#refer(this.symbolOfHelper(name, isType));
  }

  /** An angle's file has its own copy, since V8 takes half as long again for a sine that it has to import. */
  routine(routine: Routine): Code {
    const { place } = this;
    const home = typeof place !== "string" && place.category === "angle" ? `src/${place.name}` : helperFile;
    return this.#refer({ name: routine.name, home, routine });
  }

  use(name: string, home: string): Code {
    return this.#refer({ name, home });
  }

  /** Names something built in, even if one of the module's classes hides its name. */
  global(name: string): string {
    return this.names.classes.has(name) ? `globalThis.${name}` : name;
  }
}
