import { type Diagnostic, errorAt, warningAt } from "../diagnostics/diagnostic.ts";
import type { Source } from "../diagnostics/source.ts";
import { grouped, mebibytes, quote } from "../diagnostics/wording.ts";
import { limits } from "../syntax/limits.ts";
import type { SyntaxNode } from "../syntax/tree.ts";
import { checkModule } from "./check-module.ts";
import { countClasses, type ModuleConfig, readModuleConfig } from "./module-config.ts";
import { Place } from "./place.ts";
import { Template } from "./template.ts";
import { VariationProblems } from "./variation-problems.ts";
import { readVariations, type Variation } from "./variations.ts";

// A config that is this wrong is not worth checking in its remaining variations.
const mostProblems = 100_000;

/** Expands a config's variations, and validates each module that results. */
export function readConfig(
  document: SyntaxNode,
  source: Source,
  diagnostics: Diagnostic[],
  onSize?: (size: { modules: number; classes: number }) => void,
): ModuleConfig[] {
  const root = new Place(document, source);
  const refuseSize = (message: string, place = root.child("variations") ?? root): [] => {
    diagnostics.push(errorAt(place.keyLocation, "limit-exceeded", message));
    return [];
  };
  const classCount = countClasses(root);
  if (classCount > limits.classesPerModule) {
    return refuseSize(
      `A module may have ${grouped(limits.classesPerModule)} classes at most, and this has ${grouped(classCount)}.`,
      root,
    );
  }

  const variations = readVariations(root.child("variations"), diagnostics);
  if (variations.length * classCount > limits.classes) {
    return refuseSize(`A config may have ${grouped(limits.classes)} classes at most, over all its variations.`);
  }

  const [first] = variations;
  if (first === undefined) return [];
  const template = new Template(withoutVariations(document), first.keys);
  const excess = findExcess(template, variations);
  if (excess !== undefined) return refuseSize(excess);
  checkKeysAreUsed(root, template, diagnostics);
  onSize?.({ modules: variations.length, classes: variations.length * classCount });

  const configs: ModuleConfig[] = [];
  const problems = new VariationProblems();
  let problemCount = 0;
  for (const variation of variations) {
    const found: Diagnostic[] = [];
    const config = readModuleConfig(new Place(template.substitute(variation), source), found);
    for (const diagnostic of checkModule(config)) found.push(diagnostic);
    configs.push(config);
    problems.add(variation, found);
    problemCount += found.filter(({ severity }) => severity === "error").length;
    if (problemCount > mostProblems) break;
  }
  for (const diagnostic of problems.diagnostics()) diagnostics.push(diagnostic);
  checkModuleNames(configs, diagnostics);
  return configs;
}

function findExcess(template: Template, variations: readonly Variation[]): string | undefined {
  const sizes = variations.map((variation) => template.sizeOf(variation));
  if (sizes.some((size) => size > limits.size))
    return `A variation expands this config past ${mebibytes(limits.size)}.`;
  if (sizes.reduce((sum, size) => sum + size) > limits.totalSize) {
    return `A config may expand to ${mebibytes(limits.totalSize)} at most, over all its variations.`;
  }
  if (template.valueCount * variations.length <= limits.totalValues) return undefined;
  return `A config may hold ${grouped(limits.totalValues)} values at most, over all its variations.`;
}

function checkKeysAreUsed(root: Place, template: Template, diagnostics: Diagnostic[]): void {
  for (const [key, { keyLocation }] of root.child("variations")?.items.flatMap(({ members }) => [...members]) ?? []) {
    if (template.uses(key)) continue;
    const hint = "Keys are replaced only in text values, with their exact spelling. Use it in one, or remove it.";
    diagnostics.push(
      warningAt(keyLocation, "unused-variation", `The variation key ${quote(key)} is never used.`, hint),
    );
  }
}

function withoutVariations(document: SyntaxNode): SyntaxNode {
  if (document.type !== "map") return document;
  return { ...document, entries: new Map([...document.entries].filter(([key]) => key !== "variations")) };
}

function checkModuleNames(configs: readonly ModuleConfig[], diagnostics: Diagnostic[]): void {
  const names = new Set<string>();
  for (const { moduleName, place } of configs) {
    if (moduleName === undefined) continue;
    if (names.has(moduleName.toLowerCase())) {
      const message = `Several variations give the module name ${quote(moduleName)}.`;
      const hint = "Put a key from each variation in `moduleName`. Names must differ in more than case.";
      diagnostics.push(errorAt(place.locationOf("moduleName"), "duplicate-name", message, hint));
      return;
    }
    names.add(moduleName.toLowerCase());
  }
}
