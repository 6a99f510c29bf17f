import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { openExample } from "../config/editor.ts";
import { exampleWithId } from "../examples.ts";
import { prefersStillness } from "../page/media.ts";
import { grouped } from "../wording.ts";
import { draw } from "./draw.ts";
import { kotlinResult } from "./kotlin-result.ts";
import { activity, frame, goTo, lastStep, pause, play } from "./player.ts";

function Canvas(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => frame.subscribe((shown) => shown && canvas.current && draw(canvas.current, shown)), []);
  return <canvas ref={canvas} role="img" aria-label="Discs that fall and bounce in a box. One hangs from a spring." />;
}

function Readout(): JSX.Element {
  const { step = 0, hash } = frame.value ?? {};
  return (
    <dl class="readout">
      <div>
        <dt>Step</dt>
        <dd>{grouped(step)}</dd>
      </div>
      <div>
        <dt>State hash</dt>
        <dd>{hash ?? "…"}</dd>
      </div>
    </dl>
  );
}

function Controls(): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const submit = (event: Event): void => {
    event.preventDefault();
    if (field.current !== null) goTo(field.current.valueAsNumber);
  };
  const isPaused = activity.value === "paused";
  return (
    <form class="controls" onSubmit={submit}>
      <button type="button" class="button steady" onClick={isPaused ? play : pause}>
        {isPaused ? "Play" : "Pause"}
      </button>
      <button type="button" class="button" aria-label="+1 step" onClick={() => goTo((frame.value?.step ?? 0) + 1)}>
        +1
      </button>
      <input ref={field} type="number" aria-label="Step to go to" placeholder="Step" min={0} max={lastStep} required />
      <button type="submit" class="button">
        Go
      </button>
    </form>
  );
}

function Comparison(): JSX.Element {
  const hash = frame.value?.step === kotlinResult.step ? frame.value.hash : undefined;
  const isSame = hash === kotlinResult.hash;
  return (
    <div class="comparison">
      <h3>The hash at step {grouped(kotlinResult.step)}</h3>
      <dl>
        <dt>Kotlin on the JVM, recorded</dt>
        <dd>{kotlinResult.hash}</dd>
        <dt>TypeScript, in this browser</dt>
        <dd>{hash ?? "?"}</dd>
      </dl>
      <button type="button" class="button primary" onClick={() => goTo(kotlinResult.step)}>
        Run there and compare
      </button>
      <p role="status" aria-label="Comparison" class={hash === undefined ? "" : `status ${isSame ? "good" : "error"}`}>
        {hash !== undefined && (isSame ? "The same hash as Kotlin" : "Not the same as Kotlin. Please report this.")}
      </p>
    </div>
  );
}

export function SimulationPane(): JSX.Element {
  useEffect(() => {
    if (prefersStillness.value) goTo(frame.value?.step ?? 0);
    else play();
    return pause;
  }, []);
  const example = exampleWithId("rigid-bodies");
  return (
    <div class="sheet simulation">
      <div class="intro">
        <h2>The same bits on every machine</h2>
        <p>
          These discs are written once in Kotlin and once in TypeScript, with no float in their step. A Kotlin server
          and this page would never drift apart. They use the units of{" "}
          <button type="button" class="claim" onClick={() => example && openExample(example)}>
            the rigid-body config
          </button>
          , whatever is in the editor.
        </p>
      </div>
      <Canvas />
      <div class="instruments">
        <Readout />
        <Controls />
        <Comparison />
      </div>
    </div>
  );
}
