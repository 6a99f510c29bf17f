import type { EverydayUnit } from "./everyday.ts";
import { type UnitGroup, UnitLookup, type UnitPhrase } from "./unit-search.ts";
import { lazily } from "./writing.ts";

/** A spelling of the coherent unit of each base dimension, and one of its unit among the centimeter and the gram. */
export const baseUnits: readonly (readonly [base: string, unit: string, cgsUnit: string])[] = [
	// slot: bases
];

/** The units of the SI that stand for a product, such as the newton. */
export const derivedUnits: readonly string[] = [
	// slot: derivedUnits
];

export const everydayUnits: readonly EverydayUnit[] = [
	// slot: everydayUnits
];

const phrases: readonly UnitPhrase[] = [
	// slot: phrases
];

/** The factors of the units that people write without their parentheses, as `J/kg·K`. */
const groupedUnits: readonly (readonly string[])[] = [
	// slot: groupedUnits
];

/** Every unit that `Quantity` knows. Each lists only the spellings that mean it. */
const groups = (): UnitGroup[] => [
	// slot: kinds
];

export const unitTable: () => UnitLookup = /* @__PURE__ */ lazily(() => {
	return new UnitLookup(phrases, groupedUnits, groups());
});
