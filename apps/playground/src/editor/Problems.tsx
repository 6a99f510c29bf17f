import type { Diagnostic } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { JSX } from "preact";
import { counted } from "../wording.ts";
import { Prose } from "./Prose.tsx";

export interface Problem extends Diagnostic {
  /** Absent if it concerns the whole text. */
  readonly line?: number;
  readonly hint?: string;
}

interface Props {
  readonly label: string;
  readonly view: EditorView;
  readonly problems: readonly Problem[];
}

const mostShown = 50;

/** What the editor underlines, as a list that needs no mouse. */
export function Problems({ label, view, problems }: Props): JSX.Element | null {
  const reveal = ({ from, to }: Problem): void => {
    const { length } = view.state.doc;
    view.dispatch({ selection: { anchor: Math.min(from, length), head: Math.min(to, length) }, scrollIntoView: true });
    view.focus();
  };
  if (problems.length === 0) return null;
  return (
    <ul class="problems" aria-label={label}>
      {problems.slice(0, mostShown).map((problem) => (
        <li key={`${problem.from} ${problem.message}`} class={problem.severity}>
          <button type="button" class="place" onClick={() => reveal(problem)}>
            {problem.line === undefined ? problem.severity : `Line ${problem.line}`}
          </button>
          <p>
            <Prose text={problem.message} />{" "}
            <span class="muted">
              <Prose text={problem.hint ?? ""} />
            </span>
          </p>
          {problem.actions?.map(({ name, apply }) => (
            <button key={name} type="button" class="button small" onClick={() => apply(view, problem.from, problem.to)}>
              {name}
            </button>
          ))}
        </li>
      ))}
      {problems.length > mostShown && <li>And {counted(problems.length - mostShown, "more", "more")}.</li>}
    </ul>
  );
}
