import { sampleModules } from "@fixity/conformance";
import { moduleFrom, moduleFromFile } from "../../harness/modules.ts";
import { apiOf } from "./commands.ts";
import { storagesConfig } from "./storages.ts";

const byKey = { ...sampleModules(), storages: moduleFrom("storages", storagesConfig) };

export const modules = Object.values(byKey);

export const { game, workshop, storages, corners, sheets, bench } = Object.fromEntries(
  Object.entries(byKey).map(([key, module]) => [key, apiOf(module)]),
);

/** The two samples that random tests draw their classes from. Between them they have floats and fixed point. */
export const drawnModules = [byKey.game, byKey.workshop].map((module) => ({ module, api: apiOf(module) }));

/** For the typed programs alone. It has no 64-bit class, so it needs no option to compile for Java 8. */
export const segments = moduleFromFile("configs/segments.gddl");

/** Likewise for the typed programs alone. */
export const textbook = moduleFromFile("configs/textbook.gddl");

/** Each target breaks this one's readers and writers on purpose. */
export const broken = moduleFrom("broken", { masses: [{ className: "Mass", floatType: "Double" }] });
