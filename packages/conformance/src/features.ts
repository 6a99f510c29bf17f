/** The parts of the generated API that a target can be held to. docs/conformance.md says what each covers. */
export const features = [
  "arithmetic",
  "toString",
  "equals",
  "arrays",
  "parse",
  "format",
  "json",
  "uncertainty",
  "correlation",
  "dynamic",
  "precise",
  "tuples",
  "binary",
  "random",
  "messages",
] as const;

export type Feature = (typeof features)[number];

/** What a caller gets who names none. A driver that was written for these must never meet another. */
export const defaultFeatures: readonly Feature[] = ["arithmetic", "toString"];

/** What a module with `"text": false` does not have. */
export const textFeatures: readonly Feature[] = ["parse", "format", "json"];

/** A misspelled name would otherwise check nothing, and pass. */
export function checkFeatures(named: readonly Feature[]): void {
  const unknown = named.find((name) => !features.includes(name));
  if (unknown !== undefined) throw new RangeError(`There is no feature "${unknown}", only ${features.join(", ")}`);
}
