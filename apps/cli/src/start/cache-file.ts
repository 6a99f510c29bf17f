import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, isAbsolute, join } from "node:path";

// Bytecode is code, so it is read only from a file that just this user, or the program's owner, could have written.

/** Absent on Windows, where the permissions of the program's folder and of the user's profile guard the file. */
const user = process.geteuid?.();

const isOurs = ({ uid }: Stats): boolean => user === undefined || uid === user;
const isGuarded = ({ mode }: Stats): boolean => user === undefined || (mode & 0o022) === 0;

const placeBeside = (program: string): string => join(dirname(program), "run.bytecode");

/** For a program that the user cannot write beside. Two that get the same name only replace each other's bytecode. */
function placeInUserCache(program: string): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const inHome = HOME && join(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache");
  const cache = [XDG_CACHE_HOME, LOCALAPPDATA, inHome].find((path) => path && isAbsolute(path));
  return cache ? join(cache, "fixity", `run${dirname(program).replace(/\W+/g, "-").slice(-200)}.bytecode`) : undefined;
}

type Reader<Content> = (descriptor: number, size: number) => Content | undefined;

/** What `read` makes of the first file that is stored for a program, can be trusted, and is of use to it. */
export function readCacheFile<Content>(program: string, read: Reader<Content>): Content | undefined {
  const beside = readIf(placeBeside(program), (file) => isOurs(file) || file.uid === statSync(program).uid, read);
  if (beside !== undefined) return beside;
  const place = placeInUserCache(program);
  return place === undefined
    ? undefined
    : readIf(place, (file) => isOurs(file) && isPrivateFolder(dirname(place)), read);
}

function readIf<Content>(
  path: string,
  isTrusted: (file: Stats) => boolean,
  read: Reader<Content>,
): Content | undefined {
  return attempt(() => {
    // Opening a pipe would never end. The checks are on the open file, which cannot be swapped after them.
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOFOLLOW);
    try {
      const file = fstatSync(descriptor);
      return file.isFile() && isGuarded(file) && isTrusted(file) ? read(descriptor, file.size) : undefined;
    } finally {
      closeSync(descriptor);
    }
  });
}

function isPrivateFolder(path: string): boolean {
  const folder = lstatSync(path);
  return folder.isDirectory() && isOurs(folder) && isGuarded(folder);
}

/** Stores a file for a program in the first place that takes it, or nowhere. */
export function writeCacheFile(program: string, content: () => Buffer): void {
  if (attempt(() => isOurs(statSync(dirname(program))) && replace(placeBeside(program), content))) return;
  const place = placeInUserCache(program);
  if (place !== undefined) attempt(() => prepare(dirname(place)) && replace(place, content));
}

/** Under `sudo` the home may be another user's, who must not be left with a folder of root's. */
function prepare(folder: string): boolean {
  let nearest = folder;
  while (!existsSync(nearest) && nearest !== dirname(nearest)) nearest = dirname(nearest);
  if (!isOurs(statSync(nearest))) return false;
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return isPrivateFolder(folder);
}

function replace(path: string, content: () => Buffer): true {
  const temporary = join(dirname(path), `${process.pid}.bytecode`);
  try {
    const descriptor = openSync(temporary, "wx", 0o644);
    try {
      writeFileSync(descriptor, content());
    } finally {
      closeSync(descriptor);
    }
    // A rename would not replace a folder.
    if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) rmSync(path, { recursive: true });
    renameSync(temporary, path);
    return true;
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** A run can always do without the cache, so no full disk or read-only folder may fail it. */
function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
