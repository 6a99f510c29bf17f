export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const grouped = (count: number): string => count.toLocaleString("en");

export const counted = (count: number, one: string, several = `${one}s`): string =>
  `${grouped(count)} ${count === 1 ? one : several}`;
