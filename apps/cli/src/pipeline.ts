import { type Diagnostic, distinctDiagnostics, type Emitter, hasErrors, loadConfig } from "@fixity/core";
import { exitCodes, failIfAny } from "./failure.ts";
import { type ChangeSettings, planChanges } from "./output/changes.ts";
import { applyChanges } from "./output/write.ts";
import { readConfigs } from "./read-config.ts";
import { noticesOfFixie } from "./report/fixie-notice.ts";
import type { Progress } from "./report/progress.ts";
import { type Report, reportOfFailure } from "./report/report.ts";
import { reportOfCheck, reportOfWriting } from "./report/summary.ts";
import { checkReservedNames, type EmitterSettings, runEmitters } from "./run-emitters.ts";

export type Settings = EmitterSettings & ChangeSettings;

/** From the configs' files to the disk. Each stage ends for every config before the next starts for any. */
export async function runPipeline(
  settings: Settings,
  emitters: readonly Emitter[],
  progress: Progress,
): Promise<Report> {
  const found: Diagnostic[] = [];
  const texts = new Map<string, string>();
  const modules = (await readConfigs(settings.configs)).flatMap(({ name, bytes }) => {
    const config = loadConfig(bytes, { file: name });
    texts.set(name, config.text);
    for (const diagnostic of config.diagnostics) found.push(diagnostic);
    for (const outline of config.outlines ?? []) checkReservedNames(outline, emitters, settings, found);
    return config.modules;
  });
  const outputs = runEmitters(modules, emitters, settings, found, progress);
  const diagnostics = distinctDiagnostics(found);
  if (hasErrors(diagnostics))
    return { exitCode: exitCodes.invalid, diagnostics, texts, consequence: "Nothing was generated." };

  try {
    const changes = planChanges(outputs, settings, progress);
    if (settings.check) return { ...reportOfCheck(changes), diagnostics, texts };
    failIfAny(changes.flatMap(({ refusals }) => refusals));
    const report = await applyChanges(changes, progress).then(() => reportOfWriting(changes), reportOfFailure);
    return { ...report, diagnostics, texts, notices: noticesOfFixie(changes) };
  } catch (error) {
    return { ...reportOfFailure(error), diagnostics, texts };
  }
}
