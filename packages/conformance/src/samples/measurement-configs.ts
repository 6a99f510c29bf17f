/** Every part for measurement, in doubles. */
const bench = `{
  moduleName = "bench",
  packageName = "bench",
  autoLink = true,
  dynamicQuantity = "Quantity",
  preciseQuantity = "PreciseQuantity",
  constants = ["speed of light", "elementary charge", { name = "Mains voltage", equals = "230 V" }],
  quantities = [
    { className = "Voltage", kind = "voltage", floatType = "Double", complex = true, uncertainty = "correlated" },
    { className = "Current", kind = "current", floatType = "Double", complex = true, uncertainty = "correlated" },
    { className = "Resistance", kind = "resistance", floatType = "Double", complex = true, uncertainty = "correlated" },
    { className = "Phase", kind = "angle", floatType = "Double", uncertainty = "correlated" },
    { className = "Power", kind = "power", floatType = "Double" },
    { className = "Speed", kind = "speed", floatType = "Double" },
    { className = "Charge", kind = "charge", floatType = "Double" },
    { className = "Time", kind = "time", floatType = "Double" },
  ],
  levels = [
    { className = "Gain", floatType = "Double" },
    { className = "PowerLevel", difference = "Gain", of = "Power", reference = "1 mW", symbol = "dBm" },
  ],
  points = [{ className = "Instant", difference = "Time", epoch = "1970-01-01T00:00:00Z" }],
}`;

/** The same parts in fixed point and in floats, with independent uncertainty, and with the precise class alone. */
const radio = `{
  moduleName = "radio",
  packageName = "radio",
  autoLink = true, binary = true,
  preciseQuantity = "Exact",
  constants = ["impedance of vacuum", { name = "Room", equals = "20 °C", uncertainty = "0.5 K" }],
  numbers = [
    { className = "Milli", internalType = "Int", oneValue = 1000 },
    { className = "Nano", internalType = "Long", oneValue = 1e9, checkOverflow = "saturate" },
  ],
  quantities = [
    { className = "Voltage", kind = "voltage", number = "Milli", complex = true },
    { className = "Current", kind = "current", floatType = "Float", oneUnit = "mA", complex = true },
    { className = "Resistance", kind = "resistance", number = "Nano", complex = true, uncertainty = true },
    { className = "Ratio", kind = "ratio", floatType = "Double", complex = true },
    { className = "Tilt", kind = "angle", number = "Milli", uncertainty = true },
    { className = "Warming", kind = "temperature", floatType = "Double", uncertainty = true },
    { className = "Time", kind = "time", number = "Nano" },
  ],
  levels = [
    { className = "Gain", number = "Milli", uncertainty = true },
    {
      className = "VoltageLevel", difference = "Gain", of = "Voltage", reference = "1 V", symbol = "dBV", uncertainty = true,
      origins = [{ name = "dBmV", unit = "dB", at = "-60 dBV" }],
    },
  ],
  points = [
    { className = "Temperature", difference = "Warming", displayUnit = "Celsius", uncertainty = true },
    { className = "Instant", difference = "Time", epoch = "2000-01-01T12:00:00.5Z" },
  ],
}`;

/** Correlated uncertainty in the storages and shapes that the first module lacks. */
const survey = `{
  moduleName = "survey",
  packageName = "survey",
  autoLink = true, binary = true,
  dynamicQuantity = "Quantity",
  constants = ["standard gravity", "electron mass"],
  numbers = [{ className = "Micro", internalType = "Long", oneValue = 1e6 }],
  quantities = [
    { className = "Length", kind = "displacement", number = "Micro", uncertainty = "correlated" },
    { className = "Area", kind = "area", floatType = "Float", oneUnit = "cm^2", uncertainty = "correlated" },
    { className = "Mass", kind = "mass", floatType = "Double", uncertainty = "correlated" },
    { className = "Acceleration", kind = "acceleration", number = "Micro" },
    { className = "Warming", kind = "temperature", number = "Micro", uncertainty = "correlated" },
    { className = "Days", kind = "time", floatType = "Float", oneUnit = "day" },
  ],
  points = [
    { className = "Temperature", difference = "Warming", displayUnit = "Fahrenheit", uncertainty = "correlated" },
    { className = "Date", difference = "Days", epoch = "1858-11-17T00:00:00Z" },
  ],
}`;

export const measurementConfigs = { bench, radio, survey } as const;
