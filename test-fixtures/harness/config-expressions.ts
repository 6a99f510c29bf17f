import { type Dimension, type Factor, loadConfigObject } from "@fixity/core";

export type ConfigReading = { readonly size: Factor; readonly dimension: Dimension } | { readonly problem: string };

/** What a config makes of a unit expression, as the definition of a unit. */
export function readInConfig(equals: string): ConfigReading {
  const quantities = [{ className: "Probe", floatType: "Double", units: [{ name: "Probe", equals }] }];
  const { modules, diagnostics } = loadConfigObject({ moduleName: "probe", packageName: "probe", quantities });
  const kind = modules[0]?.kinds[0];
  if (kind === undefined) return { problem: diagnostics.map(({ message }) => message).join("\n") };
  return { size: kind.baseUnit.size, dimension: kind.dimension };
}
