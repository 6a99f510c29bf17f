import { type Code, code, type Lines, type Member, type Piece, type Type } from "@fixity/core/emit";
import type { Placement } from "../declarations/placement.ts";
import type { Scope } from "../scope.ts";
import { isInline } from "../syntax/types.ts";
import { javaNameOf } from "./keywords.ts";

// What the option `javaCallers` writes above declarations. Without the option, each of these is nothing.

export function annotation(scope: Scope, name: string, argument?: string, target = ""): Code {
  return code`@${target}${scope.jvmAnnotation(name)}${argument === undefined ? "" : `("${argument}")`}`;
}

function ifAsked(scope: Scope, name: string): Lines {
  return scope.options.javaCallers ? annotation(scope, name) : undefined;
}

/** `@JvmExposeBoxed` is experimental in Kotlin 2.4. */
export function optInForJava(scope: Scope): Code | undefined {
  if (!scope.options.javaCallers) return undefined;
  return code`@file:OptIn(${scope.use("kotlin.ExperimentalStdlibApi")}::class)`;
}

/** Gives each member of a class or a companion a copy that takes and gives objects, under a name that Java can write. */
export const exposeToJava = (scope: Scope): Lines => ifAsked(scope, "JvmExposeBoxed");

export const hideFromJava = (scope: Scope): Lines => ifAsked(scope, "JvmSynthetic");

/** Java reads a constant as `Fixed.ZERO()`, since a value class cannot be in a static field. */
function ofConstant(scope: Scope, name: string, type?: Type): Lines {
  const renaming = type !== undefined && isInline(type) ? "JvmExposeBoxed" : "JvmName";
  return [annotation(scope, "JvmStatic"), annotation(scope, renaming, name, "get:")];
}

/** For the slots of the classes in the run-time library. */
export function slotsForJava(scope: Scope): Record<string, Lines> {
  return {
    static: ifAsked(scope, "JvmStatic"),
    overloads: ifAsked(scope, "JvmOverloads"),
    none: scope.options.javaCallers ? ofConstant(scope, "NONE") : undefined,
  };
}

/** Java calls `20.km` as `km(20)`. The plain getter would give it a raw value, so that gets a name which Java cannot write. */
function ofExtension(scope: Scope, name: string, receiver: Piece): Lines {
  return [
    code`@get:${scope.jvmAnnotation("JvmName")}("${name}-${receiver}")`,
    annotation(scope, "JvmExposeBoxed", javaNameOf(name), "get:"),
  ];
}

export function annotationsForJava(scope: Scope, member: Member, placement: Placement, receiver: Piece): Lines {
  const { role, name, parameters, result, isInternal } = member;
  if (!scope.options.javaCallers) return undefined;
  if (isInternal) return hideFromJava(scope);
  if (role === "constant") return result.category === "plain" ? undefined : ofConstant(scope, name, result);
  if (role === "extension") return ofExtension(scope, name, receiver);
  const hasDefaults = parameters.some(({ type, fallback }) => fallback !== undefined || type.category === "options");
  return [
    placement === "companion" ? annotation(scope, "JvmStatic") : undefined,
    placement === "file" && parameters.some(({ type }) => isInline(type)) ? exposeToJava(scope) : undefined,
    hasDefaults ? annotation(scope, "JvmOverloads") : undefined,
  ];
}
