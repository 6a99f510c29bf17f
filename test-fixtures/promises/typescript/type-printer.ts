import ts from "typescript";

const { TypeFlags, SymbolFlags } = ts;

export const partsOf = (type: ts.Type): readonly ts.Type[] => (type.isUnion() ? type.types : [type]);
export const isOptional = (symbol: ts.Symbol) => (symbol.flags & SymbolFlags.Optional) !== 0;
export const isObject = (type: ts.Type) => (type.flags & (TypeFlags.Object | TypeFlags.Intersection)) !== 0;

export function isPublic(declaration: ts.Declaration): boolean {
  const isHidden = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !isHidden && !ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === "internal");
}

/** What comes from the language or from a dependency, such as zod, is not Fixity's to promise. */
const isForeign = (symbol: ts.Symbol | undefined) =>
  symbol?.declarations?.[0]?.getSourceFile().fileName.includes("/node_modules/") === true;

/** A member's name as it stands in a type: `plain`, `"with-a-dash"` or `[Symbol.iterator]`. */
export function keyOf({ name, valueDeclaration }: ts.Symbol): string {
  if (name.startsWith("__@")) return ts.getNameOfDeclaration(valueDeclaration)?.getText() ?? name;
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}

export interface Parameter {
  readonly type: ts.Type;
  readonly isOptional: boolean;
  readonly isRest: boolean;
}

/**
 * Spells a type as a user can: by its name if it is exported or built in, and otherwise by its structure. So nothing
 * depends on the name or the file of a type that is not exported.
 */
export class TypePrinter {
  readonly checker: ts.TypeChecker;
  readonly #program: ts.Program;
  readonly #names: ReadonlyMap<ts.Type, string>;
  /** The exported names that it has printed. */
  readonly used = new Set<string>();

  constructor(program: ts.Program, names: ReadonlyMap<ts.Type, string>) {
    this.checker = program.getTypeChecker();
    this.#program = program;
    this.#names = names;
  }

  #isBuiltIn(symbol: ts.Symbol | undefined): boolean {
    return (
      symbol?.declarations?.some((node) => this.#program.isSourceFileDefaultLibrary(node.getSourceFile())) === true
    );
  }

  membersOf(type: ts.Type): ts.Symbol[] {
    const isOwn = (member: ts.Symbol) => !/^(prototype$|#)/.test(member.name) && !isForeign(member);
    return type.getProperties().filter((member) => isOwn(member) && (member.declarations?.some(isPublic) ?? true));
  }

  parametersOf(signature: ts.Signature): Parameter[] {
    return signature.parameters.map((symbol) => {
      const declaration = symbol.valueDeclaration as ts.ParameterDeclaration;
      return {
        type: this.checker.getTypeOfSymbol(symbol),
        isOptional: this.checker.isOptionalParameter(declaration),
        isRest: declaration.dotDotDotToken !== undefined,
      };
    });
  }

  typeParametersOf(parameters: readonly ts.Type[] = []): string {
    const texts = parameters.map((parameter) => {
      const constraint = parameter.getConstraint();
      return this.print(parameter) + (constraint === undefined ? "" : ` extends ${this.print(constraint)}`);
    });
    return texts.length === 0 ? "" : `<${texts.join(", ")}>`;
  }

  /** The name of an exported or built-in type, with its arguments. */
  nameOf(type: ts.Type): string | undefined {
    const { target = type } = type as ts.TypeReference;
    const alias = type.aliasSymbol && this.checker.getDeclaredTypeOfSymbol(type.aliasSymbol);
    const applied = (name: string, types: readonly ts.Type[]) => {
      // Those of `Iterable<Item, any, any>` are its defaults.
      const list = types
        .map((argument) => this.print(argument))
        .join(", ")
        .replace(/(, any)+$/, "");
      return list === "" ? name : `${name}<${list}>`;
    };
    const exported = (declared: ts.Type | undefined) => {
      const name = declared && this.#names.get(declared);
      if (name !== undefined) this.used.add(name);
      return name;
    };

    const aliasName = exported(alias);
    if (aliasName !== undefined) return applied(aliasName, type.aliasTypeArguments ?? []);
    const isBuiltIn = this.#isBuiltIn(type.symbol) && type.symbol.flags & SymbolFlags.Interface;
    const name = exported(target) ?? exported(type) ?? (isBuiltIn ? type.symbol.name : undefined);
    if (name === undefined) return undefined;
    const count = (target as ts.InterfaceType).typeParameters?.length ?? 0;
    return applied(name, count === 0 ? [] : this.checker.getTypeArguments(type as ts.TypeReference).slice(0, count));
  }

  print(type: ts.Type): string {
    const name = this.nameOf(type);
    if (name !== undefined) return name;
    if (type.isUnion() && !(type.flags & TypeFlags.Boolean)) return this.alternativesOf(type).join(" | ");
    if (!isObject(type)) return this.checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
    if (isForeign(type.symbol) && !this.#isBuiltIn(type.symbol)) return "any";
    return this.printStructure(type);
  }

  /** The parts of a union, where the exported unions in it stay whole, so that they may grow. */
  split(type: ts.UnionType): ts.Type[] {
    let rest = type.types;
    const whole: ts.Type[] = [];
    const unions = [this.checker.getBooleanType(), ...this.#names.keys()].filter((named) => named.isUnion());
    for (const union of unions.sort((a, b) => b.types.length - a.types.length)) {
      // Such as `number | bigint`, which is not always meant as the alias that happens to have those parts.
      const isPlain = union.types.some(({ flags }) => flags & (TypeFlags.Number | TypeFlags.String));
      if (union === type || isPlain || !union.types.every((part) => rest.includes(part))) continue;
      whole.push(union);
      rest = rest.filter((part) => !union.types.includes(part));
    }
    return [...whole, ...rest];
  }

  alternativesOf(type: ts.Type): string[] {
    const isSplit = type.isUnion() && !(type.flags & TypeFlags.Boolean) && this.nameOf(type) === undefined;
    return (isSplit ? this.split(type) : [type]).map((part) => this.print(part)).sort();
  }

  printStructure(type: ts.Type): string {
    if (this.checker.isTupleType(type)) {
      const items = this.checker.getTypeArguments(type as ts.TypeReference).map((item) => this.print(item));
      return `${(type as ts.TupleTypeReference).target.readonly ? "readonly " : ""}[${items.join(", ")}]`;
    }
    const calls = type.getCallSignatures().map((signature) => {
      const parameters = this.parametersOf(signature).map(
        ({ type, isOptional, isRest }, index) =>
          `${isRest ? "..." : ""}p${index}${isOptional ? "?" : ""}: ${this.print(type)}`,
      );
      const generics = this.typeParametersOf(signature.typeParameters);
      return `${generics}(${parameters.join(", ")}): ${this.print(signature.getReturnType())}`;
    });
    const indexes = this.checker
      .getIndexInfosOfType(type)
      .map(({ keyType, type }) => `readonly [key: ${this.print(keyType)}]: ${this.print(type)}`);
    const members = this.membersOf(type).map(
      (member) =>
        `${keyOf(member)}${isOptional(member) ? "?" : ""}: ${this.print(this.checker.getTypeOfSymbol(member))}`,
    );
    return `{ ${[...calls, ...indexes, ...members.sort()].join("; ")} }`;
  }
}
