import type { FunctionComponent, JSX } from "preact";
import { ConfigPane } from "../config/ConfigPane.tsx";
import { errorCount } from "../config/problems.ts";
import { FilesPane } from "../files/FilesPane.tsx";
import { RangesPane } from "../pictures/RangesPane.tsx";
import { RelationsPane } from "../pictures/RelationsPane.tsx";
import { RunPane } from "../run/RunPane.tsx";
import { SimulationPane } from "../simulation/SimulationPane.tsx";
import { type PaneId, pane } from "../state.ts";
import { Header } from "./Header.tsx";
import { isNarrow } from "./media.ts";
import { NoticeBar } from "./NoticeBar.tsx";

const panes: Record<PaneId, { readonly title: string; readonly view: FunctionComponent }> = {
  config: { title: "Config", view: ConfigPane },
  files: { title: "Code", view: FilesPane },
  run: { title: "Run", view: RunPane },
  ranges: { title: "Ranges", view: RangesPane },
  relations: { title: "Relations", view: RelationsPane },
  simulation: { title: "Simulation", view: SimulationPane },
};

function Tabs({ ids, shown }: { readonly ids: readonly PaneId[]; readonly shown: PaneId }): JSX.Element {
  const show = (id: PaneId): void => {
    pane.value = id;
    document.getElementById(`tab-${id}`)?.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const index = ids.indexOf(shown);
    const moves: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
    const move = moves[event.key];
    if (move === undefined || event.altKey) return;
    event.preventDefault();
    show(ids.at(move % ids.length) ?? shown);
  };
  return (
    <div class="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {ids.map((id) => (
        <button
          key={id}
          type="button"
          role="tab"
          id={`tab-${id}`}
          class={id === "config" && errorCount.value > 0 ? "flagged" : undefined}
          aria-selected={id === shown}
          aria-controls="pane"
          tabIndex={id === shown ? 0 : -1}
          onClick={() => show(id)}
        >
          {panes[id].title}
        </button>
      ))}
    </div>
  );
}

export function App(): JSX.Element {
  const ids = (Object.keys(panes) as PaneId[]).filter((id) => isNarrow.value || id !== "config");
  const shown = ids.includes(pane.value) ? pane.value : "files";
  const Pane = panes[shown].view;
  return (
    <>
      <Header />
      <NoticeBar />
      <main>
        {!isNarrow.value && (
          <section class="card column" aria-label="Your config">
            <h2 class="tabs">Config</h2>
            <ConfigPane />
          </section>
        )}
        <section class="card column" aria-label="What it gives">
          <Tabs ids={ids} shown={shown} />
          <div class="column" id="pane" role="tabpanel" aria-labelledby={`tab-${shown}`}>
            <Pane />
          </div>
        </section>
      </main>
      <footer class="wide-only">
        Everything here runs in your browser, on the same code as the command line. <a href="./licence.txt">Licence</a>{" "}
        · <a href="./third-party-notices.txt">Libraries</a>
      </footer>
    </>
  );
}
