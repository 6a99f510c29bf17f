import type { GeneratedFile } from "@fixity/core";
import { batch, signal } from "@preact/signals";
import type { JSX } from "preact";
import { ModulePicker } from "../generation/ModulePicker.tsx";
import type { Flavor, Output } from "../generation/protocol.ts";
import { isOutdated, output } from "../generation/results.ts";
import { WithOutput } from "../generation/WithOutput.tsx";
import { Choices } from "../page/Choices.tsx";
import { isNarrow } from "../page/media.ts";
import { language, style } from "../state.ts";
import { downloadZip } from "./download.ts";
import { type FileGroup, fileToShow, groupsOf, nameOf } from "./grouping.ts";
import { Viewer } from "./Viewer.tsx";

const chosenFile = signal<GeneratedFile>();

/** Beyond this, a menu is faster to draw and to search. */
const longestList = 300;

const flavorLabels: Record<Flavor, string> = { kotlin: "Kotlin", classes: "TS classes", primitives: "TS primitives" };

function chooseFlavor(flavor: Flavor): void {
  batch(() => {
    language.value = flavor === "kotlin" ? "kotlin" : "typescript";
    if (flavor !== "kotlin") style.value = flavor;
  });
}

interface ListProps {
  readonly groups: readonly FileGroup[];
  readonly shown: GeneratedFile;
  readonly choose: (path: string) => void;
}

function FileList({ groups, shown, choose }: ListProps): JSX.Element {
  return (
    <div class="file-list" role="radiogroup" aria-label="File">
      {groups.map(({ title, files }) => (
        <div key={title}>
          <h3>{title}</h3>
          {files.map((file) => (
            <label key={file.path} title={file.path}>
              <input type="radio" name="file" checked={file === shown} onChange={() => choose(file.path)} />
              {nameOf(file)}
            </label>
          ))}
        </div>
      ))}
    </div>
  );
}

function FileMenu({ groups, shown, choose }: ListProps): JSX.Element {
  return (
    <select aria-label="File" value={shown.path} onChange={({ currentTarget }) => choose(currentTarget.value)}>
      {groups.map(({ title, files }) => (
        <optgroup key={title} label={title}>
          {files.map((file) => (
            <option key={file.path} value={file.path}>
              {nameOf(file)}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}

function Browser({ output }: { readonly output: Output }): JSX.Element {
  const shown = fileToShow(output, chosenFile.value);
  if (shown === undefined) return <p class="empty">This config generates no files.</p>;
  const choose = (path: string): void => {
    chosenFile.value = output.files.find((file) => file.path === path);
  };
  const list = { groups: groupsOf(output), shown, choose };
  const hasMenu = isNarrow.value || output.files.length > longestList;
  return (
    <div class="browser">
      {!hasMenu && <FileList {...list} />}
      <div class="column">
        <div class="file-path">{hasMenu ? <FileMenu {...list} /> : `${output.moduleName}/${shown.path}`}</div>
        <Viewer key={`${output.flavor} ${output.moduleName} ${shown.path}`} file={shown} />
      </div>
    </div>
  );
}

export function FilesPane(): JSX.Element {
  const flavor = language.value === "kotlin" ? "kotlin" : style.value;
  const download = (): unknown => output.value && downloadZip(output.value);
  return (
    <>
      <div class="toolbar">
        <Choices label="Target" labels={flavorLabels} value={flavor} choose={chooseFlavor} />
        <ModulePicker />
        <button
          type="button"
          class="button push"
          aria-label="Download zip"
          disabled={isOutdated.value}
          onClick={download}
        >
          <span aria-hidden="true">↓</span>
          <span class="wide-only">Download</span> zip
        </button>
      </div>
      <WithOutput view={Browser} />
    </>
  );
}
