import { code, type Lines, spaced } from "@fixity/core/emit";
import { textFile } from "../library.ts";
import type { FileOwner, Scope } from "../scope.ts";
import { objectOf } from "../syntax/expressions.ts";
import { specifierOf } from "../syntax/imports.ts";
import { isInIndex } from "../variants.ts";

export const entryPoint = "src/index";

/** One name for the type and its functions. Deno would drop an `export { Name }` that means both. */
function exportsOfPrimitive(scope: Scope, owner: FileOwner): Lines {
  const file = specifierOf(scope, `src/${owner.name}`, entryPoint);
  const extensions = scope.names
    .functionsOf(owner)
    .functions.filter(({ member }) => isInIndex(member))
    .map(({ name, member }) => (name === member.name ? name : `${name} as ${member.name}`));
  return [
    `export * as ${owner.name} from ${file};`,
    `export type ${owner.name} = import(${file}).${owner.name};`,
    extensions.length === 0 ? undefined : code`export ${objectOf(extensions)} from ${file};`,
  ];
}

/** `files` are the names of those that it exports as they are. */
export function declareEntryPoint(scope: Scope, files: readonly string[]): Lines {
  const { hasText, declarations, dynamic, precise } = scope.program;
  const hasOptions = hasText && (declarations.length > 0 || (dynamic ?? precise) !== undefined);
  const primitives = declarations.flatMap(({ type }) => scope.asFunctions(type) ?? []);
  return spaced(...primitives.map((owner) => exportsOfPrimitive(scope, owner)), [
    files.toSorted().map((name) => `export * from ${specifierOf(scope, `src/${name}`, entryPoint)};`),
    hasOptions
      ? `export type { FormatOptions, NumberFormatOptions } from ${specifierOf(scope, textFile, entryPoint)};`
      : undefined,
  ]);
}
