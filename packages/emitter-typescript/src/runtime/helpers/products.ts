import { ExactFraction } from "./exact.ts";
import { type NotationSettings, UnitNotation } from "./notation.ts";
import { type KnownUnit, readingsOf, type UnitReading } from "./vocabulary.ts";

/** What the products of any class may hold. Sizes are in coherent SI units. */
const commonFactors: readonly KnownUnit[] = [
	// slot: factors
];

/** A word of a product. It has both `signs` where it could multiply or divide, as the `K` of `J/kg·K`. */
interface ProductWord {
	readonly text: string;
	readonly exponent: number;
	readonly signs: readonly number[];
	/** The 100 of `l/100 km`. */
	readonly count: number;
	/** Whether it could go on with a name that the last word has started. */
	readonly continues: boolean;
}

/** None if the `spelling` is no product. */
function wordsOfProduct(spelling: string): ProductWord[] {
	const text = spelling
		.replace(/(?:^1? ?| )per | an? (?=[hmsd])|^reciprocal |^1 ?\/| ?\/ ?/gi, "/")
		.replace(/ ?[·×] ?/g, "·")
		.replace(/\.(?=[/·-])/g, "")
		.replace(
			/(^|[ /·-])(?:(square |sq\.? ?)|cubic |cu[. ] ?)([a-zµ]+)/gi,
			(_, joint: string, square, unit: string) => {
				return `${joint}${unit}^${square ? 2 : 3}`;
			},
		)
		.replace(/ squared/gi, "^2")
		.replace(/ cubed/gi, "^3")
		.replace(/^\(([^()/]+)\)\//, "$1/")
		.replace(/\/\(([^()/]+)\)$/, (_, divisors: string) => `/${divisors.replaceAll("·", " ")}`);
	const matches = [...text.matchAll(/(?:\/([1-9]\d{0,5}) ?|([ ·./-]?))([^\d ·./^-]+)(?:\^?(-?[1-9]))?/g)];
	if (matches.length > 8 || matches.map(([all]) => all).join("") !== text || /^[·.-]/.test(text)) return [];
	return matches.map(({ 1: count = 1, 2: joint = "/", 3: word = "", 4: exponent = 1, index }, at) => ({
		text: word,
		exponent: Number(exponent),
		signs: !text.slice(0, index + 1).includes("/") ? [1] : joint === "·" ? [-1, 1] : [-1],
		count: Number(count),
		continues: /[ -]/.test(joint) && matches[at - 1]?.[4] === undefined,
	}));
}

/** Whether a word may be two symbols, as in `W/mK`, or have the wrong case. */
type Leeway = "exact" | "glued" | "anyCase";

/** A product so far, with the exponent of each base dimension that it still lacks. */
interface PartialProduct extends UnitReading {
	readonly lacking: readonly number[];
}

function timesFactor(
	product: PartialProduct,
	{ known, symbol, size, isOdd }: UnitReading,
	exponent: number,
): PartialProduct {
	return {
		known: known.meanings === undefined ? product.known : known,
		symbol: symbol + (exponent === 1 ? "" : `^${exponent}`) + (product.symbol && `·${product.symbol}`),
		size: product.size.times(size.pow(exponent)),
		isOdd: product.isOdd || isOdd,
		lacking: product.lacking.map((power, base) => power - (known.powers?.[base] ?? 0) * exponent),
	};
}

/** `factors` add to the common ones. `powers` is the class's dimension, and `step` a raw value in SI units. */
export interface ProductSettings<Raw> extends NotationSettings<Raw> {
	readonly factors?: readonly KnownUnit[];
	readonly powers: readonly number[];
	readonly step: string;
}

/** Also reads any product that has the class's dimension, which settles what `lb` or `J/kg·K` means. */
export class ProductNotation<Raw> extends UnitNotation<Raw> {
	private readonly factors: readonly KnownUnit[];
	private readonly start: PartialProduct;

	constructor(settings: ProductSettings<Raw>) {
		super(settings);
		this.factors = [...(settings.factors ?? []), ...commonFactors];
		const size = ExactFraction.parse(settings.step).pow(-1);
		this.start = { known: { symbols: [], names: [] }, symbol: "", size, lacking: settings.powers };
	}

	protected override looseReadingsOf(spelling: string): UnitReading[] {
		const words = wordsOfProduct(spelling);
		const exact = this.productsOf(words, "exact");
		// A unit of another kind is no slip: `kN` does not mean `kn`, nor `mN` `m·N`.
		if (exact.length > 0 || readingsOf(this.factors, spelling).length > 0) return exact;
		const whole = super.looseReadingsOf(spelling);
		const glued = whole.length > 0 ? whole : this.productsOf(words, "glued");
		return glued.length > 0 ? glued : this.productsOf(words, "anyCase");
	}

	private productsOf(words: readonly ProductWord[], leeway: Leeway): UnitReading[] {
		if (words.length === 0) return [];
		const size = words.reduce((all, { count }) => all.div(ExactFraction.parse(`${count}`)), this.start.size);
		// The products of the last word, of the last two, and so on, each in front of the shorter ones.
		const tails: PartialProduct[][] = [[{ ...this.start, size }]];
		for (let index = words.length - 1; index >= 0; index--) {
			const products = this.productsFrom(words.slice(index), tails, leeway, index === 0);
			if (products.length > 200) return [];
			tails.unshift(products);
		}
		return (tails[0] ?? []).filter(({ lacking }) => lacking.every((power) => power === 0));
	}

	/** Reads one or more of the first `words` as a unit, in front of each of the `tails` that can follow. */
	private productsFrom(
		words: readonly ProductWord[],
		tails: readonly PartialProduct[][],
		leeway: Leeway,
		isFirst: boolean,
	): PartialProduct[] {
		return words.flatMap(({ exponent }, last) => {
			const name = words.slice(0, last + 1);
			if (!name.slice(1).every(({ continues }) => continues)) return [];
			const ways = this.factorsIn(name.map(({ text }) => text).join(" "), leeway);
			return (words[0]?.signs ?? []).flatMap((sign) =>
				ways.flatMap(([main, before]) => {
					// One unit alone is of another kind, as `J` is for a class in `N·m`.
					if (isFirst && last === words.length - 1 && sign * exponent === 1 && before === undefined)
						return [];
					const products = (tails[last] ?? []).map((tail) => timesFactor(tail, main, sign * exponent));
					return before === undefined ? products : products.map((each) => timesFactor(each, before, sign));
				}),
			);
		});
	}

	/** Each way to read a word as one unit or two. Two of one dimension would make `m·m` of `mm`. */
	private factorsIn(text: string, leeway: Leeway): [last: UnitReading, before?: UnitReading][] {
		const ways = readingsOf(this.factors, text, leeway === "anyCase").map((one): [UnitReading, UnitReading?] => [
			one,
		]);
		for (let cut = 1; leeway === "glued" && text.length < 7 && cut < text.length; cut++) {
			for (const before of readingsOf(this.factors, text.slice(0, cut))) {
				for (const last of readingsOf(this.factors, text.slice(cut))) {
					if (`${last.known.powers}` !== `${before.known.powers}`) ways.push([last, before]);
				}
			}
		}
		return ways;
	}
}
