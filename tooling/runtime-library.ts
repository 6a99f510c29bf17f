// Reads an emitter's run-time library at build time: it cuts the files into declarations, and finds what each one uses.
import { readFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import ts from "typescript";
import type { CodeSymbol, RuntimeDeclaration } from "../packages/core/src/emit.ts";

/** The names that the dynamic classes and the generator have in the library. A config may give them any other. */
const givenName = /\b(?:Quantity|PreciseQuantity|Dice)\b/;

/** A line that ends in this is replaced by generated lines. What else it has only lets the file compile. */
const slotLine = /^(\t*).*\/\/ slot: (\w+)\n/m;

type Use = RuntimeDeclaration["uses"][number];

interface Language {
  /** What stands above the declarations. */
  readonly header: RegExp;
  importsOf(source: string): CodeSymbol[];
  describe(declaration: string): Pick<RuntimeDeclaration, "name" | "isPrivate" | "isType">;
  /** The names in some code that could mean a declaration. */
  namesIn(code: string, extensions: ReadonlySet<string>): Set<string>;
}

const commentsAndLiterals = /\/\*[\s\S]*?\*\/|\/\/.*|'(?:\\.|[^'\\])'|""".*?"""|"(?:\\.|[^"\\\n$]|\$\{.*?\}|\$)*"/g;

const kotlin: Language = {
  header: /^(package|import) .*\n/gm,
  importsOf: (source) =>
    Array.from(source.matchAll(/^import (.*)\.(\w+)$/gm), ([, home = "", name = ""]) => ({ name, home })),
  describe(declaration) {
    const pattern =
      /^(internal|private) (?:open |abstract |sealed |enum |inline )?(?:fun|const val|val|class|interface|object) (?:<T.*?> )?(?:\w+\.)?(\w+)/m;
    const [, visibility, name] = pattern.exec(declaration) ?? [];
    if (name === undefined) throw new Error(`A helper must be internal or private: ${declaration}`);
    return { name, ...(visibility === "private" && { isPrivate: true }) };
  },
  namesIn(code, extensions) {
    // A string can name something only after a dollar sign.
    const bare = code.replace(commentsAndLiterals, (text) => (/^".*\$/.test(text) ? text : ""));
    const words = bare.matchAll(/(?<!\.)(\.?)\b([A-Za-z_]\w*)/g);
    return new Set(Array.from(words).flatMap(([, dot, name = ""]) => (dot === "" || extensions.has(name) ? name : [])));
  },
};

const parse = (code: string): ts.SourceFile => ts.createSourceFile("code.ts", code, ts.ScriptTarget.Latest, true);

const typescript: Language = {
  header: /^import [^;]*;\n/gm,
  importsOf: (source) =>
    parse(source).statements.flatMap((statement) => {
      const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
      if (clause?.namedBindings === undefined || !ts.isNamedImports(clause.namedBindings)) return [];
      const home = (clause.parent.moduleSpecifier as ts.StringLiteral).text;
      return clause.namedBindings.elements.map((each) => ({
        name: each.name.text,
        home,
        ...((clause.isTypeOnly || each.isTypeOnly) && { isType: true }),
      }));
    }),
  describe(declaration) {
    const [, exported, keyword, name] =
      /^(export )?(?:declare )?(function|const|class|interface|type) (\w+)/m.exec(declaration) ?? [];
    if (name === undefined) throw new Error(`A helper needs a name: ${declaration}`);
    const isType = keyword === "interface" || keyword === "type";
    return { name, ...(exported === undefined && { isPrivate: true }), ...(isType && { isType }) };
  },
  namesIn(code) {
    const names = new Set<string>();
    const visit = (node: ts.Node): void => {
      const isLabel =
        "name" in node.parent && node.parent.name === node && !ts.isShorthandPropertyAssignment(node.parent);
      if (ts.isIdentifier(node) && !isLabel) names.add(node.text);
      node.forEachChild(visit);
    };
    parse(code).forEachChild(visit);
    return names;
  },
};

function sectionsOf(text: string): RuntimeDeclaration["sections"] {
  const { index = text.length, 0: line = "", 1: indent = "", 2: slot } = slotLine.exec(text) ?? {};
  const parts = text.slice(0, index).split(givenName);
  const before = index === 0 ? [] : [parts.length === 1 ? text.slice(0, index) : parts];
  return slot === undefined
    ? before
    : [...before, { slot, depth: indent.length }, ...sectionsOf(text.slice(index + line.length))];
}

/**
 * The manifest lists the files, a line each. One in `types/` is one declaration, named after it. In any other, a blank
 * line before an unindented one starts the next.
 */
export function readRuntimeLibrary(manifest: string): { declarations: RuntimeDeclaration[]; paths: string[] } {
  const listed = readFileSync(manifest, "utf8").match(/^[^#\n].*/gm) ?? [];
  const files = listed.map((path) => {
    const source = readFileSync(join(dirname(manifest), path), "utf8");
    if (/[^\t\n]\t/.test(source)) throw new Error(`${path} has a tab that does not indent`);
    const [language, file] = [extname(path) === ".kt" ? kotlin : typescript, basename(path, extname(path))];
    const code = source.replace(language.header, "").trim();
    const parts = path.startsWith("types/")
      ? [{ name: file, text: code }]
      : code.split(/\n\n+(?=\S)/).map((text) => ({ ...language.describe(text), text }));
    // The emitters take a declaration that has its file's name for a public type.
    if (!path.startsWith("types/") && parts.some(({ name }) => name === file))
      throw new Error(`${path} has the name of one of its helpers`);
    return { file, language, parts, imports: language.importsOf(source) };
  });
  const all = files.flatMap(({ parts }) => parts);
  const names = new Set(all.map(({ name }) => name));
  if (names.size < all.length) throw new Error(`Two declarations in ${manifest} share a name`);
  const ownExtensions = all.flatMap(({ text }) => /^internal fun \w+\.(\w+)/m.exec(text)?.[1] ?? []);

  const declarations = files.flatMap(({ file, language, parts, imports }) => {
    // In TypeScript, a file sees only its own declarations and its imports.
    const inReach: readonly Use[] =
      language === kotlin ? all : [...parts, ...imports.filter(({ home }) => home.startsWith("."))];
    const outside = imports.filter(({ home }) => !home.startsWith("."));
    const extensions = new Set([...ownExtensions, ...outside.map(({ name }) => name)]);
    return parts.map(({ text, ...described }): RuntimeDeclaration => {
      const named = language.namesIn(text, extensions);
      const uses = inReach.filter(({ name }) => name !== described.name && named.has(name));
      return {
        ...described,
        file,
        sections: sectionsOf(`${text}\n`),
        uses: uses.map(({ name, isType }) => ({ name, ...(isType && { isType }) })),
        imports: outside.filter(({ name }) => named.has(name)),
      };
    });
  });
  return { declarations, paths: listed.map((path) => join(dirname(manifest), path)) };
}
