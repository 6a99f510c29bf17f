// The definitions that several units or constants rest on, in coherent SI units and in the notation of a unit's `size`.

export const times = (...factors: string[]): string => factors.join(" * ");

// A size is read from left to right, so a divisor's own operators swap.
const swapped = (size: string): string => size.replace(/[*/]/g, (operator) => (operator === "*" ? "/" : "*"));

export const over = (dividend: string, ...divisors: string[]): string =>
  [dividend, ...divisors.map(swapped)].join(" / ");

export const lightSpeed = "299792458";
export const planck = "6.62607015e-34";
export const boltzmann = "1.380649e-23";
export const elementaryCharge = "1.602176634e-19";
export const avogadro = "6.02214076e23";
export const gravity = "9.80665";
/** Measured: CODATA 2018 and 2022. */
export const gravitationalConstant = "6.6743e-11";
export const atmosphere = "101325";

export const hour = "3600";
export const day = "86400";
export const julianYear = times("365.25", day);

export const inch = "0.0254";
export const foot = "0.3048";
export const yard = "0.9144";
export const mile = "1609.344";
export const thou = over(inch, "1000");
export const surveyFoot = "1200 / 3937";
export const nauticalMile = "1852";
export const astronomicalUnit = "149597870700";

export const squareInch = times(inch, inch);
export const squareFoot = times(foot, foot);
export const cubicInch = times(squareInch, inch);
export const cubicFoot = times(squareFoot, foot);
export const usGallon = times("231", cubicInch);
export const imperialGallon = "4.54609e-3";
export const oilBarrel = times("42", usGallon);

export const pound = "0.45359237";
export const ounce = over(pound, "16");
export const shortTon = times("2000", pound);
export const poundMole = times("1000", pound);
export const poundForce = times(pound, gravity);
export const kip = times("1000", poundForce);
export const tonneForce = times("1000", gravity);
export const slug = over(poundForce, foot);
export const psi = over(poundForce, squareInch);
export const millimeterOfMercury = times("13595.1", gravity, "1e-3");
export const horsepower = times("550", foot, poundForce);

export const fahrenheitDegree = "5 / 9";
/** The thermochemical calorie. */
export const calorie = "4.184";
export const kilocalorie = times("1000", calorie);
/** The International Table Btu: 4186.8 J/(kg·K), for a pound and a Fahrenheit degree. */
export const btu = times("4186.8", pound, fahrenheitDegree);
