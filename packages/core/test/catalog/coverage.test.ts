import { expect, test } from "vitest";
import { findKind, kinds, relations } from "../../src/catalog/catalog.ts";
import { findUnit } from "../../src/catalog/kind.ts";
import { lowerCaseWords } from "../../src/catalog/names.ts";
import { listed } from "./spellings.ts";

const words = (text) => text.split(/\s+/);

test("the catalog has at least 160 kinds, 700 units and 250 relations", () => {
  expect(kinds.length).toBeGreaterThanOrEqual(160);
  expect(new Set(listed.map(({ unit }) => unit.name)).size).toBeGreaterThanOrEqual(700);
  expect(relations.length).toBeGreaterThanOrEqual(250);
});

test("every physical kind of Dart's quantity package is found by its name there", () => {
  const names = words(`AbsorbedDose AbsorbedDoseRate Acceleration Activity AmountOfSubstance Angle AngularAcceleration
    AngularMomentum AngularSpeed Area Capacitance CatalyticActivity Charge ChargeDensity Concentration Conductance
    Current CurrentDensity DoseEquivalent DynamicViscosity ElectricFieldStrength ElectricFluxDensity
    ElectricPotentialDifference Energy EnergyDensity EnergyFlux Entropy Exposure Force Frequency HeatFluxDensity
    Illuminance Inductance Information InformationRate KinematicViscosity Length Luminance LuminousFlux
    LuminousIntensity MagneticFieldStrength MagneticFlux MagneticFluxDensity Mass MassDensity MassFlowRate
    MassFluxDensity MolarEnergy MolarEntropy Permeability Permittivity Power Pressure Radiance RadiantIntensity
    Resistance Scalar SolidAngle SpecificEnergy SpecificHeatCapacity SpecificVolume SpectralIrradiance Speed
    SurfaceTension Temperature TemperatureInterval ThermalConductivity Time Torque Volume VolumeFlowRate WaveNumber`);
  expect(names.filter((name) => findKind(name) === undefined)).toEqual([]);
});

test.each(
  Object.entries({
    angle: "arcMinutes arcSeconds degrees gradians radians turns",
    amountOfSubstance: "moles units",
    current: "amperes",
    displacement: "feet inches meters miles nauticalMiles yards",
    frequency: "hertz",
    luminousIntensity: "candela candlepower hefnerkerze",
    mass: "atomicMassUnits daltons electronRestMass grams longTons ounces pounds shortTons tonnes",
    pressure: "bars baryes inHg mmHg pascals psi standardAtmospheres technicalAtmospheres torr",
    temperature: "celsius fahrenheit kelvin",
    time: "days hours minutes seconds",
    volume: "liters usCups usFluidOunces usGallons usLegalCups usPints usQuarts usTablespoons usTeaspoons",
  }),
)("%s has the units of Dart's fling_units, by their names there", (id, names) => {
  const kind = findKind(id);
  expect(words(names).filter((name) => !(findUnit(kind, name) ?? findUnit(kind, lowerCaseWords(name))))).toEqual([]);
});

test("the measures that fling_units leaves unqualified are there as imperial ones", () => {
  const names = words("cups fluidOunces gallons pints quarts tablespoons teaspoons");
  expect(names.filter((name) => !findUnit(findKind("volume"), `imperial ${lowerCaseWords(name)}`))).toEqual([]);
});

test("common engineering kinds are there", () => {
  const ids = words("inverseMass inverseMomentOfInertia jerk momentOfInertia stiffness ratio voltage volumeFlowRate");
  expect(ids.map((id) => findKind(id)?.id)).toEqual(ids);
});

test.each([
  ["apparent power", "kVA MVA"],
  ["reactive power", "kvar kVAr MVAR"],
  ["apparent energy", "kVAh"],
  ["reactive energy", "kvarh"],
  ["fuel economy", "km/L"],
  ["fuel consumption", "L/100km"],
  ["brake specific fuel consumption", "g/kWh"],
  ["slew rate", "kV/µs"],
  ["linear power density", "kW/m"],
  ["volumetric heat capacity", "MJ/(m^3·K)"],
  ["porous medium permeability", "D mD"],
  ["fluid resistance", "WU"],
  ["standard volume flow", "sccm SCFM"],
  ["dose area product", "mGy·cm^2"],
  ["turbidity", "NTU"],
  ["relative humidity", "%RH"],
  ["volume flow rate", "CFM"],
  ["impedance", "kΩ"],
])("%s has %s", (name, symbols) => {
  expect(words(symbols).filter((symbol) => !findUnit(findKind(name), symbol))).toEqual([]);
});

test("a base unit is the coherent one, but where hardly anyone uses that", () => {
  const others = kinds.filter(({ baseUnit }) => `${baseUnit.size}` !== "1");
  expect(others.map(({ id }) => id)).toEqual(
    words(`density angle fuelEfficiency fuelConsumption brakeSpecificFuelConsumption thrustSpecificFuelConsumption
      apparentEnergy reactiveEnergy relativeHumidity`),
  );
});

test("a default set holds the base unit, and a new one is short and ascending", () => {
  for (const { id, units, baseUnit, section, isGained } of kinds) {
    expect(units, id).toContain(baseUnit);
    if (section !== undefined || id === "time" || id === "temperature") continue;
    const sizes = units.map(({ size }) => size.toNumber());
    expect(sizes, id).toEqual([...sizes].sort((a, b) => a - b));
    // One unit is enough for a step in a formula, or for a scale of its own.
    expect(sizes.length, id).toBeGreaterThanOrEqual(isGained ? 1 : 2);
    expect(sizes.length, id).toBeLessThanOrEqual(6);
  }
});
