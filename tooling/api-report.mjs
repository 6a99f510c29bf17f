// Compares the public API of the built core with its checked-in reports. With --write, refreshes the reports.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const projectFolder = fileURLToPath(new URL("../packages/core", import.meta.url));
const reportTempFolder = join(projectFolder, ".work");
const write = process.argv.includes("--write");

function report(entryPoint, reportFileName) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: join(projectFolder, `dist/${entryPoint}.d.ts`),
      compiler: { tsconfigFilePath: join(projectFolder, "tsconfig.json") },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName,
        reportFolder: projectFolder,
        reportTempFolder,
        // A type that is not exported can still break those who get it from a function.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
    },
  });
  const { errorCount, apiReportChanged } = Extractor.invoke(config, {
    localBuild: write,
    printApiReportDiff: !write,
    messageCallback(message) {
      // Its own advice is to copy the file by hand.
      if (message.messageId === "console-api-report-not-copied" || message.logLevel === "info") message.handled = true;
    },
  });

  const isStale = apiReportChanged && !write;
  if (isStale) {
    console.error(`packages/core/${reportFileName}.api.md is stale. If the change is meant, run \`npm run docs\`.`);
  }
  if (isStale || errorCount > 0) process.exitCode = 1;
}

mkdirSync(reportTempFolder, { recursive: true });
report("index", "core");
report("emit", "emit");
