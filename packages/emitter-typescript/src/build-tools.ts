import { type BuildTool, type GeneratedFile, indented, type Lines, print } from "@fixity/core/emit";
import { type TypeScriptOptions, withDefaults } from "./options.ts";

/** npm's names hold fewer characters than those of modules. */
function npmNameOf(moduleName: string): string {
  const plain = moduleName.toLowerCase().replace(/[^\w.-]+/g, "-");
  return plain.replace(/^[._-]+|-+$/g, "") || "units";
}

const manifestOf = (moduleName: string, { importExtension }: TypeScriptOptions): object => ({
  name: npmNameOf(moduleName),
  version: "1.0.0",
  private: true,
  // Node finds a file without its extension only in CommonJS.
  type: importExtension === "none" ? "commonjs" : "module",
  sideEffects: false,
  exports: "./dist/src/index.js",
  scripts: {
    // tsc would leave the tests of a class that is gone.
    clean: `node -e "fs.existsSync('dist') && fs.rmSync('dist', { recursive: true })"`,
    build: "npm run clean && tsc",
    // Node 20 takes folders and Node 22 patterns, but both search the working folder.
    test: "npm run build && cd dist && node --test",
  },
  devDependencies: { "@types/node": "^20.19.0", typescript: "^5.9.3" },
});

const tsconfigOf = ({ importExtension }: TypeScriptOptions): object => ({
  compilerOptions: {
    target: "es2022",
    module: "nodenext",
    types: ["node"],
    strict: true,
    declaration: true,
    rootDir: ".",
    outDir: "dist",
    ...(importExtension === "ts" && { rewriteRelativeImportExtensions: true }),
  },
  include: ["src", "test"],
});

/** `JSON.stringify` cannot indent by no spaces, or by more than ten. */
function jsonLines(head: string, value: unknown, tail: string): Lines {
  if (Array.isArray(value)) return `${head}[${value.map((item) => JSON.stringify(item)).join(", ")}]${tail}`;
  if (typeof value !== "object" || value === null) return head + JSON.stringify(value) + tail;
  const entries = Object.entries(value).map(([key, each], index, { length }) =>
    jsonLines(`${JSON.stringify(key)}: `, each, index < length - 1 ? "," : ""),
  );
  return [`${head}{`, indented(entries), `}${tail}`];
}

function jsonFile(path: string, value: object, spaces: number): GeneratedFile {
  return { path, text: print(jsonLines("", value, ""), spaces).text };
}

export const buildTools: Readonly<Record<string, BuildTool<unknown>>> = {
  npm: {
    setUp: (module, { spaces = 2, options }) => ({
      buildFile: jsonFile("package.json", manifestOf(module.name, withDefaults(options)), spaces),
      companions: [jsonFile("tsconfig.json", tsconfigOf(withDefaults(options)), spaces)],
    }),
  },
};
