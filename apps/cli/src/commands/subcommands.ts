import type { FixityCommand } from "./command.ts";

export interface Subcommand {
  readonly name: string;
  /** One sentence for the help. */
  readonly summary: string;
  /** A run evaluates only its own command. */
  load(): Promise<FixityCommand>;
}

export const subcommands: readonly Subcommand[] = [
  {
    name: "init",
    summary: "Writes a commented config to start from.",
    load: async () => (await import("./init.ts")).initCommand,
  },
  {
    name: "explain",
    summary: "Shows each class's storage, range, step and operators.",
    load: async () => (await import("./explain.ts")).explainCommand,
  },
  {
    name: "units",
    summary: "Lists the kinds of quantity, or one kind's units and relations.",
    load: async () => (await import("./units.ts")).unitsCommand,
  },
  {
    name: "constants",
    summary: "Lists the physical constants that a config can name.",
    load: async () => (await import("./constants.ts")).constantsCommand,
  },
  {
    name: "schema",
    summary: "Prints the JSON Schema of configs, for editors.",
    load: async () => (await import("./schema.ts")).schemaCommand,
  },
];
