import { writeSync } from "node:fs";
import { exitCodes } from "../failure.ts";
import { reasonOf, systemCodeOf } from "../system-errors.ts";

type StreamName = "stdout" | "stderr";

const streamsInUse = new Set<StreamName>();

/** Writes straight to the descriptor where it can, since setting up Node's stream takes milliseconds. */
export function print(name: StreamName, text: string): void {
  // A console on Windows takes UTF-8 only through the stream.
  const isDirect = process.platform !== "win32" && !streamsInUse.has(name);
  const rest = isDirect ? writeDirectly(name, Buffer.from(text)) : text;
  if (rest.length === 0) return;
  if (!streamsInUse.has(name)) process[name].on("error", (error) => handleLoss(name, error));
  streamsInUse.add(name);
  process[name].write(rest);
}

/** Returns what a full pipe could not take, which the stream can wait for. */
function writeDirectly(name: StreamName, bytes: Buffer): Buffer {
  let rest = bytes;
  try {
    while (rest.length > 0) rest = rest.subarray(writeSync(name === "stdout" ? 1 : 2, rest));
  } catch (error) {
    if (systemCodeOf(error) === "EAGAIN") return rest;
    handleLoss(name, error);
  }
  return Buffer.alloc(0);
}

/** A reader that has left, as `head` does, wants no more. Any other loss of the result must not pass for success. */
function handleLoss(name: StreamName, error: unknown): void {
  if (name === "stderr" || systemCodeOf(error) === "EPIPE") return;
  print("stderr", `error: Cannot write to standard output: ${reasonOf(error)}. [unwritable-output]\n`);
  process.exit(exitCodes.unwritable);
}

export function stderrIsTerminal(): boolean {
  return process.stderr.isTTY === true && process.env.TERM !== "dumb";
}

export function stderrHasColour(): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : stderrIsTerminal();
}
