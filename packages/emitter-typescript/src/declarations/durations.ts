import { block, code, docComment, type Lines, type Member, type Piece } from "@fixity/core/emit";
import type { Scope } from "../scope.ts";
import { typeName } from "../syntax/types.ts";

/** The functions that the duration's file exports beside it. */
export const durationFunctions: readonly string[] = [
  "nanoseconds",
  "microseconds",
  "milliseconds",
  "seconds",
  "minutes",
  "hours",
  "days",
];

/** What the members for text import. */
export const durationTextHelpers: readonly string[] = [
  "readDuration",
  "writeDuration",
  "durationTextOf",
  "parsedOrNull",
  "DurationOptions",
];

function textMembers(scope: Scope): Lines {
  const member = (doc: string, signature: Piece, value: Piece): Lines => [
    "",
    docComment(doc),
    block(signature, code`return ${value};`),
  ];
  const parameters = '(text: string, decimalSeparator = ".")';
  return [
    member(
      "The amount in the `unit`, or else in the one that fits best, such as `1.5 h`.",
      code`format(options: ${scope.helper("DurationOptions")} = {}): string`,
      code`${scope.helper("writeDuration")}(this.isFinite() ? this.count : this.inNanoseconds, options)`,
    ),
    member(
      "Reads `1.5 h`, `90 minutes`, `1h 30m` or `PT1H30M`. Anything else throws a `SyntaxError`, which names the cause.",
      `static parse${parameters}: Duration`,
      code`new Duration(${scope.helper("readDuration")}(text, decimalSeparator, INFINITE))`,
    ),
    member(
      "As `parse`, but null for a text that cannot be read.",
      `static parseOrNull${parameters}: Duration | null`,
      code`${scope.helper("parsedOrNull")}(() => Duration.parse(text, decimalSeparator))`,
    ),
    member(
      "Reads what `toJSON` gives, or the text of that. It fails as `parse` does.",
      "static fromJSON(json: unknown): Duration",
      code`Duration.parse(${scope.helper("durationTextOf")}(json))`,
    ),
  ];
}

/** A duration takes a class on its right only where that is an object, which it can ask. */
export function slotsOfDuration(scope: Scope): Record<string, Lines> {
  const operators = (scope.options.style === "classes" ? scope.program.declarations : [])
    .flatMap(({ declares, members }): readonly Member[] => (declares === "composite" ? [] : members))
    .filter(({ parameters }) => parameters[0]?.type.category === "duration");
  const signatures = (operator: string, parameter: string): Lines =>
    operators
      .filter(({ name }) => name === operator)
      .map(
        ({ owner, result }) => code`${operator}(${parameter}: ${typeName(scope, owner)}): ${typeName(scope, result)};`,
      );
  return {
    products: signatures("times", "factor"),
    quotients: signatures("div", "divisor"),
    text: scope.program.hasText ? textMembers(scope) : undefined,
  };
}
