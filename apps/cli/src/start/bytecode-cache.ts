import type * as Crypto from "node:crypto";
import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type * as V8 from "node:v8";

// V8 checks little more than its own version and the source's length, and crashes on bytecode that it wrongly accepts.
// So the file starts with a seal: a digest of the bytecode, of what it was compiled from, and of the Node that did it.

/** Everything that goes into a script. */
export type Origin = readonly (string | Uint8Array)[];

const cachePath = join(__dirname, "run.bytecode");
const sealLength = 32;

/** The stored bytecode, if it is intact and this very Node compiled it from `origin`. */
export function readBytecode(origin: Origin): Buffer | undefined {
  try {
    // Reading a pipe would never end.
    if (statSync(cachePath, { throwIfNoEntry: false })?.isFile() !== true) return undefined;
    const stored = readFileSync(cachePath);
    const bytecode = stored.subarray(sealLength);
    return sealOf(origin, bytecode).equals(stored.subarray(0, sealLength)) ? bytecode : undefined;
  } catch {
    // A run can always do without.
    return undefined;
  }
}

export function writeBytecode(origin: Origin, bytecode: Buffer): void {
  const temporary = join(__dirname, `${process.pid}.bytecode`);
  writeFileSync(temporary, Buffer.concat([sealOf(origin, bytecode), bytecode]));
  rmSync(cachePath, { recursive: true, force: true });
  renameSync(temporary, cachePath);
}

function sealOf(origin: Origin, bytecode: Buffer): Buffer {
  // Loaded late, since an installed copy has no bytecode, and need not spend these milliseconds.
  const { createHash }: typeof Crypto = require("node:crypto");
  const hash = createHash("sha256");
  for (const part of [describeNode(), ...origin, bytecode]) hash.update(`${part.length}:`).update(part);
  return hash.digest();
}

function describeNode(): string {
  const { cachedDataVersionTag }: typeof V8 = require("node:v8");
  // Two builds of one version differ only in their bytes, which are too many to read. No write leaves `ctime` as it was.
  const { ino, size, mtimeMs, ctimeMs } = statSync(process.execPath);
  const { execPath, versions, config, platform, arch, execArgv, env } = process;
  const binary = [execPath, ino, size, mtimeMs, ctimeMs, versions, config, platform, arch];
  // The tag stands for V8's flags and the processor's features.
  return JSON.stringify([binary, execArgv, env.NODE_OPTIONS ?? "", cachedDataVersionTag()]);
}
