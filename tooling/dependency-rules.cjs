// The arrows of docs/architecture.md.
const core = "^packages/core/src/";
// Code that is printed, and does not run in Fixity.
const runtime = "/src/runtime/";

/** A folder of core may import only itself and these. */
const layers = {
  numeric: [],
  diagnostics: [],
  syntax: ["diagnostics"],
  catalog: ["numeric"],
  plan: ["numeric"],
  config: ["numeric", "diagnostics", "syntax", "catalog", "plan"],
  model: ["numeric", "diagnostics", "catalog", "plan", "config"],
  program: ["numeric", "catalog", "plan", "config", "model"],
  lower: ["numeric", "plan", "model", "program"],
  emit: ["numeric", "diagnostics", "catalog", "plan", "model", "program"],
  deprecated: ["numeric", "plan", "model", "program"],
};

const rule = (name, from, to) => ({ name, severity: "error", from, to });

module.exports = {
  forbidden: [
    ...Object.entries(layers).map(([layer, allowed]) =>
      rule(
        `core-${layer}-layer`,
        { path: `${core}${layer}/` },
        { path: core, pathNot: `${core}(${[layer, ...allowed].join("|")})/` },
      ),
    ),
    rule("packages-run-in-a-browser", { path: "^packages/", pathNot: runtime }, { dependencyTypes: ["core"] }),
    rule("core-stands-alone", { path: core }, { path: "^(packages/(?!core/)|apps/)" }),
    rule(
      "only-core-entry-point",
      { path: "^packages/([^/]+)/" },
      { path: "^(packages|apps)/", pathNot: "^packages/($1/|core/dist/(index|emit|internal)\\.)" },
    ),
    rule(
      "cli-uses-entry-points",
      { path: "^apps/" },
      { path: "^packages/", pathNot: "^packages/[^/]+/dist/(index|emit|internal)\\." },
    ),
    rule(
      "playground-uses-public-entry-points",
      { path: "^apps/playground/" },
      { path: "^(packages/core/dist/internal\\.|apps/cli/src/)" },
    ),
    rule("playground-runs-in-a-browser", { path: "^apps/playground/" }, { dependencyTypes: ["core"] }),
    rule("no-cycles", { pathNot: runtime }, { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } }),
    rule("no-unresolved", {}, { couldNotResolve: true }),
  ],
  options: {
    // An example imports code that is generated, as is all in .work.
    doNotFollow: { path: "node_modules|/dist/|/\\.work/|^examples/" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "default"] },
  },
};
