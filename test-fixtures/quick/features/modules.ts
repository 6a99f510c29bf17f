import { sampleModules } from "@fixity/conformance";
import { moduleFrom, moduleFromFile } from "../../harness/modules.ts";
import { apiOf } from "./commands.ts";
import { storagesConfig } from "./storages.ts";

const samples = sampleModules();

export const modules = [
  samples.game,
  samples.workshop,
  moduleFrom("storages", storagesConfig),
  samples.corners,
  samples.arena,
  samples.flight,
  samples.sheets,
  samples.bench,
  samples.radio,
  samples.survey,
];

export const [game, workshop, storages, corners, , , sheets, bench, radio] = modules.map(apiOf);

/** For the typed programs alone. It has no 64-bit class, so it needs no option to compile for Java 8. */
export const segments = moduleFromFile("configs/segments.gddl");

/** Likewise for the typed programs alone. */
export const textbook = moduleFromFile("configs/textbook.gddl");

/** Each target breaks this one's readers and writers on purpose. */
export const broken = moduleFrom("broken", { masses: [{ className: "Mass", floatType: "Double" }] });
