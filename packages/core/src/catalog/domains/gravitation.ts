import type { Domain } from "../kind.ts";
import { gained } from "./gained.ts";
import { gravitationalConstant } from "./sizes.ts";

export const gravitation: Domain = {
  name: "Gravitation",
  kinds: [
    {
      id: "gravitationalConstant",
      isGained: true,
      dimension: { mass: -1, length: 3, time: -2 },
      units: [
        { name: "newton square meter per square kilogram", symbol: "N·m^2/kg^2", size: "1" },
        { name: "Newtonian constant", symbol: "G_N", size: gravitationalConstant, note: "Measured: CODATA 2022." },
      ],
      defaults: ["Newtonian constant", "newton square meter per square kilogram"],
    },
    {
      id: "gravitationalParameter",
      isGained: true,
      dimension: { length: 3, time: -2 },
      units: [
        { name: "cubic meter per second squared", symbol: "m^3/s^2", size: "1" },
        { name: "cubic kilometer per second squared", symbol: "km^3/s^2", size: "1e9" },
      ],
      defaults: ["cubic meter per second squared", "cubic kilometer per second squared"],
    },
  ],
  relations: gained([
    { factors: ["gravitationalConstant", "mass"], product: "gravitationalParameter" },
    { factors: ["gravitationalParameter", "mass"], product: "forceArea" },
    { factors: ["acceleration", "area"], product: "gravitationalParameter" },
    { factors: ["squareSpeed", "displacement"], product: "gravitationalParameter" },
    { factors: ["specificEnergy", "displacement"], product: "gravitationalParameter", noQuotient: "specificEnergy" },
    { factors: ["gravitationalParameter", "squareTime"], product: "volume" },
  ]),
};
