import {
  atom,
  type Code,
  call,
  code,
  type IntegerType,
  isTuple,
  itemAt,
  type Lines,
  list,
  type Member,
  type Piece,
  row,
  type TupleClass,
  type Type,
  type ValueDeclaration,
} from "@fixity/core/emit";
import { defineAs } from "../declarations/functions.ts";
import type { Placement } from "../declarations/placement.ts";
import type { Scope } from "../scope.ts";
import { method, self } from "../syntax/expressions.ts";
import { isInline, scalarName, typeName } from "../syntax/types.ts";
import { Speller } from "../terms/speller.ts";
import { annotation } from "./annotations.ts";

// An adapter is a function that only Java calls, where no annotation makes a member usable from there. It is internal,
// so that Kotlin's API is the same with and without the option `javaCallers`.

interface Adapter {
  /** What Java calls it. */
  readonly name: string;
  readonly placement: Placement;
  readonly parameters: readonly Piece[];
  readonly result: Piece;
  /** Whether a value class is among its parameters, its receiver and its result. */
  readonly hasInlineTypes: boolean;
  /** Set if Java could call it as it is, and would get a raw value. */
  readonly leaksRaw?: boolean;
  readonly value: Code;
}

function declareAdapter(scope: Scope, adapter: Adapter): Lines {
  const { name, placement, parameters, result, hasInlineTypes, leaksRaw, value } = adapter;
  return [
    placement === "companion" ? annotation(scope, "JvmStatic") : undefined,
    leaksRaw ? annotation(scope, "JvmName", `${name}-raw`) : undefined,
    annotation(scope, hasInlineTypes ? "JvmExposeBoxed" : "JvmName", name),
    defineAs(row([list(`internal fun ${name}ForJava(`, parameters, ")"), ": ", result]), value),
  ];
}

const isDuration = (type: Type): boolean => type.category === "duration";

/** Java has a Duration of its own, and can do nothing with Kotlin's. */
const isInlineInJava = (type: Type): boolean => isInline(type) && !isDuration(type);

/** Kotlin mangles a top-level function's name only for its parameters, and exposes no other under its own name. */
function wouldLeakRaw({ parameters, result }: Member, placement: Placement): boolean {
  return placement === "file" && isInlineInJava(result) && !parameters.some(({ type }) => isInlineInJava(type));
}

/** What Java calls in place of the member, if it cannot call that itself. */
export function adapterOf(scope: Scope, member: Member, placement: Placement): Lines {
  const { name, parameters, result, isInternal, role } = member;
  if (!scope.options.javaCallers || isInternal || role === "extension") return undefined;
  const types = [...parameters.map(({ type }) => type), result];
  const leaksRaw = wouldLeakRaw(member, placement);
  if (!types.some(isDuration) && !leaksRaw) return undefined;

  const isOfThis = placement === "class";
  const javaType = (type: Type): Piece => (isDuration(type) ? "java.time.Duration" : typeName(scope, type));
  const speller = new Speller(scope, ({ index, type }) => {
    const operand = isOfThis && index === 0 ? self : atom(itemAt(parameters, index).name);
    return isDuration(type) ? code`${operand}.${scope.useExtension("kotlin.time.toKotlinDuration")}()` : operand;
  });
  const operands = parameters.map(({ type }, index) => ({ term: "parameter", type, index }) as const);
  const value = speller.spell({ term: "call", type: result, callee: member, operands });
  return declareAdapter(scope, {
    name: role === "property" ? `get${name.replace(/^./, (first) => first.toUpperCase())}` : name,
    placement,
    parameters: parameters.slice(isOfThis ? 1 : 0).map((each) => code`${each.name}: ${javaType(each.type)}`),
    result: javaType(result),
    hasInlineTypes: types.some(isInlineInJava),
    leaksRaw,
    value: isDuration(result) ? method(value, scope.useExtension("kotlin.time.toJavaDuration")) : value,
  });
}

type Owner = ValueDeclaration["type"] | TupleClass;

function unsignedRawOf(owner: Owner): IntegerType | undefined {
  const type = isTuple(owner) ? undefined : owner.storage.type;
  return type?.category === "integer" && !type.signed ? type : undefined;
}

/** Java has no unsigned types, so it gets the same bits in a signed one. */
const bitsNameOf = (type: IntegerType): string => scalarName(type).slice(1);

export function rawBitsForJava(scope: Scope, owner: Owner): Lines {
  const type = unsignedRawOf(owner);
  if (!scope.options.javaCallers || type === undefined) return undefined;
  const [result, value] = [bitsNameOf(type), atom(`raw.to${bitsNameOf(type)}()`)];
  return declareAdapter(scope, {
    name: "getRawBits",
    placement: "class",
    parameters: [],
    result,
    hasInlineTypes: true,
    value,
  });
}

/** They stand in for constructors, of which Java sees only a value class's first, and for an unsigned `raw`. */
export function factoriesForJava(scope: Scope, owner: Owner): Lines[] {
  if (!scope.options.javaCallers) return [];
  const factory = (name: string, parameters: string[], value: Code, result = owner.name): Lines =>
    declareAdapter(scope, { name, placement: "companion", parameters, result, hasInlineTypes: true, value });
  const array = factory("newArray", ["size: Int"], call("Array", "size"), "Array");
  if (isTuple(owner)) {
    const axes = owner.fields.map(({ name }) => name);
    const parameters = axes.map((axis) => `${axis}: ${owner.component.name}`);
    return [factory("of", parameters, call(owner.name, ...axes)), array];
  }
  const type = unsignedRawOf(owner);
  if (type === undefined) return [array];
  return [factory("rawBits", [`bits: ${bitsNameOf(type)}`], call("raw", `bits.to${scalarName(type)}()`)), array];
}
