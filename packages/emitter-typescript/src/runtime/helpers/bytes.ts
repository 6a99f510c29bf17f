import { shownAsNumber, wrongOperand } from "./operands.ts";

/** Room for `count` values that each take `size` bytes. */
export function requireBytes(bytes: Uint8Array, offset: number, size: number, count = 1): void {
	if (!(bytes instanceof Uint8Array)) throw wrongOperand("Writing or reading bytes needs a Uint8Array, and", bytes);
	if (Number.isInteger(offset) && offset >= 0 && offset + size * count <= bytes.length) return;
	if (!Number.isInteger(offset)) throw new RangeError(`The offset ${shownAsNumber(offset)} is not a whole number`);
	throw new RangeError(`An array of ${bytes.length} bytes has no room for ${size * count} at the offset ${offset}`);
}

/** The lowest `size` bytes of `raw`, lowest first. */
export function writeNarrow(bytes: Uint8Array, offset: number, size: number, raw: number): void {
	for (let index = 0; index < size; index++) bytes[offset + index] = raw >> (8 * index);
}

export function readNarrow(bytes: Uint8Array, offset: number, size: number): number {
	let raw = 0;
	for (let index = 0; index < size; index++) raw |= (bytes[offset + index] ?? 0) << (8 * index);
	return raw;
}

/** A view of the caller's own bytes would be an object for each value. */
const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function writeScratch(bytes: Uint8Array, offset: number, size: number): void {
	for (let index = 0; index < size; index++) bytes[offset + index] = scratch.getUint8(index);
}

function readScratch(bytes: Uint8Array, offset: number, size: number): DataView {
	for (let index = 0; index < size; index++) scratch.setUint8(index, bytes[offset + index] ?? 0);
	return scratch;
}

export function writeWide(bytes: Uint8Array, offset: number, raw: bigint): void {
	scratch.setBigInt64(0, raw, true);
	writeScratch(bytes, offset, 8);
}

export function readWide(bytes: Uint8Array, offset: number): bigint {
	return readScratch(bytes, offset, 8).getBigInt64(0, true);
}

/** Every NaN gives the same bytes. */
export function writeSingle(bytes: Uint8Array, offset: number, raw: number): void {
	if (Number.isNaN(raw)) scratch.setUint32(0, 0x7fc0_0000, true);
	else scratch.setFloat32(0, raw, true);
	writeScratch(bytes, offset, 4);
}

export function readSingle(bytes: Uint8Array, offset: number): number {
	return readScratch(bytes, offset, 4).getFloat32(0, true);
}

/** Every NaN gives the same bytes. */
export function writeDouble(bytes: Uint8Array, offset: number, raw: number): void {
	if (Number.isNaN(raw)) scratch.setBigUint64(0, 0x7ff8_0000_0000_0000n, true);
	else scratch.setFloat64(0, raw, true);
	writeScratch(bytes, offset, 8);
}

export function readDouble(bytes: Uint8Array, offset: number): number {
	return readScratch(bytes, offset, 8).getFloat64(0, true);
}
