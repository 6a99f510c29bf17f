import { type ExitCode, exitCodes } from "../failure.ts";
import { formatJson } from "./json.ts";
import { Progress } from "./progress.ts";
import type { Report } from "./report.ts";
import { print, stderrHasColour } from "./streams.ts";

export interface ReportStyle {
  readonly json?: boolean;
  readonly quiet?: boolean;
}

/** Decides what is printed, and where. */
export class Reporter {
  readonly progress: Progress;
  readonly #style: ReportStyle;

  constructor(style: ReportStyle) {
    this.#style = style;
    this.progress = new Progress(!style.json && !style.quiet);
  }

  async show(report: Report): Promise<ExitCode> {
    this.progress.erase();
    if (this.#style.json) print("stdout", `${formatJson(report)}\n`);
    else await this.#showText(report);
    return report.exitCode;
  }

  /** A line about the run itself, which is no part of its result. */
  status(line: string): void {
    if (!this.#style.json && !this.#style.quiet) print("stdout", `${line}\n`);
  }

  async #showText(report: Report): Promise<void> {
    const { quiet } = this.#style;
    const { exitCode, problems = [], summary = [] } = report;
    const diagnostics = (report.diagnostics ?? []).filter(({ severity }) => severity === "error" || !quiet);
    const notices = quiet ? [] : (report.notices ?? []);
    if (diagnostics.length + problems.length + notices.length > 0) {
      const { formatMessages } = await import("./messages.ts");
      print("stderr", `${formatMessages({ ...report, diagnostics, notices }, stderrHasColour())}\n`);
    }
    if (summary.length > 0 && (!quiet || exitCode !== exitCodes.done)) print("stdout", `${summary.join("\n")}\n`);
  }
}
