import type { GeneratedFile } from "@fixity/core";
import { strToU8, zipSync } from "fflate";

/** The files in their module's folder, as the command line writes them. */
export const zip = (folder: string, files: readonly GeneratedFile[]): Uint8Array<ArrayBuffer> =>
  zipSync(Object.fromEntries(files.map(({ path, text }) => [`${folder}/${path}`, strToU8(text)])));
