import { setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import { useEffect, useState } from "preact/hooks";
import type { Problem } from "../editor/Problems.tsx";
import { proseElement } from "../editor/Prose.tsx";
import { messageOf } from "../wording.ts";
import { compiler } from "./compiler-client.ts";
import type { Project } from "./protocol.ts";

const typingPause = 250;
/** Long, since the compiler is slow to load. It only ends a check that would never finish. */
const patience = 30_000;

async function problemsOf(project: Project): Promise<Problem[] | undefined> {
  try {
    const errors = await compiler.latest(patience, (api) => api.check(project));
    return errors?.map(({ detail, ...error }) => ({
      ...error,
      severity: "error",
      renderMessage: () => proseElement(`${error.message} ${detail}`),
    }));
  } catch (error) {
    return [{ from: 0, to: 0, severity: "warning", message: `The compiler failed: ${messageOf(error)}` }];
  }
}

interface TypeCheck {
  readonly problems: readonly Problem[];
  readonly isChecking: boolean;
}

/** Checks the program after each edit of it or of the config, and underlines its errors. */
export function useTypeCheck(view: EditorView, project: Project | undefined): TypeCheck {
  const [last, setLast] = useState<{ view: EditorView; project: Project; problems: readonly Problem[] }>();
  useEffect(() => {
    let isCurrent = true;
    const check = async (): Promise<void> => {
      const problems = project && (await problemsOf(project));
      if (!isCurrent || problems === undefined || project?.program !== view.state.doc.toString()) return;
      view.dispatch(setDiagnostics(view.state, problems));
      setLast({ view, project, problems });
    };
    const timer = setTimeout(check, typingPause);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [view, project]);
  return { problems: last?.view === view ? last.problems : [], isChecking: last?.project !== project || !project };
}
