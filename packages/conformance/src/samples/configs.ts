import { measurementConfigs } from "./measurement-configs.ts";

/** Every key that goes beyond the sections of numbers and fixie's kinds. */
const game = `{
  moduleName = "game-units",
  packageName = "game.units",
  autoLink = true,
  numbers = [{ className = "Fixed", internalType = "Long", oneValue = 1e9, rounding = "nearest" }],
  displacements = [{
    className = "Displacement", number = "Fixed",
    units = ["Centimeter", "Nautical mile", { name = "Tile", symbol = "tile", equals = "0.5 m" }],
  }],
  masses = [{ className = "Mass", floatType = "Double", uncertainty = true }],
  accelerations = [{ className = "Acceleration", number = "Fixed" }],
  volumes = [{ className = "Volume", floatType = "Double" }],
  forces = [{ className = "Force", floatType = "Double", displayUnit = "Kilonewton" }],
  quantities = [
    { className = "Pressure", kind = "pressure", floatType = "Float" },
    { className = "TemperatureChange", kind = "temperature", floatType = "Double" },
    {
      className = "FuelEconomy", floatType = "Double",
      units = [{ name = "Kilometers per liter", symbol = "km/l", extension = "kmpl", equals = "1 km/l" }],
    },
    { className = "Gold", number = "Fixed", units = [{ name = "Coin", symbol = "coin" }] },
  ],
  points = [
    { className = "Temperature", difference = "TemperatureChange" },
    { className = "Position", difference = "Displacement" },
  ],
  relations = ["Displacement = FuelEconomy * Volume"],
  dynamicQuantity = "Quantity",
}`;

/** Relations, scales and uncertainty in the storages and shapes that `game` lacks. */
const workshop = `{
  moduleName = "workshop",
  packageName = "workshop",
  autoLink = true,
  dynamicQuantity = "Measure",
  numbers = [
    { className = "Milli", internalType = "Int", oneValue = 1000 },
    { className = "Nano", internalType = "Long", oneValue = 1e9, checkOverflow = "saturate" },
    { className = "Count", internalType = "UInt", oneValue = 256, checkOverflow = false },
  ],
  displacements = [{
    className = "Length", floatType = "Double", uncertainty = true,
    units = [{ name = "Megameter", extension = "Mm" }],
  }],
  areas = [{ className = "Area", number = "Nano", uncertainty = true }],
  volumes = [{ className = "Volume", floatType = "Float", oneUnit = "US gallon" }],
  speed = [{ className = "Speed", number = "Milli", uncertainty = true }],
  angles = [{ className = "Angle", intType = "Short", units = ["turn"], allowDivisionAndFloatMultiplication = true }],
  spins = [{ className = "Spin", floatType = "Double", units = ["rpm"], uncertainty = true }],
  frequencies = [{ className = "Frequency", number = "Nano", uncertainty = true }],
  forces = [{ className = "Force", number = "Count", uncertainty = true }],
  energies = [{ className = "Energy", floatType = "Float", uncertainty = true }],
  torques = [{ className = "Torque", floatType = "Double", uncertainty = true }],
  quantities = [
    { className = "Power", kind = "power", floatType = "Double" },
    { className = "Voltage", kind = "voltage", number = "Milli" },
    { className = "Current", kind = "current", number = "Milli" },
    { className = "Time", kind = "time", number = "Nano" },
    { className = "Turning", kind = "angle", floatType = "Double" },
    { className = "Pressure", kind = "pressure", number = "Nano", units = ["bar"] },
    { className = "Warming", kind = "temperature", number = "Milli" },
    { className = "Data", kind = "information", number = "Nano", oneUnit = "byte", displayUnit = "KiB", units = ["MiB"] },
    { className = "Pace", number = "Nano", units = [{ name = "Minute per kilometer", symbol = "min/km", equals = "min/km" }] },
    {
      className = "FuelEconomy", floatType = "Double",
      units = [
        { name = "Kilometer per liter", symbol = "km/l", equals = "km/l" },
        { name = "Mile per US gallon", symbol = "mpg", equals = "1 mile / US gallon" },
      ],
    },
  ],
  points = [
    { className = "Temperature", difference = "Warming", displayUnit = "Celsius" },
    { className = "Gauge", difference = "Pressure", origins = [{ name = "Bar gauge", symbol = "barg", unit = "bar", at = "1 atm" }] },
    { className = "Instant", difference = "Time", origins = [{ name = "Julian day", symbol = "JD", unit = "day", at = "-2440587.5 d" }] },
  ],
  relations = ["FuelEconomy = Length / Volume", "Pace = Duration / Length", "Length = Speed * Time"],
}`;

/** Classes at the edges of what text and messages have to show, and both policies for NaN. */
const corners = `{
  moduleName = "corners",
  packageName = "corners",
  autoLink = true,
  dynamicQuantity = "Quantity",
  numbers = [
    { className = "Strict", internalType = "Int", oneValue = 1e5 },
    { className = "Lenient", internalType = "Int", oneValue = 1e5, nan = "zero" },
    { className = "Tiny", internalType = "Byte", oneValue = 10 },
  ],
  displacements = [{ className = "Length", number = "Strict" }],
  areas = [{ className = "Area", floatType = "Double" }],
  speed = [{ className = "Speed", number = "Lenient", uncertainty = true }],
  masses = [{ className = "Mass", number = "Tiny", uncertainty = true }],
  angles = [
    { className = "Heading", intType = "UInt", units = ["turn"] },
    { className = "Bearing", intType = "Int", allowDivisionAndFloatMultiplication = true, nan = "zero" },
  ],
  quantities = [
    { className = "Capacitance", kind = "capacitance", floatType = "Double" },
    { className = "Current", kind = "current", number = "Strict" },
    { className = "Warming", kind = "temperature", floatType = "Double" },
    { className = "Incidence", floatType = "Double", units = [
      { name = "PerStretch", symbol = "/25 mi", equals = "1/(25 mi)" },
    ] },
    { className = "Dose", floatType = "Double", uncertainty = true, units = [{ name = "Scoop" }] },
  ],
  points = [{ className = "Temperature", difference = "Warming", displayUnit = "Fahrenheit" }],
}`;

/** A lockstep game in 32 bits, with a class for time. */
const arena = `{
  moduleName = "arena-units",
  packageName = "arena.units",
  lockstep = true, binary = true, random = "Dice", time = "Time", autoLink = true,
  numbers = [{ className = "Fix", internalType = "Int", oneValue = 65536, rounding = "nearest" }],
  quantities = [
    { className = "Length", kind = "displacement", number = "Fix" },
    { className = "Area", kind = "area", number = "Fix" },
    { className = "Speed", kind = "speed", number = "Fix" },
    { className = "Spin", kind = "spin", number = "Fix" },
    { className = "Time", kind = "time", number = "Fix" },
    { className = "Frequency", kind = "frequency", number = "Fix" },
  ],
  angles = [{ className = "Angle", intType = "Int", allowDivisionAndFloatMultiplication = true }],
  vectors = [
    { className = "Offset", of = "Length", size = 2 },
    { className = "Velocity", of = "Speed", size = 2 },
    { className = "Direction", of = "Fix", size = 2 },
    { className = "Offset3", of = "Length", size = 3 },
    { className = "Direction3", of = "Fix", size = 3 },
    { className = "Spin3", of = "Spin", size = 3 },
  ],
  rotations = [{ className = "Rotation", of = "Fix" }],
}`;

/** Vectors in 64 bits and in floats, on durations. The speed's unit gives its products a factor. */
const flight = `{
  moduleName = "flight-units",
  packageName = "flight.units",
  binary = true, random = "Chance", autoLink = true,
  numbers = [
    { className = "Fine", internalType = "Long", oneValue = 1e9 },
    { className = "Tally", internalType = "ULong", oneValue = 1000, checkOverflow = false },
  ],
  quantities = [
    { className = "Length", kind = "displacement", number = "Fine" },
    { className = "Area", kind = "area", number = "Tally" },
    { className = "Speed", kind = "speed", number = "Fine", oneUnit = "km/h" },
    { className = "Spin", kind = "spin", floatType = "Double" },
    { className = "Force", kind = "force", floatType = "Float", uncertainty = true },
    { className = "Torque", kind = "torque", floatType = "Double" },
    { className = "Share", kind = "ratio", floatType = "Double" },
  ],
  angles = [{ className = "Angle", intType = "UShort" }],
  vectors = [
    { className = "Place", of = "Length", size = 3 },
    { className = "Velocity", of = "Speed", size = 3 },
    { className = "Heading", of = "Share", size = 3 },
    { className = "Spin3", of = "Spin", size = 3 },
    { className = "Arm", of = "Length", size = 2 },
    { className = "Push", of = "Force", size = 2 },
    { className = "Slope", of = "Fine", size = 2 },
  ],
  rotations = [{ className = "Attitude", of = "Share" }],
}`;

/** The kinds of data sheets and recipes, in a module that says which gallon it means. */
const sheets = `{
  moduleName = "sheets",
  packageName = "sheets",
  customary = "imperial",
  dynamicQuantity = "Quantity",
  quantities = [
    { className = "Volume", kind = "volume", floatType = "Double" },
    { className = "Density", kind = "density", floatType = "Double" },
    { className = "SpecificHeat", kind = "specificHeatCapacity", floatType = "Double" },
    { className = "Resistance", kind = "resistance", floatType = "Double", uncertainty = true },
    { className = "Economy", kind = "fuelEfficiency", floatType = "Double" },
    { className = "Size", kind = "information", floatType = "Double" },
    { className = "Turning", kind = "angle", floatType = "Double", oneUnit = "arcsec", units = ["arcmin"] },
  ],
}`;

export const sampleConfigs = { game, workshop, corners, arena, flight, sheets, ...measurementConfigs } as const;
