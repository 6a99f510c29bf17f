import { sep } from "node:path";
import { Failure } from "../failure.ts";
import { displayPath } from "../report/wording.ts";
import { reasonOf } from "../system-errors.ts";

/** `join` for a path that is plain already, with `/` between its parts. Normalizing thousands of those is slow. */
export function pathIn(folder: string, path: string): string {
  if (path === ".") return folder;
  return sep === "/" ? `${folder}/${path}` : `${folder}${sep}${path.replaceAll("/", sep)}`;
}

export function unwritable(action: string, path: string, reason: string, hint?: string): Failure {
  const message = `Cannot ${action} ${displayPath(path)}: ${reason}.`;
  return new Failure({ code: "unwritable-output", file: path, message, hint });
}

/** Turns the system's error into one that says what could not be done, and to which absolute path. */
export function onDisk<Result>(action: string, path: string, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw error instanceof Failure ? error : unwritable(action, path, reasonOf(error));
  }
}
