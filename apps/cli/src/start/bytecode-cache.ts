import { readSync, statSync } from "node:fs";
import { readCacheFile, writeCacheFile } from "./cache-file.ts";

// V8 checks little more than its own version, its flags and the source's length, and crashes on bytecode that it wrongly
// accepts. So the file holds a description of the Node that wrote it, the source, the targets, and the bytecode
// twice, which shows damage. Comparing copies takes a fraction of the time of loading node:crypto for a digest.

/** Everything that goes into a script. Bytecode holds the file's name, for stack traces. */
export interface Origin {
  readonly filename: string;
  readonly source: Buffer;
}

export interface StoredBytecode {
  /** Those that had been generated, and so compiled. */
  readonly targets: readonly string[];
  readonly bytecode: Buffer;
}

const isTurnedOff = Boolean(process.env.NODE_DISABLE_COMPILE_CACHE);

const targetsLength = 256;

/** The stored bytecode, if it is intact and this very Node compiled it from `origin`. */
export function readBytecode(origin: Origin): StoredBytecode | undefined {
  if (isTurnedOff) return undefined;
  return readCacheFile(origin.filename, (descriptor, size) => {
    const head = headOf(origin);
    if (!head.every((part) => continuesWith(descriptor, part))) return undefined;
    const length = (head.reduce((rest, part) => rest - part.length, size) - targetsLength) / 2;
    if (!Number.isInteger(length) || length <= 0) return undefined;
    const targets = readNext(descriptor, Buffer.alloc(targetsLength)).toString().trim().split(" ");
    const bytecode = readNext(descriptor, Buffer.allocUnsafeSlow(length));
    return bytecode.length === length && continuesWith(descriptor, bytecode) ? { targets, bytecode } : undefined;
  });
}

/** `compile` is called only if there is a place for its result. */
export function writeBytecode(origin: Origin, compile: () => StoredBytecode): void {
  if (isTurnedOff) return;
  writeCacheFile(origin.filename, () => {
    const { targets, bytecode } = compile();
    return Buffer.concat([...headOf(origin), Buffer.from(targets.join(" ").padEnd(targetsLength)), bytecode, bytecode]);
  });
}

function readNext(descriptor: number, buffer: Buffer): Buffer {
  return buffer.subarray(0, readSync(descriptor, buffer));
}

/** Reads through a small buffer, since fresh memory costs more than the reading. */
function continuesWith(descriptor: number, expected: Buffer): boolean {
  const buffer = Buffer.allocUnsafe(64 * 1024);
  for (let start = 0; start < expected.length; start += buffer.length) {
    const part = expected.subarray(start, start + buffer.length);
    if (!readNext(descriptor, buffer.subarray(0, part.length)).equals(part)) return false;
  }
  return true;
}

function headOf({ filename, source }: Origin): Buffer[] {
  // Two builds of one version differ only in their bytes, which are too many to read. No write leaves `ctime` as it was.
  const { ino, size, mtimeMs, ctimeMs } = statSync(process.execPath);
  const { execPath, versions, config, platform, arch, execArgv, env } = process;
  const binary = [execPath, ino, size, mtimeMs, ctimeMs, versions, config, platform, arch];
  return [Buffer.from(JSON.stringify([binary, execArgv, env.NODE_OPTIONS ?? "", filename, source.length])), source];
}
