import {
  atom,
  type Code,
  type CodeSymbol,
  namedTypesOf,
  type Program,
  type Routine,
  reference,
} from "@fixity/core/emit";
import { library } from "./library.ts";
import type { KotlinOptions } from "./options.ts";
import { type Platform, platforms } from "./platform.ts";
import { escapePackage } from "./syntax/names.ts";

/** The name of the package under the user's that holds the helpers, where they cannot clash with the user's own names. */
export function helperSegmentOf(classNames: ReadonlySet<string>): string {
  let segment = "fixity";
  while (classNames.has(segment)) segment += "_";
  return segment;
}

function symbolNamed(qualifiedName: string): CodeSymbol {
  const dot = qualifiedName.lastIndexOf(".");
  return { name: qualifiedName.slice(dot + 1), home: qualifiedName.slice(0, dot) };
}

/** How the files of one module refer to names. Printing changes nothing in it but a cache. */
export class Scope {
  readonly program: Program;
  readonly options: KotlinOptions;
  readonly platform: Platform;
  readonly classNames: ReadonlySet<string>;
  /** Both as code writes them. */
  readonly ownPackage: string;
  readonly helperPackage: string;
  readonly #references = new Map<string, Code>();
  readonly #writtenInFull = new Set<CodeSymbol>();

  constructor(program: Program, options: KotlinOptions) {
    this.program = program;
    this.options = options;
    this.platform = platforms[options.platform];
    const names = [...namedTypesOf(program.module), ...program.enums.map(({ kind }) => ({ name: kind.enumName }))];
    this.classNames = new Set(names.map(({ name }) => name));
    this.ownPackage = escapePackage(program.module.packageName);
    this.helperPackage = `${this.ownPackage}.${helperSegmentOf(this.classNames)}`;
  }

  /** A name is written in full where an import would hide one of the module's classes. */
  #refer(key: string, symbolOf: () => CodeSymbol): Code {
    const known = this.#references.get(key);
    if (known !== undefined) return known;
    const symbol = symbolOf();
    const isHidden = this.classNames.has(symbol.name);
    if (isHidden) this.#writtenInFull.add(symbol);
    const code = isHidden ? atom(`${symbol.home}.${symbol.name}`, [symbol]) : reference(symbol);
    this.#references.set(key, code);
    return code;
  }

  /** A name for our own use, which hides none of the module's classes. */
  freeName(name: string): string {
    return this.classNames.has(name) ? this.freeName(`${name}_`) : name;
  }

  use(qualifiedName: string): Code {
    return this.#refer(qualifiedName, () => symbolNamed(qualifiedName));
  }

  /** Always imported: an extension hides no class, and cannot be written in full. */
  useExtension(qualifiedName: string): Code {
    return reference(symbolNamed(qualifiedName));
  }

  /** The package of a declaration of the run-time library. */
  homeOf(name: string): string {
    // A config may have a class of this name, which an older release allowed.
    const givesWay = name === "NumberNotation" && [...this.classNames].some((each) => /^NumberNotation$/i.test(each));
    return library.get(name).file === name && name !== "UnitTable" && !givesWay ? this.ownPackage : this.helperPackage;
  }

  helper(name: string): Code {
    return this.#refer(name, () => ({ name, home: this.homeOf(name) }));
  }

  routine(routine: Routine): Code {
    return this.#refer(routine.name, () => ({ name: routine.name, home: this.helperPackage, routine }));
  }

  jvmAnnotation(name: string): Code {
    return this.use(`kotlin.jvm.${name}`);
  }

  /** The qualified names that a file of `home` has to import for these symbols. */
  importsFor(home: string, symbols: readonly CodeSymbol[]): string[] {
    const isImported = (symbol: CodeSymbol): boolean =>
      symbol.home !== home && !this.platform.defaultImports.includes(symbol.home) && !this.#writtenInFull.has(symbol);
    return [...new Set(symbols.filter(isImported).map(({ home, name }) => `${home}.${name}`))].sort();
  }
}
