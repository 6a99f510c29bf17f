const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** What `today` lacks of the JSON value `released`. It may have more members and items, and in any order. */
export function lossesOf(released: unknown, today: unknown, path = "$"): string[] {
  if (isRecord(released) && isRecord(today)) {
    return Object.entries(released).flatMap(([key, value]) => lossesOf(value, today[key], `${path}.${key}`));
  }
  if (Array.isArray(released) && Array.isArray(today)) {
    return released.flatMap((item, index) => {
      const attempts = today.map((candidate) => lossesOf(item, candidate, `${path}[${index}]`));
      const [nearest] = attempts.sort((a, b) => a.length - b.length);
      return nearest ?? lossesOf(item, undefined, `${path}[${index}]`);
    });
  }
  return released === today ? [] : [`${path} was ${JSON.stringify(released)}, and is ${JSON.stringify(today)}`];
}
