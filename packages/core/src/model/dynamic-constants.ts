import { dimensionOfConstant, namesOfConstant, physicalConstants } from "../catalog/constants.ts";
import { nameKey } from "../catalog/names.ts";
import type { Factor } from "../numeric/factor.ts";
import { crossesOver, dynamicUnitsOf } from "./dynamic-units.ts";
import { hasValue, type Module } from "./model.ts";

/** A constant as the dynamic class knows it. Its amounts count its `unit`. */
export interface DynamicConstant {
  /** In the form that `nameKey` gives. */
  readonly names: readonly string[];
  readonly value: Factor;
  readonly uncertainty: Factor | undefined;
  readonly unit: string;
}

/** The config's own come first, so that a later catalog cannot take their names. */
export function dynamicConstantsOf(module: Module): DynamicConstant[] {
  const { coherentSpellingOf } = dynamicUnitsOf(module);
  const holders = module.classes.filter(crossesOver).filter(hasValue);
  const own = new Map(holders.flatMap(({ constants = [], kind }) => constants.map((each) => [each, kind] as const)));
  return [
    ...Array.from(own)
      .filter(([{ equals }]) => equals !== undefined)
      .map(([{ name, value, uncertainty }, { dimension, baseUnit }]) => {
        return { names: [nameKey(name)], value, uncertainty, unit: coherentSpellingOf(dimension, baseUnit.symbol) };
      }),
    ...physicalConstants().map((each) => {
      const { value, uncertainty, unit } = each;
      return {
        names: namesOfConstant(each),
        value,
        uncertainty,
        unit: coherentSpellingOf(dimensionOfConstant(each), unit),
      };
    }),
  ];
}
