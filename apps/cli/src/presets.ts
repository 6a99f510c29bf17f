const game = `// A Fixity config for a lockstep game. Pass this file to \`fixity\` to generate its classes.
// It is JSON, with comments and trailing commas allowed.
{
  "moduleName": "game-units",
  "packageName": "com.example.game",
  // Both give the same bits. TypeScript's primitives style makes no objects for scalars.
  "targets": { "kotlin": {}, "typescript": { "directory": "web", "style": "primitives" } },

  // No operator takes or gives a float, so none can enter the simulation.
  "lockstep": true,
  // writeTo and readFrom, for snapshots and rollback.
  "binary": true,
  // A seeded generator of this name.
  "random": "Dice",
  // Speed * Time = Length, in place of Duration. This scale holds a tick of 1/64 s exactly, but not 1/60 s.
  "time": "Time",
  // Every operator that physics allows between the classes below.
  "autoLink": true,

  "numbers": [
    {
      "className": "Fix",
      // 32 bits, in steps of 1/65536, up to 32768 either side of zero. A 2D vector then fits one Long.
      "internalType": "Int",
      "oneValue": 65536,
      // The default rounds toward zero, so its errors all pull one way:
      // 3,600 small turns written on scalars shrink a vector by 3%.
      "rounding": "nearest"
    }
  ],
  "quantities": [
    { "className": "Time", "kind": "time", "number": "Fix" },
    { "className": "Length", "kind": "displacement", "number": "Fix" },
    { "className": "Area", "kind": "area", "number": "Fix" },
    { "className": "Speed", "kind": "speed", "number": "Fix" },
    { "className": "Acceleration", "kind": "acceleration", "number": "Fix" },
    { "className": "Spin", "kind": "spin", "number": "Fix" },
    { "className": "Mass", "kind": "mass", "number": "Fix" },
    { "className": "Force", "kind": "force", "number": "Fix" },
    { "className": "Momentum", "kind": "momentum", "number": "Fix" }
  ],
  "angles": [{ "className": "Angle", "intType": "Int" }],

  // For a 3D game, make each size 3, and uncomment the last two entries.
  "vectors": [
    { "className": "Direction", "of": "Fix", "size": 2 },
    { "className": "Offset", "of": "Length", "size": 2 },
    { "className": "Velocity", "of": "Speed", "size": 2 },
    { "className": "Gravity", "of": "Acceleration", "size": 2 },
    { "className": "Impulse", "of": "Momentum", "size": 2 },
    // { "className": "AngularVelocity", "of": "Spin", "size": 3 }
  ],
  // "rotations": [{ "className": "Rotation", "of": "Fix" }]
}
`;

const lab = `// A Fixity config for measurements. Pass this file to \`fixity\` to generate its classes.
// It is JSON, with comments and trailing commas allowed.
{
  "moduleName": "lab-units",
  "packageName": "com.example.lab",

  // Every operator that physics allows between the classes below.
  "autoLink": true,
  // A class of this name for units that are known only at run time.
  "dynamicQuantity": "Quantity",
  // Speed * Time = Length, in place of Duration, which has nothing finer than a nanosecond.
  "time": "Time",

  // Doubles keep their precision over any range. "uncertainty" adds a class such as UncertainLength.
  // \`fixity units\` lists the kinds.
  "quantities": [
    { "className": "Time", "kind": "time", "floatType": "Double", "uncertainty": true },
    { "className": "Length", "kind": "displacement", "floatType": "Double", "uncertainty": true, "units": ["centimeter"] },
    { "className": "Area", "kind": "area", "floatType": "Double", "uncertainty": true },
    { "className": "Volume", "kind": "volume", "floatType": "Double", "uncertainty": true },
    { "className": "Speed", "kind": "speed", "floatType": "Double", "uncertainty": true },
    { "className": "Acceleration", "kind": "acceleration", "floatType": "Double", "uncertainty": true },
    { "className": "Mass", "kind": "mass", "floatType": "Double", "uncertainty": true },
    { "className": "Density", "kind": "density", "floatType": "Double", "uncertainty": true },
    { "className": "Force", "kind": "force", "floatType": "Double", "uncertainty": true },
    { "className": "Pressure", "kind": "pressure", "floatType": "Double", "uncertainty": true },
    { "className": "Energy", "kind": "energy", "floatType": "Double", "uncertainty": true },
    { "className": "Power", "kind": "power", "floatType": "Double", "uncertainty": true },
    { "className": "Warming", "kind": "temperature", "floatType": "Double" }
  ],
  // 20 °C is a point on a scale. Two of them differ by a Warming, and cannot be added.
  "points": [{ "className": "Temperature", "difference": "Warming", "displayUnit": "Celsius" }]
}
`;

/** The configs that `fixity init --preset` writes. */
export const presets: ReadonlyMap<string, { readonly text: string; readonly namesTargets: boolean }> = new Map([
  ["game", { text: game, namesTargets: true }],
  ["lab", { text: lab, namesTargets: false }],
]);
