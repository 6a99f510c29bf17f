import { loadConfig, type Module } from "@fixity/core";
import { type Case, type Term, termOf } from "../calls/call.ts";
import { sampleConfigs } from "./configs.ts";
import { cornerCases } from "./corner-cases.ts";
import { correlationCases } from "./correlation-cases.ts";
import { dynamicCases } from "./dynamic-cases.ts";
import { everydayCases } from "./everyday-cases.ts";
import { measurementCases } from "./measurement-cases.ts";
import { preciseCases } from "./precise-cases.ts";
import { styleCases } from "./style-cases.ts";
import { textCases } from "./text-cases.ts";
import { uncertainCases } from "./uncertain-cases.ts";

export type SampleModules = Readonly<Record<keyof typeof sampleConfigs, Module>>;

function load(config: string): Module {
  const { modules, diagnostics } = loadConfig(config);
  if (modules[0] === undefined) throw new Error(`A sample config is invalid: ${diagnostics[0]?.message}`);
  return modules[0];
}

let loaded: SampleModules | undefined;

/** Modules that use every feature. All but `arena` and `flight` have worked cases, whose answers are written out. */
export function sampleModules(): SampleModules {
  loaded ??= Object.fromEntries(
    Object.entries(sampleConfigs).map(([key, config]) => [key, load(config)]),
  ) as SampleModules;
  return loaded;
}

function packageOf(term: Term): string | undefined {
  if (typeof term !== "object" || term.term === "duration") return undefined;
  return term.term === "call" ? packageOf(term.receiver) : term.packageName;
}

/** By title. None unless the module is one of `sampleModules`. */
export function workedCasesOf(module: Module): Record<string, readonly Case[]> {
  if (loaded === undefined || !Object.values(loaded).includes(module)) return {};
  const tables = {
    ...textCases,
    ...everydayCases,
    ...styleCases,
    ...uncertainCases,
    ...dynamicCases,
    ...cornerCases,
    ...correlationCases,
    ...measurementCases,
    ...preciseCases,
  };
  const isOwn = ([call]: Case): boolean => packageOf(termOf(call)) === module.packageName;
  return Object.fromEntries(Object.entries(tables).map(([title, cases]) => [title, cases.filter(isOwn)]));
}
