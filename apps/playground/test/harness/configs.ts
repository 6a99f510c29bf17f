import { fileURLToPath } from "node:url";

export const repositoryPath = (path: string): string => fileURLToPath(new URL(`../../../../${path}`, import.meta.url));

/** A config with these members besides its names. */
export const configWith = (members: string): string => `{ moduleName = "test", packageName = "test",\n${members} }`;

export const numberConfig = (className: string, internalType = "Int"): string =>
  configWith(`numbers = [{ className = "${className}", internalType = "${internalType}", oneValue = 1000 }]`);
