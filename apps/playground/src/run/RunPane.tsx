import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { EditorHost } from "../editor/EditorHost.tsx";
import { Problems } from "../editor/Problems.tsx";
import { showText } from "../editor/show-text.ts";
import { ModulePicker } from "../generation/ModulePicker.tsx";
import type { Style } from "../generation/protocol.ts";
import { isGenerating } from "../generation/results.ts";
import { WithOutput } from "../generation/WithOutput.tsx";
import { Choices } from "../page/Choices.tsx";
import { style } from "../state.ts";
import { counted } from "../wording.ts";
import { programEditor, runProgram } from "./editor.ts";
import { originalProgram, program, programKey, project } from "./program.ts";
import { limits } from "./protocol.ts";
import { activeRun, clearRun, printed, stopRun } from "./session.ts";
import { useTypeCheck } from "./use-type-check.ts";

const styleLabels: Record<Style, string> = { classes: "Classes", primitives: "Primitives" };

function chooseStyle(chosen: Style): void {
  style.value = chosen;
}

function Printed(): JSX.Element {
  const log = useRef<HTMLDivElement>(null);
  const lines = printed.value;
  useLayoutEffect(() => log.current?.scrollTo({ top: log.current.scrollHeight }), [lines]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: The keyboard must be able to scroll it.
    <div class="printed" role="log" aria-label="Output" tabIndex={0} ref={log}>
      {lines.map(({ type, text }, index) => (
        <p key={index} class={type}>
          {text}
        </p>
      ))}
      {activeRun.value !== undefined && <p class="note">Running…</p>}
      {activeRun.value === undefined && lines.length === 0 && (
        <p class="note">Press Run to see what it prints. It gets {limits.seconds} seconds, and no network.</p>
      )}
    </div>
  );
}

function Workbench(): JSX.Element {
  const view = programEditor(programKey.value);
  const text = program.value;
  useLayoutEffect(() => showText(view, text), [view, text]);
  useLayoutEffect(() => clearRun, [view]);
  const { problems, isChecking } = useTypeCheck(view, isGenerating.value ? undefined : project.value);
  const [state, summary] = isChecking
    ? ["busy", "Checking types…"]
    : problems.length > 0
      ? ["error", `The TypeScript compiler found ${counted(problems.length, "mistake")}`]
      : ["good", "It compiles"];
  return (
    <>
      <EditorHost view={view} />
      <Problems label="Problems in the program" view={view} problems={problems} />
      <div class="statusbar">
        <span class={`status ${state}`} role="status" aria-label="Type check">
          {summary}
        </span>
        <span class="wide-only">
          <kbd>Ctrl</kbd> <kbd>Enter</kbd> runs it
        </span>
      </div>
      <Printed />
    </>
  );
}

export function RunPane(): JSX.Element {
  const reset = (): void => {
    const view = programEditor(programKey.value);
    showText(view, originalProgram.value);
    view.focus();
  };
  const isRunning = activeRun.value !== undefined;
  return (
    <>
      <div class="toolbar">
        <Choices label="Style" labels={styleLabels} value={style.value} choose={chooseStyle} />
        <ModulePicker />
        <span class="push" />
        {program.value !== originalProgram.value && (
          <button type="button" class="button" title="Undo in the editor brings your edits back" onClick={reset}>
            Reset
          </button>
        )}
        <button
          type="button"
          class="button primary steady"
          disabled={!isRunning && (isGenerating.value || project.value === undefined)}
          onClick={isRunning ? stopRun : runProgram}
        >
          {isRunning ? "Stop" : "Run"}
        </button>
      </div>
      <WithOutput view={Workbench} />
    </>
  );
}
