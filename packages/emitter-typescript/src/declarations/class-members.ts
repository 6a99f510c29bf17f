import type { ValueClass } from "@fixity/core";
import {
  block,
  type CompositeType,
  code,
  type Declaration,
  docComment,
  groupBy,
  itemAt,
  type Lines,
  type Member,
} from "@fixity/core/emit";
import { methodNameOf } from "../member-names.ts";
import type { Scope } from "../scope.ts";
import { objectOf } from "../syntax/expressions.ts";
import { typeName } from "../syntax/types.ts";
import type { Kernels } from "../terms/speller.ts";
import { returning } from "../terms/statements.ts";
import { formsOf, placementOf, scalesByInteger, type Variant } from "../variants.ts";
import { Overloads, overrideIn } from "./overloads.ts";

interface Arranged {
  readonly members: Lines[];
  /** What no caller needs to read. */
  readonly internals: Lines[];
  readonly functions: Lines[];
}

/** `special` declares a member that is not like the others, and else gives nothing. */
export function arrange(scope: Scope, declaration: Declaration, special?: (member: Member) => Lines): Arranged {
  const { members, exactText } = declaration;
  // `console.log` shows the exact text, so it is there even where no message needs it.
  const all = exactText === undefined || members.includes(exactText) ? members : [...members, exactText];
  return arrangeMembers(scope, all, { special });
}

interface Treatment {
  readonly special?: ((member: Member) => Lines) | undefined;
  readonly kernels?: Kernels;
}

export function arrangeMembers(scope: Scope, all: readonly Member[], { special, kernels }: Treatment = {}): Arranged {
  const { style } = scope.options;
  const variantsOf = (member: Member): Variant<Member>[] =>
    formsOf(member, style).flatMap((takesWholeNumber) => {
      // Turning `lockstep` on takes no `timesInt` away.
      const kept = takesWholeNumber && scalesByInteger(member) ? [`${member.name}Int`] : [];
      const names = new Set([methodNameOf(member, takesWholeNumber, style), ...kept]);
      return Array.from(names, (name) => ({ member, name, takesWholeNumber }));
    });
  const arranged: Arranged = { members: [], internals: [], functions: [] };
  for (const variants of groupBy(
    all.flatMap(variantsOf),
    ({ member, name }) => `${placementOf(member)} ${name}`,
  ).values()) {
    const first = itemAt(variants, 0).member;
    const own = special?.(first);
    if (own !== undefined) {
      arranged.members.push(own);
      continue;
    }
    const overloads = new Overloads(scope, variants, kernels);
    const { member, implementations } = overloads.declare();
    const place = first.isInternal ? "internals" : placementOf(first) === "function" ? "functions" : "members";
    arranged[place].push(member, overloads.declareMethodForm());
    arranged.internals.push(...implementations);
  }
  return arranged;
}

export function declareValueOf(scope: Scope, type: ValueClass | CompositeType): Lines {
  return [
    docComment("Makes `a + b` and `a < b` fail, where they would give nonsense."),
    block(`${overrideIn(scope, type)}valueOf(): never`, code`throw ${scope.helper("notPrimitive")}("${type.name}");`),
  ];
}

/** Without text, `JSON.stringify` writes an object's fields, but it throws for those that are a `bigint`. */
export function declareRawJson(scope: Scope, fields: readonly string[]): Lines {
  if (scope.program.hasText || fields.length === 0) return undefined;
  const signature = code`toJSON(): ${typeName(scope, { category: "json", keys: fields })}`;
  const texts = objectOf(fields.map((name) => `${name}: \`\${this.${name}}\``));
  return [docComment("Gives each `bigint` as its digits, for `JSON.stringify`."), block(signature, returning(texts))];
}

export const brand: Lines = [
  docComment("Keeps other classes of the same shape from passing for this one."),
  "protected brand(): void {}",
];

export function printsAsText(scope: Scope, name: string): Lines {
  const hook = code`/* @__PURE__ */ ${scope.helper("printAsText")}(this, "${name}")`;
  return [docComment("@internal"), code`static readonly printsAsText: true = ${hook};`];
}
