export type Importer = (url: string) => Promise<unknown>;

/** What the program needs from the script that loads it. */
export interface Host {
  /** The program is loaded as a script, which cannot import by itself. */
  readonly importModule: Importer;
  /** Tells which of the built-in targets a run has written. */
  noteTargets(names: readonly string[]): void;
}
