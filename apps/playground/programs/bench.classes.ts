import {
  ComplexResistance,
  ComplexVoltage,
  dB,
  dBm,
  ohms,
  UncertainCurrent,
  UncertainVoltage,
  volts,
} from "./src/index.js";

// A result knows where its uncertainty came from.
const voltage = UncertainVoltage.parse("10 V ± 3%").named("voltmeter");
const resistance = voltage.div(UncertainCurrent.parse("2 A ± 4%").named("ammeter"));
console.log("Resistance:", resistance);
for (const { input, share } of resistance.budget()) console.log(`${Math.round(100 * share)}% from the ${input.name}`);

const current = ComplexVoltage.ofPolar(volts(10), 0).div(new ComplexResistance(ohms(30), ohms(40)));
console.log("Current:", current.formatPolar({ decimals: 1 }));

// A level takes a gain, but not another level.
const received = dBm(20).plus(dB(14)).minus(dB(100));
console.log("Received:", received);
received.plus(dBm(20)); // does not compile
