import {
  atom,
  type Code,
  call,
  constantsOf,
  describeClass,
  describeRange,
  describeSum,
  docComment,
  groupBy,
  guarded,
  hasSum,
  hasValue,
  pascalCase,
  type ValueClass,
} from "@fixity/core";
import { wrapBig } from "../plans/big-integers.ts";
import { wrapSmall } from "../plans/small-integers.ts";
import type { FileScope } from "../scope.ts";
import { binary, isBig, method, rawLiteral, rawTypeName, stringLiteral } from "../syntax/code.ts";
import { declareCrossing } from "./dynamic-view.ts";
import { declare, type Member } from "./member.ts";
import { declareOverflow } from "./messages.ts";
import { declareMethodForms } from "./method-forms.ts";
import { declareOverloads, unionAt } from "./overloads.ts";
import { declareSumOfRaws } from "./sums.ts";
import { declareText, type NotationView, viewOfNotation } from "./text.ts";
import { declareUnits } from "./units.ts";
import { type Variant, variantsOf } from "./variants.ts";

export interface ClassView {
  readonly doc: readonly string[];
  readonly name: string;
  readonly rawDoc: string;
  /** Null if the class has no sum. */
  readonly sumDoc: string | null;
  /** Whether its `toString` can hide digits. */
  readonly isRounded: boolean;
  readonly notation: NotationView;
  readonly rawType: string;
  readonly arrayName: string;
  readonly typedArray: string;
  readonly members: readonly Member[];
  readonly functions: readonly Member[];
}

/** What the class template calls by name. */
const templateHelpers = ["notIndex", "notPrimitive", "printAsText", "requireSize", "wrongOperand"];

export const arrayClassName = ({ name }: ValueClass): string => `ArrayOf${name}`;

export function viewOfClass(file: FileScope, owner: ValueClass): ClassView {
  const { name, storage } = owner;
  const variants = variantsOf(owner);
  const units = owner.category === "number" ? undefined : declareUnits(file, owner, variants);
  const text = declareText(file, owner);
  // A default for the unit stands in for the `toDouble` that takes none.
  const plain = variants.filter(
    ({ operation }) => operation.unit === undefined && (units === undefined || operation.name !== "toDouble"),
  );
  const sharesFrom = (variant: Variant): boolean =>
    variant.name === "from" && units !== undefined && file.module.model.dynamic !== undefined;
  const membersIn = (placement: Variant["placement"], modifiers: string): Member[] =>
    [
      ...groupBy(
        plain.filter((variant) => variant.placement === placement && !sharesFrom(variant)),
        (variant) => variant.name,
      ),
    ].flatMap(([own, overloads]) => declareOverloads(file, own, overloads, modifiers));
  const otherFrom = plain.filter(sharesFrom);
  const crossing =
    owner.category === "number"
      ? undefined
      : declareCrossing(
          file,
          owner,
          otherFrom.length > 0 ? { member: "fromOther", types: unionAt(file, otherFrom, 0) } : undefined,
        );
  const constants = constantsOf(owner).map((constant) =>
    declare(
      `static get ${constant.name}(): ${name}`,
      call(`new ${name}`, rawLiteral(constant.raw, storage.type)),
      constant.description,
    ),
  );
  const members = [
    ...constants,
    declareRaw(file, owner),
    ...(units?.statics ?? []),
    ...text.statics,
    ...(crossing?.statics ?? []),
    ...declareOverloads(file, "fromOther", otherFrom, "private static "),
    ...membersIn("static", "static "),
    ...declareValue(file, owner),
    ...membersIn("instance", ""),
    ...declareMethodForms(file, variants),
    declareEquals(file, owner),
    ...(units?.methods ?? []),
    ...(crossing?.methods ?? []),
    ...text.methods,
  ];
  const sumOfRaws = hasSum(owner) ? [declareSumOfRaws(file, owner)] : [];
  for (const helper of templateHelpers) file.helperValue(helper);
  return {
    doc: docComment(...describeClass(owner)),
    name,
    rawDoc: storage.kind === "fixed" ? "The number of steps." : "The same as `value`.",
    sumDoc: hasSum(owner) ? describeSum(owner) : null,
    isRounded: owner.category !== "number",
    notation: viewOfNotation(file, owner),
    rawType: rawTypeName(storage.type),
    arrayName: arrayClassName(owner),
    typedArray: `${isBig(storage.type) ? "Big" : ""}${pascalCase(storage.type.name)}Array`,
    members,
    functions: [
      ...(units?.functions ?? []),
      ...sumOfRaws,
      ...Array.from(file.overflowing, (type) => declareOverflow(file, type)),
    ],
  };
}

function declareRaw(file: FileScope, { name, storage: { type } }: ValueClass): Member {
  const raw = atom("raw");
  const rawType = rawTypeName(type);
  let isWrong = binary(atom("typeof raw"), "!==", stringLiteral(rawType));
  let held: Code = type.name === "float32" ? file.builtIn("Math.fround", raw) : raw;
  if (type.category === "integer") {
    const wrapped = isBig(type) ? wrapBig(file, raw, type) : wrapSmall(raw, type);
    isWrong = binary(isWrong, "||", binary(wrapped, "!==", raw));
    // Turns -0 into 0.
    if (!isBig(type)) held = wrapped;
  }
  const expected =
    type.category === "float" ? "a number" : `a ${isBig(type) ? "bigint" : "whole number"} from ${describeRange(type)}`;
  const refusal = file.helper("notRaw", stringLiteral(name), raw, stringLiteral(expected));
  return declare(
    `static raw(raw: ${rawType}): ${name}`,
    [...guarded(isWrong, [`throw ${refusal.text};`]), `return new ${name}(${held.text});`],
    type.category === "integer" ? "That many steps." : "Wraps the float.",
  );
}

function declareValue(file: FileScope, owner: ValueClass): Member[] {
  if (!hasValue(owner)) return [];
  const { number, oneUnit } = owner;
  const value =
    number === undefined ? atom("this.raw") : method(file.value(number.name), "ofValidRaw", atom("this.raw"));
  return [
    declare(
      `get value(): ${number?.name ?? "number"}`,
      value,
      `The ${owner.category === "point" ? "distance from `ORIGIN`" : "amount"} in ${oneUnit.plural}.`,
    ),
  ];
}

function declareEquals(file: FileScope, { name, storage }: ValueClass): Member {
  const [own, other] = [atom("this.raw"), atom("other.raw")];
  const isSame = storage.kind === "float" ? file.builtIn("Object.is", own, other) : binary(own, "===", other);
  return declare(
    `equals(other: ${name}): boolean`,
    binary(binary(atom("other"), "instanceof", atom(name)), "&&", isSame),
  );
}
