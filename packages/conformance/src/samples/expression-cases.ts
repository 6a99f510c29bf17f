// One table for every reader of unit expressions: the config's, and the dynamic class's in each target.

export type ExpressionCase =
  /** The text means that `amount` of the `unit`, which is itself an expression. */
  | { readonly text: string; readonly amount: number; readonly unit: string }
  /** The text is refused. The dynamic class gives the `reason`, and a config's diagnostic holds `inConfig`. */
  | { readonly text: string; readonly reason: string; readonly inConfig: string };

const means = (amount: number, unit: string, ...texts: string[]): ExpressionCase[] =>
  texts.map((text) => ({ text, amount, unit }));

const refused = (reason: string, inConfig: string, ...texts: string[]): ExpressionCase[] =>
  texts.map((text) => ({ text, reason, inConfig }));

const unknown = (unit: string, text: string): ExpressionCase[] =>
  refused(`"${unit}" is an unknown unit`, `There is no unit \`${unit}\``, text);

/** Each phrase follows the amount 5. */
const twoMeanings = (meanings: string, ...phrases: string[]): ExpressionCase[] =>
  phrases.flatMap((phrase) => refused(`"${phrase}" could mean ${meanings}`, meanings, `5 ${phrase}`));

const nested = (depth: number): string => `1 ${"(".repeat(depth)}m${")".repeat(depth)}`;
const orProduct = "or a product, which is written with ·";
const fluidOunces = "the US fluid ounce, US fl oz, or the imperial fluid ounce, imp fl oz";
const usOrImperial = (name: string): string =>
  `the US ${name} or the imperial ${name}, which the config's key "customary" can settle`;

const spellings = [
  ...means(1e6, "m^2", "1 km^2", "1 km²", "1 square kilometer", "100 ha"),
  ...means(60, "s", "1 min"),
  ...means(1, "N/m^2", "1 Pa"),
  ...means(1, "lm/sr", "1 cd"),
  ...means(12, "in", "1 ft"),
  ...means(1000, "kg", "1 t", "1 Mg"),
  ...means(1e-6, "ohm", "1 u\u03A9", "1 \u03BC\u2126", "1 \u00B5\u03A9"),
  ...means(8192, "bit", "1 KiB", "1 kibibyte"),
  ...means(2, "K/s", "2 ΔK/s", "2 degC/s", "2 Δ°C/s"),
  ...unknown("blorp", "1 m/blorp"),
  ...unknown("mpg2", "1 mpg2"),
  ...unknown("Mft", "1 Mft"),
];

const operators = [
  ...means(2, "N", "2 kg*m/s^2", "2 kg·m·s⁻²", "2 kg m s^-2", "2 kg m/s/s", "2 (kg m)/(s s)", "2 kg m s^(-2)"),
  ...means(2, "N", "2 kilogram metres per second^2", "2 J/m", "2000 mN", "2 kg / ( s^2 / m )", "2 m/s^2 × kg"),
  ...means(3, "W/(m·K)", "3 W/m K", "3 watts per meter kelvin", "3 W/m/K", "3 W/(m·°C)"),
  ...means(5, "Hz", "5 1/s", "5/s", "5 per second", "5 s⁻¹", "5 1 per s"),
  ...means(65, "ml/km", "6.5 l/100 km", "6.5 l/(100km)", "6.5 liters per 100 kilometers"),
  ...means(0.05, "m/m", "5 %", "0.05", "50 m/km"),
  ...means(1, "m", nested(32)),
  ...refused("it nests deeper than 32", "it nests deeper than 32", nested(33)),
  ...refused("a unit is missing at the end", "a unit is missing at its end", "1 m/", "1 m per"),
  ...refused('a unit is missing before "/"', "a unit is missing before `/`", "1 m//s"),
  ...refused('a unit is missing before ")"', "a unit is missing before `)`", "1 ()"),
  ...refused('a "(" is never closed', "is never closed", "1 (m/s"),
  ...refused('a ")" closes nothing', "closes nothing", "1 m)"),
  ...refused("the number 3 is out of place", "a number in it has no", "5 ft 3 s"),
];

const powers = [
  // An exponent belongs to the last factor of a name, but to the whole of a name that has no factors.
  ...means(1, "N·m^2", "1 newton meter^2", "1 newton meters²"),
  ...means(1, "W·h^2", "1 watt hour^2"),
  ...means(1, "kgf/m", "1 kilogram-force meter^-1"),
  ...means(1852 ** 2, "m^2", "1 nautical mile^2"),
  ...means(1, "K^2", "1 degree Celsius^2"),
  ...refused('a whole number must follow "^"', "a whole number must follow", "1 m^", "1 m^0.5", "1 m^x"),
  ...refused("its powers are too large", "too large", "1 m^100", "1 (m^50)^50", "1 m^99999999999999999999"),
];

const fractions = [
  ...means(0.75, "in", "3/4 in", "3 / 4 in", "6/8 in", "12/16 in", "3/4in", "1.5/2 in", "+3/4 inches"),
  ...means(2.5, "lb", "2 1/2 lb", "2\u00A01/2 lb", "2 2/4lb"),
  ...means(10, "m", "1/100 km"),
  ...means(0.75, "Hz", "3/4/s", "3/4 1/s"),
  ...means(0.02, "1/km", "2 1/(100 km)", "2 per 100 km"),
  ...refused("it divides by zero", "it divides by zero", "3/0 in"),
  ...refused(
    "its fraction could belong to the amount, as in 2 1/2 lb, or to the unit, as in 2 1/(100 km)",
    "a number in it has no",
    ...["6.5 1/100 km", "2 3/2 in", "2 1/2.5 in", "2 1/2/3 in", "1 000/2 m", "1 200/240 V"],
  ),
];

const leftOutParentheses = [
  ...means(4186, "J/(kg·K)", "4186 J/kg·K", "4.186 kJ/kg·K", "4.186 J/g*K", "4186 J/kg·°C", "4186 J/K·kg"),
  ...means(4184, "J/(kg·K)", "1 kcal/kg·K", "1 cal/g·°C"),
  ...means(5, "W/(m^2·K)", "5 W/m²·K", "0.5 mW/cm^2·K", "5 W/m^2·deg C"),
  ...means(8, "J/(mol·K)", "8 J/mol·K", "8 kJ/kmol·K", "8 J/K·mol"),
  ...means(2, "Btu_IT/(h·ft·°F)", "2 Btu_IT/h·ft·°F", "2 Btu_IT/ft·h·°F"),
  ...means(2, "Pa·s", "2 kg/m·s"),
  ...means(1, "m/s^2", "3.6 km/h·s"),
  // Everything else goes from left to right.
  ...means(2, "N·s", "2 m/s·kg"),
  ...means(2, "N·s/m", "2 N/m·s"),
  ...means(2, "km", "2 km/h·h", "2000 m/s·s", "120 km/h·min"),
  ...means(2, "N·s", "2 kg/s·m", "2000 g/s·m"),
  ...means(2, "N", "2 kg/s·m/s"),
  ...means(7200, "m", "2 m/s·h"),
  ...means(2, "J·K/kg", "2 (J/kg)·K"),
];

const wordsSideBySide = [
  ...means(21, "°C", "21° C", "21 ° C", "21 deg C", "21 degrees C", "21 Degrees Centigrade", "21 ° Celsius"),
  ...means(70, "°F", "70° F", "70 deg F", "70 degrees f"),
  ...means(300, "K", "300 deg K", "300 degrees Kelvin", "540 deg R"),
  ...means(5, "Δ°C", "5 Δ° C"),
  ...means(2, "°·C", "2 deg·C"),
  ...means(5, "US fl oz", "5 US fluid ounces", "0.625 US cup"),
  ...twoMeanings(usOrImperial("fluid ounce"), "fl oz", "fL oz", "fluid ounces"),
  ...twoMeanings(fluidOunces, "oz fl"),
  ...refused(
    `"fl oz" could mean ${usOrImperial("fluid ounce")}`,
    "the US fluid ounce",
    "5 fl. oz.",
    "5 g/fl oz",
    "5 g fl oz^-1",
  ),
  ...twoMeanings("an eighth of a US fl oz, or an eighth of an imp fl oz", "fl dr"),
  ...twoMeanings(`a troy weight, ozt or lbt, ${orProduct}`, "oz t", "lb tr"),
  ...twoMeanings(`an angle in a compass direction, which is written as its sign, ${orProduct}`, "° N", "deg W"),
  ...twoMeanings(
    `a gauge or absolute pressure, which is written without the letter, ${orProduct}`,
    "psi g",
    "bar a",
    "bar G",
    "hPa A",
  ),
  ...twoMeanings(`a temperature difference, Δ°C or Δ°F, ${orProduct}`, "C deg", "F °"),
  ...twoMeanings(`a temperature difference times a time, K·d, ${orProduct}`, "degree days"),
  ...twoMeanings(`alternating current, which is left out, ${orProduct}`, "V ac"),
  ...twoMeanings(`a prefix, as in kΩ and MΩ, ${orProduct}`, "K ohm", "M \u03A9"),
  ...refused(`"a day" could mean a rate, which is written with per, ${orProduct}`, "a rate", "2 mg a day"),
  ...means(2, "kPa/a", "2 kPa a^-1"),
  ...refused(`"deg K" could mean the temperature unit K, ${orProduct}`, "the temperature unit K", "2 deg K^-1"),
  ...refused(
    "its parentheses could hold a remark or a factor: drop them, or put · before them",
    "its parentheses could hold a remark or a factor",
    ...["3 hp(M)", "3 hp (M)", "2 bar(g)", "2 meter(s)", "5 kg (11 lb)", "10 m/s (36 km/h)", "1 t (US ton)"],
    ...["5 m/s (km/h)", "5 MPa (N/mm²)"],
  ),
  ...means(
    2,
    "N·s",
    "2 kg (m/s)",
    "2 kg(m/s)",
    "2 N·(s)",
    "2 kg m (1/s)",
    "2 kg m (s)^-1",
    "2 (kg)(m)/(s)",
    "2 (m/s)(kg)",
  ),
  ...means(2, "J/(kg·K)", "2 J/(kg)(K)"),
  ...refused(
    'what follows "joules per gram" could multiply or divide it: add parentheses',
    "could multiply or divide it",
    ...["4 joules per gram degree Celsius", "4 joules per gram kelvin^2"],
  ),
  ...means(4, "J/(g·K)", "4 joules per (gram degree Celsius)", "4 joules per gram per kelvin"),
];

const everyday = [
  ...means(0.5, "in", "½ in", "1⁄2 in", "½in"),
  ...means(1.5, "in", "1-1/2 in", "1½ in", "1 ½ in"),
  ...means(1200, "m", "1.2×10^3 m", "1.2 × 10³ m", "1.2 x 10^3 m", "1.2*10^3 m", "1 200 m", "1,200.0 m", "1'200 m"),
  ...means(0.0012, "m", "1.2 x 10-3 m", "1.2×10⁻³ m", "0.001 2 m"),
  ...means(1_234_567, "kg", "1,234,567 kg", "1\u202F234\u202F567 kg"),
  ...means(2.5, "Hz", "2.500 1/s"),
  ...means(12.345, "g", "+  12.345 g\r\n"),
  ...means(71, "in", "5 ft 11 in", "5 feet, 11 inches", "5ft11in", '5 ft 11"'),
  ...means(71.5, "in", "5 ft 11 1/2 in", "5 ft 11½ in"),
  ...means(90, "min", "1h30m", "1 h 30 min", "1 hour and 30 minutes", "1.5 hrs"),
  ...means(163_815, "arcsec", `45°30'15"`, "45° 30′ 15″"),
  ...refused("it could be feet and inches, or an angle", "it could be feet and inches", `5'11"`, "5′ 11″"),
  ...refused(
    "each amount must be a part of the whole unit before it",
    "each amount must be a part",
    ...["5 kg 11 lb", "1 m 100 cm", "11 in 5 ft", "5.5 ft 1 in"],
  ),
  ...means(2, "m^2", "2 m2", "2 sq m", "2 sq. m.", "2 sqm", "2 square m"),
  ...means(998, "kg/m^3", "998 kg/m3", "998 kg m-3", "998 kg.m-3", "998 kg / cu m", "998 kg per m cubed"),
  ...means(5, "W/(m^2·K)", "5 W/m2K", "5 W/m2.K", "5 W m-2 K-1"),
  ...means(3, "km/h", "3 km/hr", "3 km / h", "3 kmh", "3 kms/hr"),
  ...means(2, "J/(kg·K)", "2 J/kg/K"),
  ...means(2, "ft^2", "2 sq ft", "2 sqft"),
  ...means(5, "µg", "5 mcg"),
  ...means(12, "in", "12 in."),
  ...means(120, "mmHg", "120 mm Hg"),
  ...means(5, "Δ°C", "5 \u2206°C"),
  ...means(730.5, "d", "2 years", "2 yr"),
  ...means(12_000, "Btu_IT", "12000 BTU", "12 000 Btu"),
  ...means(12_000, "Btu_IT/h", "12000 BTU/hr", "12000 Btu/h"),
  ...means(2, "US gal/min", "2 gpm"),
  ...means(45, "%RH", "45 % RH"),
  ...means(2000, "VA", "2 kVA", "2000 volt-amperes"),
  ...means(2, "ft^3/min", "2 CFM"),
  ...twoMeanings("the thou or the NATO mil", "mil"),
  ...twoMeanings(usOrImperial("gallon"), "gal", "gallons"),
  ...twoMeanings(
    `the mile per US gallon or the mile per imperial gallon, which the config's key "customary" can settle`,
    "mpg",
  ),
  ...twoMeanings(
    `the US cup or the imperial cup or the metric cup, which the config's key "customary" can settle`,
    "cup",
  ),
  ...twoMeanings("the thermochemical calorie or the thermochemical kilocalorie", "calories"),
  ...twoMeanings("any of several sizes, such as the Gregorian month", "months"),
  ...twoMeanings("m·s with the power on the second, or a power of the millisecond", "ms-1"),
  ...unknown("kms", "5 kms⁻¹"),
  ...unknown("c.c", "5 c.c."),
  ...unknown("square", "10 feet square"),
  ...unknown("V3", "3V3"),
  ...unknown("ft-lb", "80 ft-lb"),
  ...unknown("KM", "10 KM"),
];

export const expressionCases: readonly ExpressionCase[] = [
  ...spellings,
  ...operators,
  ...powers,
  ...fractions,
  ...leftOutParentheses,
  ...wordsSideBySide,
  ...everyday,
];
