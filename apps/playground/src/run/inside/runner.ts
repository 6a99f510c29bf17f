// The script of the sandbox's worker. The compiled files are put before it, as `compiledModules`.
import { limits, programPath, type Report } from "../protocol.ts";
import { type Modules, runModule } from "./modules.ts";
import { show } from "./show.ts";

declare const compiledModules: Modules;

self.onmessage = async ({ ports: [port] }) => {
  let count = 0;
  // One more than the page shows tells it that a limit was passed. Any more would only flood it.
  const report = (type: Report["type"], values: readonly unknown[]): void => {
    if (count++ > limits.lines) return;
    const text = values.map((value) => show(value)).join(" ");
    port?.postMessage({ type, text: text.slice(0, limits.lineLength + 1) });
  };
  const log = (...values: unknown[]): void => report("log", values);
  const error = (...values: unknown[]): void => report("error", values);
  Object.assign(console, { log, info: log, warn: error, error });
  self.onunhandledrejection = ({ reason }) => error("Uncaught", reason);

  port?.postMessage({ type: "started" });
  await runModule(compiledModules, programPath).catch((reason: unknown) => error("Uncaught", reason));
  // Two turns, since a promise that nobody awaits is reported in the one after it failed.
  setTimeout(() => setTimeout(() => port?.postMessage({ type: "done" })));
};
