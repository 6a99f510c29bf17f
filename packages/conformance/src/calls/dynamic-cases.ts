import { describeDimension, Rational } from "@fixity/core";
import { scalarTypes } from "@fixity/core/emit";
import { dynamicConstantsOf, dynamicUnitsOf, type MeasureClass } from "@fixity/core/internal";
import { nearestFloat } from "../reference/digits.ts";
import type { Case } from "./call.ts";
import { compute, operationOf } from "./operations.ts";
import { asAnswered, type Subject } from "./subject.ts";

/** The size and the dimension of every unit that the dynamic class knows, by each of its symbols. */
export function unitTableCases(subject: Subject, name: string): Case[] {
  const Dynamic = subject.classNamed(name, "dynamic");
  return dynamicUnitsOf(subject.module).kinds.flatMap(({ dimension, units }) =>
    units.flatMap(({ unit, symbols = [unit.symbol] }) =>
      symbols.flatMap((symbol): Case[] => {
        const position = unit.size.toRational().plus(unit.zero ?? new Rational(0n));
        return [
          [Dynamic.of(1, symbol).inBaseUnits().amount(), nearestFloat(position, scalarTypes.float64)],
          [Dynamic.of(1, symbol).dimension(), describeDimension(dimension)],
        ];
      }),
    ),
  );
}

export function constantCases(subject: Subject, name: string): Case[] {
  const Dynamic = subject.classNamed(name, "dynamic");
  const constants = dynamicConstantsOf(subject.module);
  return constants.flatMap((constant) =>
    constant.names
      .filter((each) => constants.find(({ names }) => names.includes(each)) === constant)
      .flatMap((each): Case[] => [
        [Dynamic.constant(each).amount(), constant.value.toNumber()],
        [Dynamic.constant(each).inBaseUnits().amount(), constant.value.toNumber()],
      ]),
  );
}

/** The ways between a class and the dynamic one. */
export function crossingCases(subject: Subject, name: string, owner: MeasureClass): Case[] {
  const [Dynamic, Class] = [subject.classNamed(name, "dynamic"), subject.classOf(owner)];
  const { unit, spelling } = dynamicUnitsOf(subject.module).crossingOf(owner);
  const toUnit = operationOf(owner, `toDouble(${owner.name}, ${unit.constant})`);
  const fromUnit = operationOf(owner, `of(float64, ${unit.constant})`);
  const dimension = describeDimension(owner.kind.dimension);
  return [
    ...subject
      .drawMany(owner)
      .map((raw): Case => [subject.instanceOf(owner, raw).toQuantity().amount(), compute(toUnit, [raw])]),
    ...subject
      .drawMany(scalarTypes.float64)
      .map(
        (amount): Case => [
          Class.from(Dynamic.of(amount, spelling)).raw(),
          asAnswered(owner.storage.type, compute(fromUnit, [amount])),
        ],
      ),
    [subject.instanceOf(owner, subject.draw(owner)).toQuantity().dimension(), dimension],
    [Class.from(Dynamic.of(1, spelling).times(Dynamic.of(1, "candela"))), { failure: "dimension" }],
  ];
}
