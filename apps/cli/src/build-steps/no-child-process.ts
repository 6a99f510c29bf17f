// Takes the place of node:child_process in the bundle. Commander loads that, and the network's modules with it, for
// subcommands that are programs of their own. Fixity has none.

export function spawn(): never {
  throw new Error("The command line is bundled without child_process");
}
