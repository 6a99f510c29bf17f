import { signal } from "@preact/signals";
import { messageOf } from "../wording.ts";
import { compiler } from "./compiler-client.ts";
import type { Project } from "./protocol.ts";
import { type Line, runInSandbox } from "./sandbox.ts";

export const printed = signal<readonly Line[]>([]);
/** Set while a program compiles or runs. */
export const activeRun = signal<AbortController>();

async function compileAndRun(project: Project, print: (line: Line) => void, abort: AbortSignal): Promise<Line> {
  const { script, linesLeftOut } = await compiler.call((api) => api.build(project));
  if (script === undefined) return { type: "error", text: "Nothing ran, since the program does not compile." };
  const ending = await runInSandbox(script, print, abort);
  const notes = linesLeftOut.map((line) => `Line ${line} does not compile, so it was left out.`);
  return { ...ending, text: [ending.text, ...notes].join(" ") };
}

/** Only a click or a key press leads here: neither a program nor generated code ever runs by itself. */
export async function run(project: Project): Promise<void> {
  clearRun();
  const controller = new AbortController();
  activeRun.value = controller;
  const print = (line: Line): void => {
    if (activeRun.value === controller) printed.value = [...printed.value, line];
  };
  try {
    print(await compileAndRun(project, print, controller.signal));
  } catch (error) {
    print({ type: "error", text: `It could not run: ${messageOf(error)}` });
  }
  if (activeRun.value === controller) activeRun.value = undefined;
}

export function stopRun(): void {
  activeRun.value?.abort();
  activeRun.value = undefined;
  printed.value = [...printed.value, { type: "note", text: "Stopped." }];
}

export function clearRun(): void {
  stopRun();
  printed.value = [];
}
