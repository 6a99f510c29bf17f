import type { GeneratedFile } from "@fixity/core";

/** A file that waits in memory until the last is generated. As bytes, it costs the garbage collector nothing. */
export interface StoredFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly isCompressed: boolean;
}

const mostPlainBytes = 64 * 2 ** 20;

export function stored({ path, text }: GeneratedFile): StoredFile {
  return { path, bytes: Buffer.from(text), isCompressed: false };
}

export function contentOf({ bytes, isCompressed }: StoredFile): Uint8Array {
  return isCompressed ? process.getBuiltinModule("node:zlib").inflateRawSync(bytes) : bytes;
}

/** Stores one thread's files. In a very large run, it compresses them. */
export class FileStore {
  #plainBytes = 0;

  hold(file: GeneratedFile): StoredFile {
    const plain = stored(file);
    this.#plainBytes += plain.bytes.length;
    if (this.#plainBytes <= mostPlainBytes) return plain;
    // Copied, since zlib returns part of a larger buffer.
    const bytes = new Uint8Array(process.getBuiltinModule("node:zlib").deflateRawSync(plain.bytes, { level: 1 }));
    return { path: file.path, bytes, isCompressed: true };
  }
}
