import { byteCountName } from "../config/generated-names.ts";
import { isClass, type ValueClass, type ValueType } from "../model/model.ts";
import { type ScalarType, scalarTypes } from "../numeric/scalar-types.ts";
import { overRaws, plusCount, rawCountOf, storing } from "./array-members.ts";
import { doing, giving } from "./bodies.ts";
import { methodOf } from "./callees.ts";
import { componentsOf } from "./joint-members.ts";
import type { Member } from "./program.ts";
import type { Statement, Term } from "./terms.ts";
import * as terms from "./terms.ts";
import {
  type ArrayType,
  type CompositeType,
  isValueClass,
  type Parameter,
  plainTypes,
  rawOwnerOf,
  type Type,
} from "./types.ts";

// Raw values as little-endian bytes, with the fields in order.

const { int32, int64, float32, float64 } = scalarTypes;
const { count } = plainTypes;

const place: readonly Parameter[] = [
  { name: "bytes", type: plainTypes.bytes },
  { name: "offset", type: count, fallback: terms.count(0) },
];

const tooFew = "Too few bytes is an error that changes nothing.";

/** The end of the helpers' names, the type that they carry a raw value in, and their count of bytes unless that is fixed. */
function codingOf(type: ScalarType): [name: string, carrier: ScalarType, ...size: Term[]] {
  if (type.category === "float") return [type === float32 ? "Single" : "Double", type];
  return type.bits === 64 ? ["Wide", int64] : ["Narrow", int32, terms.count(type.bits / 8)];
}

function writing(bytes: Term, offset: Term, type: ScalarType, raw: Term): Statement {
  const [name, carrier, ...size] = codingOf(type);
  return terms.running(`write${name}`, bytes, offset, ...size, terms.convert(raw, carrier));
}

function reading(bytes: Term, offset: Term, type: ScalarType): Term {
  const [name, carrier, ...size] = codingOf(type);
  return terms.convert(terms.helper(`read${name}`, carrier, bytes, offset, ...size), type);
}

/** The only fields that are no class are plain doubles. */
const asPart = (type: Type): ValueType => (isValueClass(type) ? type : float64);
const rawTypeOf = (part: ValueType): ScalarType => (isClass(part) ? part.storage.type : float64);

export function byteMembersOf(owner: ValueClass | CompositeType): Member[] {
  const parts = (isValueClass(owner) ? [owner] : owner.fields.map(({ type }) => type)).map(asPart);
  const type = rawTypeOf(parts[0] ?? float64);
  const [size, total] = [type.bits / 8, (type.bits / 8) * parts.length];
  const placeAt = (index: number): [Term, Term] => [
    terms.parameter(index, plainTypes.bytes),
    terms.parameter(index + 1, count),
  ];
  const check = ([bytes, offset]: [Term, Term]): Statement =>
    terms.running("requireBytes", bytes, offset, terms.count(total));
  return [
    {
      ...methodOf(owner, "writeTo", count, ...place),
      doc: `Writes its raw ${parts.length === 1 ? "value" : "values in order"}, little-endian, and gives the offset after that. ${tooFew}`,
      key: "binary",
      body() {
        const [bytes, offset] = placeAt(1);
        const raws = componentsOf(terms.parameter(0, owner)).map(terms.rawOf);
        const writes = raws.map((raw, index) => writing(bytes, plusCount(offset, index * size), type, raw));
        return doing(check([bytes, offset]), ...writes, terms.returning(plusCount(offset, total)));
      },
    },
    {
      owner,
      role: "constant",
      name: byteCountName,
      parameters: [],
      result: count,
      doc: "How many bytes `writeTo` writes.",
      key: "binary",
      body: () => giving(terms.count(total)),
    },
    {
      owner,
      role: "factory",
      name: "readFrom",
      parameters: place,
      result: owner,
      doc: "Reads what `writeTo` writes.",
      key: "binary",
      body() {
        const [bytes, offset] = placeAt(0);
        const values = parts.map((part, index) =>
          terms.wrap(part, reading(bytes, plusCount(offset, index * size), type)),
        );
        return doing(
          check([bytes, offset]),
          ...(isValueClass(owner) ? values : [terms.construct(owner, ...values)]).map(terms.returning),
        );
      },
    },
  ];
}

export function arrayByteMembersOf(owner: ArrayType): Member[] {
  const { type } = rawOwnerOf(owner).storage;
  const [self, bytes, offset] = [
    terms.parameter(0, owner),
    terms.parameter(1, plainTypes.bytes),
    terms.parameter(2, count),
  ];
  const size = terms.count(type.bits / 8);
  const after = (raws: Term): Term =>
    terms.binary(offset, "add", type.bits === 8 ? raws : terms.binary(raws, "multiply", size));
  const member = (name: string, doc: string, each: (raw: Term, at: Term) => Statement): Member => ({
    ...methodOf(owner, name, count, ...place),
    doc: `${doc}, and gives the offset after them. ${tooFew}`,
    key: "binary",
    body: () =>
      doing(
        terms.running("requireBytes", bytes, offset, size, rawCountOf(self)),
        overRaws(self, (index) => [each(terms.element(self, index), after(index))]),
        terms.returning(after(rawCountOf(self))),
      ),
  });
  return [
    member("writeTo", "Writes the bytes of each element", (raw, at) => writing(bytes, at, type, raw)),
    member("readFrom", "Replaces each element with what `writeTo` wrote for it", (raw, at) =>
      storing(raw, reading(bytes, at, type)),
    ),
  ];
}
