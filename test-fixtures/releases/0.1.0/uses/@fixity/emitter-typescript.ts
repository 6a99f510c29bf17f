import type { Emitter } from "@fixity/core";
import {
	default as defaultExport,
	typescriptEmitter,
} from "@fixity/emitter-typescript";

/** Compiled, but never called. */
export function uses(a: <T>() => T) {
	defaultExport satisfies Emitter<unknown>;
	typescriptEmitter satisfies Emitter<unknown>;
}
