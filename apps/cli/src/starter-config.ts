export const starterConfig = `// A Fixity config. Pass this file to \`fixity\` to generate its classes.
// It is JSON, with comments and trailing commas allowed.
{
  // The folder that the code goes to, beside this file.
  "moduleName": "units",
  // The package of the Kotlin classes.
  "packageName": "com.example.units",

  // Uncomment this to generate both languages in each run. The default is Kotlin.
  // "targets": { "kotlin": {}, "typescript": { "directory": "web" } },
  // For a game, also give TypeScript "style": "primitives", which makes no objects.

  // A fixed-point number is an integer that counts steps of 1 / oneValue.
  // A larger oneValue gives finer steps and a smaller range.
  "numbers": [
    {
      "className": "Fixed",
      // Byte, Short, Int or Long, or unsigned: UByte, UShort, UInt or ULong.
      "internalType": "Long",
      // Steps of 0.000001, up to about 9.2e12 either side of zero.
      "oneValue": 1000000,
      // true throws on overflow, "saturate" stops at the nearest end, and false does not check.
      "checkOverflow": true
    }
  ],

  // Each kind of quantity has its own list. A class is stored in a "number" from above, or in a "floatType".
  "displacements": [
    {
      "className": "Displacement",
      "number": "Fixed",
      // The unit that a stored 1 stands for.
      "oneUnit": "Meter",
      // A link to another class gives operators: here, Displacement / Duration = Speed.
      "speed": "Speed"
    }
  ],
  "speed": [
    {
      "className": "Speed",
      "number": "Fixed",
      "oneUnit": "Meters per second",
      // The unit that toString() prints.
      "displayUnit": "Kilometers per hour",
      // Speed * Duration = Displacement.
      "displacement": "Displacement"
    }
  ],
  "masses": [{ "className": "Mass", "floatType": "Double" }],

  // An angle spreads one turn over its whole integer type, so it wraps around by itself.
  "angles": [{ "className": "Angle", "intType": "Int" }]
}
`;
