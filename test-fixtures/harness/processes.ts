import { spawn } from "node:child_process";
import { type Driver, decodeAnswer, encodeVector } from "@fixity/conformance";

export interface Finished {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export function run(
  command: string,
  args: readonly string[],
  options: { cwd?: string; input?: string; env?: object } = {},
) {
  return new Promise<Finished>((resolve, reject) => {
    const shell = process.platform === "win32" && ["mvn", "gradle"].includes(command);
    const child = spawn(command, args, { cwd: options.cwd, env: { ...process.env, ...options.env }, shell });
    const output = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].setEncoding("utf8").on("data", (chunk) => {
        output[stream] += chunk;
      });
    }
    child.on("error", reject).on("close", (status) => resolve({ status, ...output }));
    // A child that stops early closes its input; its status tells why.
    child.stdin.on("error", () => {}).end(options.input ?? "");
  });
}

/** The output of a command that must succeed. */
export async function outputOf(...call: Parameters<typeof run>): Promise<string> {
  const { status, stdout, stderr } = await run(...call);
  if (status !== 0) throw new Error(`${call[0]} ended with ${status}:\n${stdout.slice(-6000)}\n${stderr.slice(-6000)}`);
  return stdout;
}

/** What the drivers of checks by index can answer. */
export const indexedFeatures = ["arithmetic", "toString", "tuples", "messages"] as const;

/** A driver for a program that answers each line of its input with a line. */
export function processDriver(command: string, args: readonly string[]): Driver {
  return async (vectors) => {
    const answers = await outputOf(command, args, { input: `${vectors.map(encodeVector).join("\n")}\n` });
    return answers.split(/\r?\n/).slice(0, -1).map(decodeAnswer);
  };
}
