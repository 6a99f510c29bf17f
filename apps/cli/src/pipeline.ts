import { type Emitter, hasErrors } from "@fixity/core";
import { distinctDiagnostics } from "@fixity/core/internal";
import { builtInNames } from "./built-in-emitters.ts";
import { exitCodes, failIfAny } from "./failure.ts";
import { generate } from "./generation/generate.ts";
import type { EmitterSettings } from "./generation/generate-module.ts";
import type { Host } from "./host.ts";
import { type ChangeSettings, planChanges } from "./output/changes.ts";
import { applyChanges } from "./output/write.ts";
import { readConfigs } from "./read-config.ts";
import { noticesOfFixie } from "./report/fixie-notice.ts";
import type { Progress } from "./report/progress.ts";
import { type Report, reportOfFailure } from "./report/report.ts";
import { reportOfCheck, reportOfWriting } from "./report/summary.ts";

export type Settings = EmitterSettings & ChangeSettings;

/** From the configs' files to the disk. Each stage ends for every config before the next starts for any. */
export async function runPipeline(
  settings: Settings,
  emitters: readonly Emitter[],
  progress: Progress,
  host: Host,
): Promise<Report> {
  const configs = await readConfigs(settings.configs);
  const { outputs, texts, diagnostics: found } = await generate(configs, emitters, settings, progress);
  const diagnostics = distinctDiagnostics(found);
  if (hasErrors(diagnostics))
    return { exitCode: exitCodes.invalid, diagnostics, texts, consequence: "Nothing was generated." };

  try {
    const changes = planChanges(outputs, settings, progress);
    if (settings.check) return { ...reportOfCheck(changes), diagnostics, texts };
    failIfAny(changes.flatMap(({ refusals }) => refusals));
    const report = await applyChanges(changes, progress).then(() => reportOfWriting(changes), reportOfFailure);
    host.noteTargets(outputs.map(({ target }) => target).filter((target) => builtInNames.includes(target)));
    return { ...report, diagnostics, texts, notices: noticesOfFixie(changes) };
  } catch (error) {
    return { ...reportOfFailure(error), diagnostics, texts };
  }
}
