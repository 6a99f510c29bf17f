import { reversedRangeReason } from "../model/messages.ts";
import type { TupleClass, ValueClass } from "../model/model.ts";
import { isUnitless } from "../model/tuple-kin.ts";
import { type IntegerType, scalarTypes } from "../numeric/scalar-types.ts";
import { planRandomDirection } from "../plan/vector-directions.ts";
import { badArgument, doing, failureOf, giving, shown } from "./bodies.ts";
import { methodOf } from "./callees.ts";
import { wrapAll } from "./joint-members.ts";
import type { GeneratorDeclaration, Member } from "./program.ts";
import type { Statement, Term } from "./terms.ts";
import * as terms from "./terms.ts";
import { type GeneratorType, type Parameter, plainTypes, type Type } from "./types.ts";

const { int32, int64 } = scalarTypes;
const { count, flag } = plainTypes;

export function declareGenerator(name: string): GeneratorDeclaration {
  const type: GeneratorType = { category: "generator", name };
  const all = (each: Type, ...names: string[]): Parameter[] => names.map((name) => ({ name, type: each }));
  return {
    type,
    members: {
      nextInt: methodOf(type, "nextInt", count),
      nextIntIn: methodOf(type, "nextInt", count, ...all(count, "from", "until")),
      nextBoolean: methodOf(type, "nextBoolean", flag),
      nextBetween: {
        ...methodOf(type, "nextBetween", int32, ...all(int32, "low", "high"), ...all(count, "bits")),
        isInternal: true,
      },
      nextWideBetween: { ...methodOf(type, "nextWideBetween", int64, ...all(int64, "low", "high")), isInternal: true },
    },
  };
}

/** A raw value from `low` up to `high`, around the end of the type if that lies between them. */
function drawn({ type: generator, members }: GeneratorDeclaration, type: IntegerType, ends: readonly Term[]): Term {
  const [callee, carrier] = type.bits === 64 ? [members.nextWideBetween, int64] : [members.nextBetween, int32];
  const bits = type.bits < 32 ? [terms.count(type.bits)] : [];
  return terms.convert(
    terms.call(callee, terms.parameter(0, generator), ...ends.map((end) => terms.convert(end, carrier)), ...bits),
    type,
  );
}

const factoryOf = (owner: ValueClass | TupleClass, { type }: GeneratorDeclaration, ...rest: Parameter[]) =>
  ({
    owner,
    role: "factory",
    name: "random",
    parameters: [{ name: "dice", type }, ...rest],
    result: owner,
    key: "random",
  }) as const;

export function randomMembersOf(owner: ValueClass, generator: GeneratorDeclaration): Member[] {
  const { type } = owner.storage;
  if (type.category === "float") return [];
  const [low, high] = [terms.parameter(1, owner), terms.parameter(2, owner)];
  const draw = terms.wrap(owner, drawn(generator, type, [low, high].map(terms.rawOf)));
  if (owner.category === "angle") {
    // An arc that is left out is the whole turn.
    const ends = [type.min, type.max].map((raw) => terms.wrap(owner, terms.number(raw, type)));
    const parameters = ["low", "high"].map((name, index) => ({ name, type: owner, fallback: ends[index] }));
    const doc =
      "Any step on the arc from `low` counterclockwise to `high`, ends included, or else on the whole turn. Each is as likely.";
    return [{ ...factoryOf(owner, generator, ...parameters), doc, body: () => giving(draw) }];
  }
  const error = badArgument(["a random value from ", shown(low), " to ", shown(high)], reversedRangeReason);
  return [
    {
      ...factoryOf(owner, generator, { name: "low", type: owner }, { name: "high", type: owner }),
      doc: "Any step from `low` to `high`, ends included. Each is as likely. A `low` above `high` throws.",
      body: () =>
        doing(
          terms.throwingIf(terms.binary(terms.rawOf(low), "greater", terms.rawOf(high)), error),
          terms.returning(draw),
        ),
    },
  ];
}

/** Only a vector of plain numbers can have the length 1. */
export function randomDirectionsOf(owner: TupleClass, generator: GeneratorDeclaration): Member[] {
  const { nature, component, fields } = owner;
  if (nature !== "vector" || !isUnitless(component)) return [];
  const names = ["turnDraw", "heightDraw"].slice(0, fields.length - 1);
  const value = terms.call(generator.members.nextInt, terms.parameter(0, generator.type));
  return [
    {
      ...factoryOf(owner, generator),
      doc: "A vector of the length 1. Each direction is as likely.",
      body: () => ({
        body: "plan",
        plan: planRandomDirection(component.storage, fields.length),
        prelude: names.map((name): Statement => ({ statement: "define", name, value })),
        inputs: names.map((name) => terms.local(name, int32)),
        result: (raws) => wrapAll(owner, raws),
        failure: () => failureOf(component, terms.text("a random direction")),
      }),
    },
  ];
}
