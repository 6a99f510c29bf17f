import { celsius, fahrenheit, Quantity, UncertainMass, UncertainVolume } from "./src/index.js";

// Uncertainty follows the arithmetic.
const mass = UncertainMass.parse("1.23 ± 0.05 kg");
console.log("Density:", mass.div(UncertainVolume.parse("500 ± 8 ml")));

// Units that are known only at run time are checked then.
console.log("Weight in newtons:", Quantity.parse("9.81 m/s²").times(Quantity.of(2, "kg")).toDouble("N"));

// Two temperatures have a difference, but no sum.
console.log("Warmer by", fahrenheit(212).minus(celsius(20)).format({ decimals: 0 }));
celsius(20).plus(celsius(20)); // does not compile
