/** The path of the executable. Throws, with what to do, if there is none. */
export function findChromium(): string;
