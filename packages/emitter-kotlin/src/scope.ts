import {
  type Code,
  call,
  isClass,
  type Module,
  namedTypesOf,
  type Routine,
  type ScalarType,
  scalarTypes,
  type ValueClass,
  type ValueType,
} from "@fixity/core";
import type { KotlinOptions } from "./options.ts";
import { type Platform, platforms } from "./platform.ts";
import { convert, type ScalarCode, scalarName, typed } from "./syntax/code.ts";
import { simpleName } from "./syntax/names.ts";

const { float32, float64 } = scalarTypes;

/** What the files of one module turn out to need, so that nothing else is generated. */
export class ModuleScope {
  readonly helpers = new Set<string>();
  readonly routines = new Set<Routine>();
  /** The classes that some operation reports as too small for its result. */
  readonly overflowing = new Set<ValueClass>();
  /** The classes that some message shows a value of. */
  readonly inMessages = new Set<ValueClass>();
  readonly classNames: ReadonlySet<string>;

  readonly model: Module;
  readonly options: KotlinOptions;
  readonly platform: Platform;

  constructor(model: Module, options: KotlinOptions) {
    this.model = model;
    this.options = options;
    this.platform = platforms[options.platform];
    this.classNames = new Set([
      ...namedTypesOf(model).map(({ name }) => name),
      ...model.kinds.map(({ enumName }) => enumName),
    ]);
  }
}

/** Derives one file's imports from use. */
export class FileScope {
  readonly module: ModuleScope;
  readonly #imports = new Set<string>();

  constructor(module: ModuleScope) {
    this.module = module;
  }

  get imports(): string[] {
    return [...this.#imports].sort();
  }

  /** Imports a name, unless that would hide one of the module's classes. */
  use(qualifiedName: string): string {
    const name = simpleName(qualifiedName);
    if (this.module.classNames.has(name)) return qualifiedName;
    this.#imports.add(qualifiedName);
    return name;
  }

  helper(name: string, ...operands: readonly Code[]): Code {
    this.module.helpers.add(name);
    return call(name, ...operands);
  }

  /** An annotation of `kotlin.jvm`, which only JVM code has without an import. */
  jvmAnnotation(name: string): string {
    return this.module.platform.isCommon ? this.use(`kotlin.jvm.${name}`) : name;
  }

  testing(name: keyof Platform["testing"]): string {
    return this.use(this.module.platform.testing[name]);
  }

  /** Converts a number that may come from outside or go there, and so must have just a Float's bits if it is one. */
  convert(code: ScalarCode, type: ScalarType): ScalarCode {
    if (!this.module.platform.isCommon || ![code.type, type].includes(float32)) return convert(code, type);
    const double = code.type === float32 ? typed(float64, this.helper("widened", code)) : convert(code, float64);
    return type === float32 ? typed(type, this.helper("narrowed", double)) : convert(double, type);
  }

  typeName(type: ValueType): string {
    if (type.category === "duration") return this.use("kotlin.time.Duration");
    return isClass(type) ? type.name : scalarName(type);
  }
}
