import {
  atom,
  call,
  constantsOf,
  describeClass,
  docComment,
  groupBy,
  hasSum,
  hasValue,
  type Operation,
  operationsOf,
  type ValueClass,
} from "@fixity/core";
import type { FileScope } from "../scope.ts";
import { scalarName, typed } from "../syntax/code.ts";
import { construct, exactLiteral, rawOf } from "./calls.ts";
import { arrange, type Declaration, declare } from "./declaration.ts";
import { declareCrossing } from "./dynamic-view.ts";
import { declareExactText, declareOutOfRange } from "./messages.ts";
import { declareOperation, hasReceiver } from "./operations.ts";
import { type SerializerView, viewOfSerializer } from "./serializer.ts";
import { declareArraySum, declareCollectionSums } from "./sums.ts";
import { declareText, type NotationView, viewOfNotation } from "./text.ts";
import { declareUnits } from "./units.ts";

export interface ArrayView {
  readonly element: string;
  readonly primitiveArray: string;
  readonly needsOptIn: boolean;
  /** Wraps `raw[index]`. */
  readonly read: string;
  /** The raw value of `value`, and of `init(it)`. */
  readonly rawValue: string;
  readonly rawInitial: string;
  readonly sum: readonly Declaration[];
}

export interface ClassView {
  readonly doc: readonly string[];
  readonly name: string;
  readonly hidesConstructor: boolean;
  readonly property: string;
  readonly isComparable: boolean;
  readonly members: readonly Declaration[];
  readonly array: ArrayView;
  readonly notation: NotationView;
  readonly serializer: SerializerView | null;
  readonly companion: readonly Declaration[];
  readonly topLevel: readonly Declaration[];
}

type Placement = "member" | "companion" | "topLevel";

function placementOf(operation: Operation): Placement {
  if (operation.form === "factory") return "companion";
  return hasReceiver(operation) && operation.operands[0]?.type === operation.owner ? "member" : "topLevel";
}

export function viewOfClass(file: FileScope, owner: ValueClass): ClassView {
  const operations = operationsOf(owner);
  const placed = groupBy(
    operations.filter(({ unit }) => unit === undefined),
    placementOf,
  );
  const overloadsIn = (placement: Placement): Declaration[][] =>
    Array.from(groupBy(placed.get(placement) ?? [], ({ name }) => name).values(), (overloads) =>
      overloads.map((operation) => declareOperation(file, operation)),
    );
  const units = owner.category === "number" ? undefined : declareUnits(file, owner, operations);
  const crossing = owner.category === "number" ? undefined : declareCrossing(file, owner);
  const text = declareText(file, owner);
  const { name, storage } = owner;
  // The template writes the annotation, which may need an import.
  file.jvmAnnotation("JvmInline");
  const rawFactory = declare(
    `public fun raw(raw: ${scalarName(storage.type)}): ${name}`,
    construct(file, owner, file.convert(typed(storage.type, atom("raw")), storage.type)),
    storage.kind === "fixed" ? "That many steps." : "Wraps the float as it is.",
  );
  const constants = constantsOf(owner).map((constant) =>
    declare(
      `public val ${constant.name}: ${name}`,
      construct(file, owner, exactLiteral(file, constant.raw, storage.type)),
      constant.description,
    ),
  );
  const valueType = hasValue(owner) && owner.number !== undefined ? owner.number.name : scalarName(storage.type);
  return {
    doc: docComment(...describeClass(owner)),
    name,
    hidesConstructor: owner.category !== "number",
    property: `${hasValue(owner) ? "value" : "raw"}: ${valueType}`,
    isComparable: operations.some((operation) => operation.name === "compareTo"),
    members: arrange(...overloadsIn("member"), units?.members ?? [], crossing?.members ?? [], text.members),
    array: viewOfArray(file, owner),
    notation: viewOfNotation(file, owner),
    companion: arrange(
      constants,
      [rawFactory],
      ...overloadsIn("companion"),
      crossing?.companion ?? [],
      text.companion,
      ...(units?.companion ?? []),
    ),
    topLevel: arrange(
      ...overloadsIn("topLevel"),
      hasSum(owner) ? declareCollectionSums(file, owner) : [],
      ...(units?.extensions ?? []),
    ),
    serializer: viewOfSerializer(file, name, `${name}.Notation.jsonKeys`, `${name}.Notation.toFields(it)`),
  };
}

function viewOfArray(file: FileScope, owner: ValueClass): ArrayView {
  const { type } = owner.storage;
  return {
    element: owner.name,
    sum: hasSum(owner) ? [declareArraySum(file, owner)] : [],
    primitiveArray: `${scalarName(type)}Array`,
    needsOptIn: type.category === "integer" && !type.signed,
    read: construct(file, owner, atom("raw[index]")).text,
    rawValue: rawOf(owner, atom("value")).text,
    rawInitial: rawOf(owner, call("init", atom("it"))).text,
  };
}

/** Adds what messages need of the class, once every operation has been printed and that is known. */
export function withMessageMembers(file: FileScope, owner: ValueClass, view: ClassView): ClassView {
  const { inMessages, overflowing } = file.module;
  return {
    ...view,
    members: inMessages.has(owner) ? [...view.members, declareExactText("this")] : view.members,
    companion: overflowing.has(owner) ? [...view.companion, declareOutOfRange(file, owner)] : view.companion,
  };
}
