import { type CodeSymbol, code, groupBy, type Lines } from "@fixity/core/emit";
import { type Scope, wholeFile } from "../scope.ts";
import { objectOf } from "./expressions.ts";

/** How the file at the path `from` names another, in quotes. */
export function specifierOf({ options: { importExtension } }: Scope, home: string, from: string): string {
  if (home.startsWith("node:")) return `"${home}"`;
  const [folder, name] = home.split("/");
  const path = from.startsWith(`${folder}/`) ? `./${name}` : `../${home}`;
  return importExtension === "none" ? `"${path}"` : `"${path}.${importExtension}"`;
}

const byKey = ([a]: [string, unknown], [b]: [string, unknown]): number => (a < b ? -1 : 1);

/** What the file at the path `from` has to import. A name that it uses only as a type is imported as one. */
export function importsFor(scope: Scope, from: string, symbols: readonly CodeSymbol[]): Lines {
  const homes = groupBy(
    symbols.filter(({ home }) => home !== from),
    ({ home }) => home,
  );
  return [...homes].sort(byKey).map(([home, all]) => {
    const names = [...groupBy(all, ({ name }) => name)].sort(byKey).map(([name, uses]) => {
      const local = scope.localNameOf({ name, home });
      return { clause: local === name ? name : `${name} as ${local}`, isType: uses.every(({ isType }) => isType) };
    });
    const onlyTypes = names.every(({ isType }) => isType);
    const clauses = names.map(({ clause, isType }) => (isType && !onlyTypes ? `type ${clause}` : clause));
    const imported = all[0]?.name === wholeFile ? clauses.join() : objectOf(clauses);
    return code`import ${onlyTypes ? "type " : ""}${imported} from ${specifierOf(scope, home, from)};`;
  });
}
