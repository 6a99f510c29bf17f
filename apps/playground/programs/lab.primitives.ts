import { celsius, fahrenheit, Quantity, Temperature, UncertainMass, UncertainVolume, Warming } from "./src/index.js";

// Uncertainty follows the arithmetic. These values are objects in both styles.
const mass = UncertainMass.parse("1.23 ± 0.05 kg");
console.log("Density:", mass.div(UncertainVolume.parse("500 ± 8 ml")));

// Units that are known only at run time are checked then.
console.log("Weight in newtons:", Quantity.parse("9.81 m/s²").times(Quantity.of(2, "kg")).toDouble("N"));

// Two temperatures have a difference, but no sum.
console.log("Warmer by", Warming.format(Temperature.minus(fahrenheit(212), celsius(20)), { decimals: 0 }));
Temperature.plusWarming(celsius(20), celsius(20)); // does not compile
