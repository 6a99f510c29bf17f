import { signal } from "@preact/signals";
import { Background } from "../background.ts";
import { notice } from "../state.ts";
import { messageOf } from "../wording.ts";
import type { Frame, Simulation } from "./protocol.ts";

export const lastStep = 1_000_000;
/** After a longer gap between frames, as in a hidden tab, the world does not catch up. */
const longestGap = 0.1;

const simulation = new Background<Simulation>(
  () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
);

export const frame = signal<Frame>();
export const activity = signal<"playing" | "seeking" | "paused">("paused");

/** Each command ends the one before it. */
let command = 0;

/** Shows frames until `nextTarget` gives no step. */
async function drive(doing: typeof activity.value, nextTarget: () => Promise<number | undefined>): Promise<void> {
  const own = ++command;
  activity.value = doing;
  try {
    for (;;) {
      const target = await nextTarget();
      if (target === undefined || own !== command) break;
      const reached = await simulation.call((api) => api.approach(target));
      if (own !== command) break;
      frame.value = reached;
    }
  } catch (error) {
    notice.value = { text: `The simulation failed: ${messageOf(error)}`, isError: true };
  }
  if (own === command) activity.value = "paused";
}

export function play(): void {
  let position = frame.value?.step ?? 0;
  let before: number | undefined;
  drive("playing", async () => {
    const now = await new Promise(requestAnimationFrame);
    position += Math.min((now - (before ?? now)) / 1000, longestGap) * (frame.value?.stepsPerSecond ?? 0);
    before = now;
    return position > lastStep ? undefined : Math.floor(position);
  });
}

export function goTo(step: number): void {
  const target = Math.min(Math.max(step, 0), lastStep);
  drive("seeking", async () => (frame.value?.step === target ? undefined : target));
}

export function pause(): void {
  command++;
  activity.value = "paused";
}
