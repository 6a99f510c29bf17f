import { test } from "node:test";
import {
  Action,
  type ComplexCurrent,
  ComplexResistance,
  ComplexVoltage,
  CurrentUnit,
  celsius,
  type Energy,
  EnergyUnit,
  hertz,
  MolarHeatCapacity,
  microfarads,
  millihenries,
  moles,
  nm,
  ohms,
  Pressure,
  type Resistance,
  ResistanceUnit,
  Speed,
  Temperature,
  type Volume,
  VolumeUnit,
  volts,
} from "../textbook/src/index.js";
import { assertClose } from "./assertions.js";

test("a photon has its energy from its wavelength", () => {
  const energy: Energy = Action.PLANCK_CONSTANT.times(Speed.SPEED_OF_LIGHT.div(nm(532)));
  assertClose(energy.toDouble(EnergyUnit.ELECTRONVOLT), 1239.841984 / 532, 1e-9);
});

test("a mole of an ideal gas has its volume", () => {
  const energy: Energy = moles(1)
    .times(MolarHeatCapacity.MOLAR_GAS_CONSTANT)
    .times(celsius(0).minus(Temperature.ORIGIN));
  const volume: Volume = energy.div(Pressure.STANDARD_ATMOSPHERE);
  assertClose(volume.toDouble(VolumeUnit.LITER), 22.41396954, 1e-8);
});

test("a series RLC circuit has its impedance and phase", () => {
  const angular = hertz(1000);
  const capacitive: Resistance = volts(1).div(angular.times(microfarads(20)).times(volts(1)));
  const impedance = new ComplexResistance(ohms(120), angular.times(millihenries(100)).minus(capacitive));
  assertClose(impedance.magnitude.toDouble(ResistanceUnit.OHM), 130, 1e-12);
  assertClose(impedance.phase, Math.atan(5 / 12), 1e-15);

  const supply = ComplexVoltage.ofPolar(volts(260), Math.PI / 2);
  const current: ComplexCurrent = supply.div(impedance);
  assertClose(current.magnitude.toDouble(CurrentUnit.AMPERE), 2, 1e-14);
  assertClose(current.phase, Math.atan(12 / 5), 1e-15);
  assertClose(supply.div(current).imaginary.toDouble(ResistanceUnit.OHM), 50, 1e-12);
});
