import { grouped } from "../wording.ts";
import { frameDocument } from "./frame.ts";
import runnerAddress from "./inside/runner.ts?worker&url";
import { limits, type Report } from "./protocol.ts";

export interface Line {
  readonly type: "log" | "error" | "note";
  readonly text: string;
}

/** A slow machine's time to start the worker is not the program's. */
const secondsToStart = 60;

async function loadRunner(): Promise<string> {
  const response = await fetch(runnerAddress);
  if (!response.ok) throw new Error("A part of the playground could not be loaded.");
  return response.text();
}

/** Without `allow-same-origin`, the frame has an origin of its own, and none of the page's storage. */
function newFrame(): HTMLIFrameElement {
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-scripts");
  frame.hidden = true;
  frame.srcdoc = frameDocument;
  return frame;
}

const cutShort = (text: string): string =>
  text.length > limits.lineLength ? `${text.slice(0, limits.lineLength)}…` : text;

/** Runs compiled code until it ends, passes a limit or is aborted. Gives the line that says which it was. */
export async function runInSandbox(script: string, print: (line: Line) => void, abort: AbortSignal): Promise<Line> {
  const runner = await loadRunner();
  const frame = newFrame();
  // One for the worker, and one for the frame.
  const channels = [new MessageChannel(), new MessageChannel()];
  let timer: ReturnType<typeof setTimeout> | undefined;
  let hasStarted = false;
  let count = 0;

  return new Promise((resolve) => {
    const end = (type: Line["type"], text: string): void => {
      clearTimeout(timer);
      for (const { port1 } of channels) port1.close();
      // This also ends the frame's worker.
      frame.remove();
      resolve({ type, text });
    };
    const endAfter = (seconds: number, text: string): void => {
      clearTimeout(timer);
      timer = setTimeout(end, seconds * 1000, "error", text);
    };
    // A program can take over its worker, so the limits are held here too.
    const receive = ({ data }: MessageEvent<Report | undefined>): void => {
      if (!hasStarted && data?.type === "started") {
        hasStarted = true;
        endAfter(limits.seconds, `Stopped: it ran for more than ${limits.seconds} seconds.`);
      } else if (!hasStarted) end("error", `The sandbox did not start: ${data?.text}`);
      else if (data?.type === "done") end("note", "Finished.");
      else if (++count > limits.lines) end("error", `Stopped: it printed more than ${grouped(limits.lines)} lines.`);
      else if (typeof data?.text === "string")
        print({ type: data.type === "error" ? "error" : "log", text: cutShort(data.text) });
    };
    for (const { port1 } of channels) port1.onmessage = receive;
    const ports = channels.map(({ port2 }) => port2);
    frame.onload = () => frame.contentWindow?.postMessage(script + runner, "*", ports);
    endAfter(secondsToStart, "Stopped: the sandbox did not start.");
    abort.onabort = () => end("note", "Stopped.");
    if (abort.aborted) end("note", "Stopped.");
    else document.body.append(frame);
  });
}
