import type { Emitter } from "@fixity/core";
import {
	default as defaultExport,
	kotlinEmitter,
	type KotlinOptions,
} from "@fixity/emitter-kotlin";

/** Compiled, but never called. */
export function uses(a: <T>() => T) {
	((it = a<KotlinOptions>().platform) => a<"common" | "jvm">() satisfies typeof it);
	a<KotlinOptions>().platform satisfies string;
	a<KotlinOptions>().serialization satisfies boolean;
	a<{ platform: "common" | "jvm"; serialization: boolean }>() satisfies KotlinOptions;
	defaultExport satisfies Emitter<KotlinOptions>;
	kotlinEmitter satisfies Emitter<KotlinOptions>;
}
