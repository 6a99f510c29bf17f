import type { GeneratedFile } from "@fixity/core";

const mostPlainCharacters = 64 * 2 ** 20;

/** Every file waits in memory until the last is generated. In a very large run, they wait compressed. */
export class FileStore {
  #plainCharacters = 0;

  hold(file: GeneratedFile): GeneratedFile {
    this.#plainCharacters += file.text.length;
    return this.#plainCharacters <= mostPlainCharacters ? file : compressed(file.path, file.text);
  }
}

function compressed(path: string, text: string): GeneratedFile {
  const { deflateRawSync, inflateRawSync } = process.getBuiltinModule("node:zlib");
  // Copied, since zlib returns part of a larger buffer.
  const bytes = new Uint8Array(deflateRawSync(text, { level: 1 }));
  return {
    path,
    get text(): string {
      return inflateRawSync(bytes).toString();
    },
  };
}
