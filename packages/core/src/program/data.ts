/** The contents of a table for the run-time library. A `choice` is an entry of one of its enums. */
export type Data =
  | string
  | number
  | boolean
  | readonly string[]
  | readonly number[]
  | { readonly enumName: string; readonly choice: string };

/** An instance of a run-time class. */
export interface DataRecord {
  readonly runtimeClass: string;
  /** A field that is `undefined` has its default, and is left out. */
  readonly fields: Readonly<Record<string, Data | undefined>>;
  /** How many of the first fields explain themselves, and need no label where a language can do without. */
  readonly unlabelled: number;
}

export function record(runtimeClass: string, fields: DataRecord["fields"], unlabelled = 0): DataRecord {
  return { runtimeClass, fields, unlabelled };
}
