import type { JSX } from "preact";
import { EditorHost } from "../editor/EditorHost.tsx";
import { Problems } from "../editor/Problems.tsx";
import { Prose } from "../editor/Prose.tsx";
import { examples, exampleWithId } from "../examples.ts";
import { isGenerating, output } from "../generation/results.ts";
import { config, exampleId } from "../state.ts";
import { counted } from "../wording.ts";
import { configEditor, openExample } from "./editor.ts";
import { configProblems, errorCount } from "./problems.ts";

function ExamplePicker(): JSX.Element {
  const example = exampleWithId(exampleId.value);
  const isEdited = config.value !== example?.config;
  const choose = (id: string): void => {
    const chosen = exampleWithId(id);
    if (chosen !== undefined) openExample(chosen);
  };
  return (
    <label class="field">
      Example
      <select value={isEdited ? "" : example.id} onChange={({ currentTarget }) => choose(currentTarget.value)}>
        {isEdited && <option value="">{example ? `${example.title} (edited)` : "Your own config"}</option>}
        {examples.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}

function Status(): JSX.Element {
  const { classes = [], files = [] } = output.value ?? {};
  const [state, text] = isGenerating.value
    ? ["busy", "Generating…"]
    : errorCount.value > 0
      ? ["error", counted(errorCount.value, "error")]
      : ["good", `${counted(classes.length, "class", "classes")}, ${counted(files.length, "file")}`];
  return (
    <span class={`status ${state}`} role="status" aria-label="Generation">
      {text}
    </span>
  );
}

export function ConfigPane(): JSX.Element {
  const tip = exampleWithId(exampleId.value)?.tip;
  return (
    <>
      <div class="toolbar">
        <ExamplePicker />
      </div>
      <EditorHost view={configEditor} />
      {tip !== undefined && configProblems.value.length === 0 && (
        <p class="tip">
          <strong>Try this</strong> <Prose text={tip} />
        </p>
      )}
      <Problems label="Problems in the config" view={configEditor} problems={configProblems.value} />
      <div class="statusbar">
        <Status />
        <span class="wide-only">
          <kbd>Ctrl</kbd> <kbd>Space</kbd> completes keys and units
        </span>
      </div>
    </>
  );
}
