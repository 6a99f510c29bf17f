export const exitCodes = { done: 0, usage: 1, unreadable: 2, invalid: 3, unwritable: 4, outdated: 5 } as const;

export type ExitCode = (typeof exitCodes)[keyof typeof exitCodes];

/** What can go wrong outside a config's text. Like core's diagnostic codes, these are stable. */
const exitCodeOf = {
  usage: exitCodes.usage,
  "bad-target": exitCodes.usage,
  "unknown-kind": exitCodes.usage,
  "unknown-constant": exitCodes.usage,
  "unreadable-config": exitCodes.unreadable,
  "foreign-file": exitCodes.unwritable,
  "unwritable-output": exitCodes.unwritable,
} as const;

export interface Problem {
  readonly code: keyof typeof exitCodeOf;
  readonly message: string;
  readonly file?: string;
  readonly hint?: string;
}

/** Ends the run with messages for the user, and no stack trace. */
export class Failure extends Error {
  readonly exitCode: ExitCode;
  readonly problems: readonly Problem[];

  constructor(first: Problem, others: readonly Problem[] = []) {
    super(first.message);
    this.exitCode = exitCodeOf[first.code];
    this.problems = [first, ...others];
  }
}

export function failIfAny([first, ...others]: readonly Problem[]): void {
  if (first !== undefined) throw new Failure(first, others);
}
