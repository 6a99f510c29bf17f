import {
  atom,
  block,
  call,
  code,
  docComment,
  type Lines,
  list,
  paragraphs,
  spaced,
  type TupleClass,
  type TupleDeclaration,
} from "@fixity/core/emit";
import { exposeToJava } from "../java/annotations.ts";
import type { Scope } from "../scope.ts";
import { isPacked, scalarName } from "../syntax/types.ts";
import { arrange } from "./arrangement.ts";
import { declareTupleArray, instanceOf } from "./arrays.ts";
import { defineAs } from "./functions.ts";
import { declareSerializer, serializerAnnotation } from "./serializers.ts";

/** What a data class would have by itself. */
function declarePackedParts(scope: Scope, { name, component, fields }: TupleClass): Lines {
  const [x, y] = fields.map((field) => field.name);
  const { type } = component.storage;
  const toInt = type.category === "float" ? ".toBits()" : type.bits < 32 ? ".toInt()" : "";
  const unpacked = (half: string): string => {
    const raw = type.category === "float" ? `Float.fromBits(${half}.toInt())` : `${half}.to${scalarName(type)}()`;
    return instanceOf(scope, component, raw);
  };
  const part = component.name;
  const halves = call(scope.helper("packed"), `${x}.raw${toInt}`, `${y}.raw${toInt}`);
  return paragraphs([
    [code`${call("public constructor", `${x}: ${part}`, `${y}: ${part}`)} : this(${halves})`],
    [
      `public val ${x}: ${part} get() = ${unpacked("bits")}`,
      `public val ${y}: ${part} get() = ${unpacked("(bits shr 32)")}`,
    ],
    [`public operator fun component1(): ${part} = ${x}`, `public operator fun component2(): ${part} = ${y}`],
    [
      defineAs(
        code`${call("public fun copy", `${x}: ${part} = this.${x}`, `${y}: ${part} = this.${y}`)}: ${name}`,
        atom(`${name}(${x}, ${y})`),
      ),
    ],
  ]);
}

function declareNotation(scope: Scope, { type: { name, component, fields }, notation }: TupleDeclaration): Lines {
  if (!scope.program.hasText) return undefined;
  const axes = fields.map((field) => field.name).join(", ");
  return call(
    code`internal object Notation : ${scope.helper(notation.runtimeClass)}<${component.name}, ${name}>`,
    `"${name}"`,
    call("listOf", ...fields.map((field) => `"${field.name}"`)),
    `${component.name}.Notation`,
    `{ (${axes}) -> ${name}(${axes}) }`,
    ...(notation.ofPolar ? [`{ magnitude, phase -> ${name}.${notation.ofPolar.name}(magnitude, phase) }`] : []),
  );
}

export function declareTuple(scope: Scope, declaration: TupleDeclaration): Lines {
  const { type, doc } = declaration;
  const { name, component, fields } = type;
  const placed = arrange(scope, declaration);
  const members = [
    placed.class,
    placed.companion,
    declareTupleArray(scope, declaration),
    declareNotation(scope, declaration),
  ];
  const properties = fields.map((field) => `public val ${field.name}: ${component.name}`);
  const head = isPacked(type)
    ? `public value class ${name} private constructor(private val bits: Long)`
    : list(`public data class ${name}(`, properties, ")");
  const parts = fields.map((field) => `it.${field.name}`).join(", ");
  return spaced(
    [
      docComment(...doc),
      serializerAnnotation(scope, name),
      exposeToJava(scope),
      isPacked(type) ? code`@${scope.jvmAnnotation("JvmInline")}` : undefined,
      block(head, spaced(isPacked(type) ? declarePackedParts(scope, type) : undefined, ...members)),
    ],
    placed.file,
    declareSerializer(scope, name, `${name}.Notation.jsonKeys`, `${name}.Notation.toFields(listOf(${parts}))`),
  );
}
