import * as units from "./src/index.js";

const { ComplexCurrent, ComplexResistance, ComplexVoltage, PowerLevel, UncertainCurrent, UncertainVoltage } = units;
const { dB, dBm, ohms, volts } = units;

// A result knows where its uncertainty came from.
const voltage = UncertainVoltage.parse("10 V ± 3%").named("voltmeter");
const resistance = voltage.div(UncertainCurrent.parse("2 A ± 4%").named("ammeter"));
console.log("Resistance:", resistance);
for (const { input, share } of resistance.budget()) console.log(`${Math.round(100 * share)}% from the ${input.name}`);

const impedance = ComplexResistance.of(ohms(30), ohms(40));
const current = ComplexVoltage.divComplexResistance(ComplexVoltage.ofPolar(volts(10), 0), impedance);
console.log("Current:", ComplexCurrent.formatPolar(current, { decimals: 1 }));

// A level takes a gain, but not another level.
const received = PowerLevel.minusGain(PowerLevel.plusGain(dBm(20), dB(14)), dB(100));
console.log("Received:", PowerLevel.toString(received));
PowerLevel.plusGain(received, dBm(20)); // does not compile
