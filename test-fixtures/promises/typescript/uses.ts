import ts from "typescript";
import { exportsOf, moduleAt } from "./compiler.ts";
import { isObject, isOptional, isPublic, keyOf, partsOf, TypePrinter } from "./type-printer.ts";

const { SymbolFlags, TypeFlags } = ts;

/** The types whose values a program writes itself. They may gain no required member, while any other type may. */
const writtenByUsers = new Set(
  `Body Bounds BuildRefusal BuildSetup BuildTool Code Delivery DescribedTarget Diagnostic EmitResult Emitter
  FormatOptions GeneratedFile KotlinOptions LoadOptions Location NameRules NativeIntegers NumberFormatOptions RunOptions Span
  StepPrinter VectorOptions Answer Driver Random Dimension`.split(/\s+/),
);

const a = (type: string) => `a<${type}>()`;

function access(receiver: string, member: ts.Symbol): string {
  const key = keyOf(member);
  return receiver + (key.startsWith("[") ? key : key.startsWith('"') ? `[${key}]` : `.${key}`);
}

function combinations(choices: readonly (readonly string[])[]): string[][] {
  return choices.reduce<string[][]>((rows, items) => rows.flatMap((row) => items.map((item) => [...row, item])), [[]]);
}

/** TypeScript that uses declarations as a program can, with one line for each use. */
class Uses {
  readonly #types: TypePrinter;
  readonly #checker: ts.TypeChecker;

  constructor(types: TypePrinter) {
    this.#types = types;
    this.#checker = types.checker;
  }

  #generic(parameters: readonly ts.Type[] | undefined, lines: string[]): string[] {
    const generics = this.#types.typeParametersOf(parameters);
    return generics === "" ? lines : lines.map((line) => `${generics}() => ${line}`);
  }

  /** One call for each part of a union, so that overloads may be merged and split. */
  #calls(callee: string, signature: ts.Signature): string[] {
    if (signature.declaration !== undefined && !isPublic(signature.declaration)) return [];
    const parameters = this.#types.parametersOf(signature);
    const choices = parameters.map(({ type, isRest, isOptional }) => {
      const parts = this.#types.alternativesOf(type).filter((part) => !isOptional || part !== "undefined");
      return parts.map((part) => (isRest ? `...${a(part)}` : a(part)));
    });
    const required = choices.filter((_, index) => !parameters[index]?.isOptional);
    const result = this.#types.print(signature.getReturnType());
    const narrowed = this.#checker.getTypePredicateOfSignature(signature)?.type;
    const lines = [...combinations(choices), ...combinations(required)].map((list) =>
      narrowed === undefined
        ? `${callee}(${list.join(", ")}) satisfies ${result}`
        : `[${list[0]}].filter(${callee}) satisfies Array<${this.#types.print(narrowed)}>`,
    );
    return this.#generic(signature.typeParameters, lines);
  }

  /** In a constant, a literal type is a value, such as a description, which this does not pin. */
  #value(expression: string, type: ts.Type, isConstant: boolean): string[] {
    const name = this.#types.nameOf(type);
    if (name !== undefined) return [`${expression} satisfies ${name}`];
    const [calls, constructors] = [type.getCallSignatures(), type.getConstructSignatures()];
    const hasMembers = isObject(type) && type.getProperties().length > 0 && !this.#checker.isTupleType(type);
    if (calls.length > 0 || constructors.length > 0 || (isConstant && hasMembers)) {
      return [
        ...calls.flatMap((signature) => this.#calls(expression, signature)),
        ...constructors.flatMap((signature) => this.#calls(`new ${expression}`, signature)),
        ...this.#members(expression, type, isConstant),
      ];
    }
    const text = this.#types.print(type);
    const widened = this.#types.print(this.#checker.getBaseTypeOfLiteralType(type));
    if (isConstant) return [`${expression} satisfies ${widened}`];
    // A list of choices may grow, but keeps those that it has.
    if (!type.isUnion() || widened === text) return [`${expression} satisfies ${text}`];
    return [`${expression} satisfies ${widened}`, `((it = ${expression}) => ${a(text)} satisfies typeof it)`];
  }

  #members(receiver: string, type: ts.Type, isConstant = false): string[] {
    return this.#types
      .membersOf(type)
      .flatMap((member) => this.#value(access(receiver, member), this.#checker.getTypeOfSymbol(member), isConstant));
  }

  /** Narrows a union to one of its variants: by its tags, or else by its members. */
  #variant(union: string, variant: ts.Type, common: readonly ts.Symbol[]): string[] {
    const members = this.#types.membersOf(variant);
    const typeOf = (member: ts.Symbol) => this.#checker.getTypeOfSymbol(member);
    const tags = members
      .filter((member) => common.some(({ name }) => name === member.name))
      .filter((member) => partsOf(typeOf(member)).every((part) => part.isStringLiteral()));
    if (tags.length === 0) {
      const keys = members.filter((member) => !isOptional(member)).map((member) => `${keyOf(member)}: unknown`);
      return this.#members(a(`Extract<${union}, { ${keys.join("; ")} }>`), variant);
    }
    const tagged = `{ ${tags.map((tag) => `${keyOf(tag)}: ${this.#types.print(typeOf(tag))}`).join("; ")} }`;
    const keys = tags.map(({ name }) => JSON.stringify(name)).join(" | ");
    // The first line alone would pass for a variant that is gone, since `never` satisfies anything.
    return [
      `${a(`${union} & ${tagged}`)} satisfies ${this.#types.printStructure(variant)}`,
      `${a(tagged)} satisfies Pick<${union} & ${tagged}, ${keys}>`,
    ];
  }

  /** A union may gain variants, but keeps those that it has, and the members that they all share. */
  #union(name: string, type: ts.UnionType): string[] {
    const common = type.types.every(isObject) ? this.#types.membersOf(type) : [];
    const shared = common.map((member) => {
      const widened = this.#checker.getBaseTypeOfLiteralType(this.#checker.getTypeOfSymbol(member));
      return `${access(a(name), member)} satisfies ${this.#types.print(widened)}`;
    });
    const variants = this.#types
      .split(type)
      .flatMap((variant) =>
        isObject(variant) && this.#types.nameOf(variant) === undefined
          ? this.#variant(name, variant, common)
          : [`${a(this.#types.print(variant))} satisfies ${name}`],
      );
    return [...shared, ...variants];
  }

  /** An enum is a constant with a type of the same name. Programs switch over it, so it gains no entry. */
  #enum(name: string, entries: ts.Type, type: ts.Type): string[] {
    const members = this.#types.membersOf(entries);
    const names = members.map((entry) => JSON.stringify(entry.name)).sort();
    const properties = this.#types.membersOf(type).flatMap((member) => {
      const [first = type] = partsOf(this.#checker.getTypeOfSymbol(member));
      return this.#value(access(a(name), member), first, true);
    });
    return [
      `[${members.map((entry) => access(name, entry)).join(", ")}] satisfies ${name}[]`,
      `${a(name)}.name satisfies ${names.join(" | ")}`,
      ...properties,
    ];
  }

  #type(exportName: string, symbol: ts.Symbol): string[] {
    const type = this.#checker.getDeclaredTypeOfSymbol(symbol);
    const parameters = type.isClassOrInterface() ? type.typeParameters : type.aliasTypeArguments;
    const isGeneric = parameters?.every((parameter) => parameter.isTypeParameter()) === true;
    const list = isGeneric ? parameters.map((parameter) => this.#types.print(parameter)) : [];
    const name = exportName + (isGeneric ? `<${list.join(", ")}>` : "");
    const structures = () => partsOf(type).map((part) => this.#types.printStructure(part));
    const isWritten = writtenByUsers.has(exportName) && !type.isClass();
    const lines = [
      a(name),
      ...(type.isUnion() ? this.#union(name, type) : this.#members(a(name), type)),
      ...type.getCallSignatures().flatMap((signature) => this.#calls(a(name), signature)),
      ...(type.getBaseTypes() ?? []).flatMap((base) => {
        const baseName = this.#types.nameOf(base);
        return baseName === undefined ? [] : [`${a(name)} satisfies ${baseName}`];
      }),
      ...(isWritten ? structures().map((structure) => `${a(structure)} satisfies ${name}`) : []),
    ];
    const hasDefaults = isGeneric && parameters.every((parameter) => parameter.getDefault() !== undefined);
    const uses = lines.length > 1 ? lines.slice(1) : lines;
    return [...this.#generic(isGeneric ? parameters : [], uses), ...(hasDefaults ? [a(exportName)] : [])];
  }

  ofExport(name: string, symbol: ts.Symbol): string[] {
    // The value of a name inside another is used as that one's member.
    const isValue = symbol.flags & SymbolFlags.Value && !name.includes(".");
    const isType = symbol.flags & SymbolFlags.Type;
    const value = this.#checker.getTypeOfSymbol(symbol);
    if (isValue && symbol.flags & SymbolFlags.TypeAlias) {
      return this.#enum(name, value, this.#checker.getDeclaredTypeOfSymbol(symbol));
    }
    return [...(isValue ? this.#value(name, value, true) : []), ...(isType ? this.#type(name, symbol) : [])];
  }
}

/** The public exports of a module, and the types inside them, such as `Fixed.Array`. */
function publicExportsOf(program: ts.Program, path: string): [name: string, symbol: ts.Symbol][] {
  const checker = program.getTypeChecker();
  return exportsOf(checker, moduleAt(program, path))
    .filter(([, symbol]) => symbol.declarations?.some(isPublic))
    .flatMap(([name, symbol]) => {
      const members = symbol.flags & SymbolFlags.Namespace ? exportsOf(checker, symbol) : [];
      const types = members.filter(([, member]) => member.flags & SymbolFlags.Type);
      return [[name, symbol], ...types.map(([inner, member]): [string, ts.Symbol] => [`${name}.${inner}`, member])];
    });
}

export interface EntryPoint {
  readonly specifier: string;
  readonly types: string;
}

/** A file that uses all that `entry` exports, and is sorted. It may name the types of `others` too. */
export function usesOf(program: ts.Program, entry: EntryPoint, others: readonly EntryPoint[] = []): string {
  const checker = program.getTypeChecker();
  const own = publicExportsOf(program, entry.types);
  const foreign = others.map((other) => ({ ...other, exports: publicExportsOf(program, other.types) }));
  const names = [...foreign.flatMap(({ exports }) => exports), ...own]
    .filter(([, symbol]) => symbol.flags & SymbolFlags.Type)
    .map(([name, symbol]) => [checker.getDeclaredTypeOfSymbol(symbol), name] as const)
    .filter(([type]) => type.flags & (TypeFlags.Object | TypeFlags.UnionOrIntersection));
  const types = new TypePrinter(program, new Map(names));
  const uses = new Uses(types);
  const localOf = (name: string) => (name === "default" ? "defaultExport" : name);
  const lines = own.flatMap(([name, symbol]) => uses.ofExport(localOf(name), symbol));

  const ownImports = own
    .filter(([name]) => !name.includes("."))
    .map(
      ([name, { flags }]) =>
        (flags & SymbolFlags.Value ? "" : "type ") + name + (name === localOf(name) ? "" : ` as ${localOf(name)}`),
    );
  const foreignImports = foreign.flatMap(({ specifier, exports }) => {
    const used = exports
      .map(([name]) => name)
      .filter((name) => types.used.has(name) && !own.some(([it]) => it === name));
    return used.length === 0 ? [] : [`import type { ${used.sort().join(", ")} } from "${specifier}";`];
  });
  return [
    ...foreignImports,
    `import {\n${ownImports
      .sort()
      .map((name) => `\t${name},\n`)
      .join("")}} from "${entry.specifier}";`,
    "\n/** Compiled, but never called. */\nexport function uses(a: <T>() => T) {",
    ...[...new Set(lines)].sort().map((line) => `\t${line};`),
    "}\n",
  ].join("\n");
}
