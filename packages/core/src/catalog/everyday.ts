import { stemOf } from "./names.ts";

export type Customary = "US" | "imperial";

/**
 * Spellings that people write and that are no unit's own. They count only where a text has no other reading, and are
 * never written or stored, so that adding one changes no meaning.
 */
export interface Everyday {
  readonly symbols: readonly string[];
  /** In the singular, unless the plural is irregular. */
  readonly names: readonly string[];
  /** Names of units. With several, the spellings are refused unless something settles them. */
  readonly units: readonly string[];
  /** The one of them that each system means, and that is meant where nothing says which. */
  readonly settled?: Readonly<Record<Customary, string> & { usually?: string }>;
  /** Set where people mean no one size by them. They are refused, and the error names the unit that comes closest. */
  readonly isVague?: true;
  /** Set where they mean another unit too, so that only a class, or only a class's product, can read them. */
  readonly needs?: "class" | "product";
}

const listed = (text: string): string[] => (text === "" ? [] : text.split(", "));

const anyOf = (units: string, symbols: string, names = ""): Everyday => ({
  symbols: listed(symbols),
  names: listed(names),
  units: listed(units),
});

const inClass = (units: string, symbols: string, names = ""): Everyday => ({
  ...anyOf(units, symbols, names),
  needs: "class",
});

/** The first of the `units` is American, and the second imperial. */
function customary(units: string, symbols: string, names = ""): Everyday & Required<Pick<Everyday, "settled">> {
  const [US = "", imperial = ""] = listed(units);
  return { ...anyOf(units, symbols, names), settled: { US, imperial } };
}

const fluidOunces = "US fluid ounce, imperial fluid ounce";
const gallonsPerMinute = customary("US gallon per minute, imperial gallon per minute", "gpm, GPM");

const degrees = (letter: string, name: string): string =>
  `deg ${letter}, deg${letter}, degree ${letter}, deg ${name}, ° ${name}`;

/** By the id of their kind. */
export const everydayUnits: Readonly<Record<string, readonly Everyday[]>> = {
  displacement: [
    inClass("foot", "', ′, ’"),
    inClass("inch", `", ″, ”, ''`),
    anyOf("yard", "yds"),
    anyOf("kilometer", "kms"),
  ],
  area: [anyOf("square meter", "sqm"), anyOf("square foot", "sqft")],
  volume: [
    anyOf("liter", "", "ltr"),
    anyOf("milliliter", "mls"),
    anyOf("microliter", "mcl, mcL"),
    anyOf("cubic meter", "cbm"),
    anyOf("cubic foot", "cuft"),
    anyOf("imperial pint", "UK pt", "uk pint"),
    anyOf("imperial gallon", "UK gal"),
    anyOf("imperial fluid ounce", "UK fl oz"),
    customary("US gallon, imperial gallon", "gal, gals", "gallon"),
    customary("US quart, imperial quart", "qt, qts", "quart"),
    customary("US pint, imperial pint", "", "pint"),
    { ...customary("US pint, imperial pint", "pt"), needs: "class" },
    customary("US gill, imperial gill", "", "gill"),
    customary("US bushel, imperial bushel", "bu", "bushel"),
    customary(fluidOunces, "", "fl oz, floz, fluid ounce"),
    { ...customary(fluidOunces, "oz", "ounce"), needs: "class" },
    customary("US cup, imperial cup, metric cup", "", "cup"),
    customary("US tablespoon, imperial tablespoon, metric tablespoon", "", "tbsp, tbs, tablespoon"),
    customary("US teaspoon, imperial teaspoon, metric teaspoon", "", "tsp, teaspoon"),
  ],
  time: [
    anyOf("second", "secs"),
    anyOf("minute", "mins"),
    inClass("minute", "m"),
    inClass("minute, Gregorian month", "M"),
    anyOf("hour", "hrs"),
    anyOf("week", "wks"),
    anyOf("Julian year", "yr, yrs", "year"),
    inClass("Julian year", "y"),
    { ...anyOf("Gregorian month", "", "month"), isVague: true },
  ],
  mass: [
    anyOf("microgram", "mcg"),
    anyOf("gram", "gm, gms"),
    anyOf("kilogram", "kgs", "kilo"),
    anyOf("ounce", "ozs"),
    anyOf("troy ounce", "", "troy oz"),
    inClass("ton, megatonne", "mt, MT"),
    customary("short hundredweight, long hundredweight", "cwt", "hundredweight"),
  ],
  density: [anyOf("pound per cubic foot", "pcf")],
  speed: [anyOf("kilometer per hour", "kmh, kmph, k.p.h"), anyOf("mile per hour", "m.p.h"), anyOf("knot", "kts")],
  acceleration: [inClass("standard gravity", "g"), inClass("mile per hour per second", "mph/s")],
  force: [
    inClass("pound-force", "lb, lbs", "pound"),
    inClass("ounce-force", "oz", "ounce"),
    { ...anyOf("kilogram-force", "kg"), needs: "product" },
  ],
  pressure: [
    anyOf("millimeter of mercury", "mm Hg", "mm of mercury"),
    anyOf("inch of mercury", 'in Hg, "Hg, " Hg, inch Hg, inches Hg'),
    anyOf("millimeter of water", "mm H2O, mmH₂O"),
    anyOf("centimeter of water", "cm H2O, cmH₂O"),
    anyOf("inch of water", "in H2O, inH₂O", "inwc, in wc, in w.c"),
    anyOf("standard atmosphere", "", "atmosphere"),
    anyOf("psi", "psia, p.s.i"),
    inClass("millibar", "mb"),
  ],
  energy: [
    anyOf("international Btu", "", "btu, british thermal unit"),
    anyOf("thermochemical kilocalorie", "Cal", "kilocalorie"),
    anyOf("thermochemical calorie, thermochemical kilocalorie", "", "calorie"),
    anyOf("thousand international Btu", "kBtu, kBTU"),
    anyOf("million international Btu", "MMBtu, MMBTU"),
    anyOf("US therm", "", "therm"),
  ],
  power: [
    {
      ...anyOf("mechanical horsepower, metric horsepower", "", "horsepower"),
      settled: { US: "mechanical horsepower", imperial: "mechanical horsepower" },
    },
    anyOf("mechanical horsepower", "bhp, HP"),
  ],
  angle: [
    inClass("arcminute", "', ’"),
    inClass("arcsecond", `", ”, ''`),
    anyOf("degree", "degs"),
    inClass("degree", "˚"),
  ],
  spin: [
    anyOf("revolution per minute", "r.p.m"),
    inClass("degree per second", "dps"),
    inClass("revolution per minute", "r/min, 1/min, min^-1, min-1"),
  ],
  volumeFlowRate: [
    anyOf("liter per minute", "", "lpm"),
    { ...gallonsPerMinute, settled: { ...gallonsPerMinute.settled, usually: "US gallon per minute" } },
  ],
  fuelEfficiency: [customary("mile per US gallon, mile per imperial gallon", "mpg, MPG")],
  dynamicViscosity: [inClass("centipoise", "cps")],
  temperature: [
    inClass("Celsius degree", "C, ° C, ˚C, ∆°C", `${degrees("c", "celsius")}, centigrade, degree centigrade`),
    inClass("Fahrenheit degree", "F, ° F, ˚F, ∆°F", degrees("f", "fahrenheit")),
    inClass("kelvin", "°K, ΔK, ∆K", "deg k, degree k, degree kelvin"),
    inClass("rankine", "R", "deg r, degree r, degree rankine"),
  ],
  relativeHumidity: [anyOf("percent relative humidity", "% RH, % rH")],
  apparentPower: [anyOf("voltampere", "volt-ampere, volt-amperes")],
  voltage: [anyOf("volt", "", "vdc, v dc"), inClass("volt", "", "vac, v ac, vrms")],
  resistance: [
    anyOf("milliohm", "mohms"),
    anyOf("kiloohm", "kohms, kOhms", "kilohm, kilo ohm"),
    anyOf("megaohm", "Mohms, MOhms", "megohm, mega ohm"),
  ],
  information: [
    anyOf("kilobit", "kbits, Kbit, Kbits"),
    anyOf("megabit", "Mbits"),
    anyOf("gigabit", "Gbits"),
    anyOf("kilobyte, kibibyte", "KB", "kbyte"),
    anyOf("megabyte", "", "mbyte"),
    anyOf("gigabyte", "", "gbyte"),
  ],
  informationRate: [
    anyOf("kilobit per second", "Kbps"),
    anyOf("byte per second", "Bps"),
    anyOf("kilobyte per second", "kBps"),
    anyOf("megabyte per second", "MBps"),
    anyOf("gigabyte per second", "GBps"),
  ],
};

/** Words that only a class can read. Each has what completes "… could mean". */
export const doubtfulWords: readonly { readonly symbols: readonly string[]; readonly meanings: string }[] = [
  { symbols: listed("mil, mils"), meanings: "the thou or the NATO mil" },
  { symbols: listed("ms-1, ms-2"), meanings: "m·s with the power on the second, or a power of the millisecond" },
  {
    symbols: listed("Nm2, Nm3, Nm-1, Nm-2"),
    meanings: "N·m with the power on the meter, a power of N·m, or a normal cubic meter",
  },
];

/** Among a config's `units`, a spelling that needs a class stays an error, since `lb` or `m` there is more likely a slip. */
export function everydayIn(kindId: string, spelling: string): Everyday | undefined {
  const stem = stemOf(spelling);
  return everydayUnits[kindId]?.find(
    ({ symbols, names, needs }) =>
      !needs && (symbols.includes(spelling) || names.some((name) => stemOf(name) === stem)),
  );
}

/** The one unit that it means: by the module's system, or as the only one that a class lists, or as usual. */
export function settledUnitOf(
  { units, settled, isVague }: Everyday,
  system: Customary | undefined,
  isListed: (name: string) => boolean = () => false,
): string | undefined {
  if (units.length === 1 && !isVague) return units[0];
  if (settled === undefined) return undefined;
  const chosen = units.filter(isListed);
  return (system && settled[system]) ?? (chosen.length === 1 ? chosen[0] : settled.usually);
}

/** Completes "… could mean". */
export function describeMeanings({ units, settled, isVague }: Everyday): string {
  if (isVague) return `any of several sizes, such as the ${units.join(" or the ")}`;
  const hint = settled === undefined ? "" : `, which the config's key "customary" can settle`;
  return `the ${units.join(" or the ")}${hint}`;
}
