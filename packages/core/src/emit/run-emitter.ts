import * as z from "zod/mini";
import { type Diagnostic, errorAt, hasErrors, identityOf } from "../diagnostics/diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import type { Module } from "../model/model.ts";
import type {
  BuildRefusal,
  BuildSetup,
  EmitContext,
  EmitResult,
  EmitSettings,
  Emitter,
  GeneratedFile,
} from "./emitter.ts";
import { checkDeviceNames, findPathProblem } from "./file-names.ts";

const noOptions = z.strictObject({});

const spanSchema = z.object({ line: z.number(), column: z.number(), offset: z.number(), length: z.number() });

const diagnosticSchema = z.object({
  code: z.string(),
  severity: z.enum(["error", "warning"]),
  message: z.string(),
  file: z.string(),
  span: z.optional(spanSchema),
  hint: z.optional(z.string()),
});

const diagnosticsSchema = z.array(diagnosticSchema);

const fileSchema = z.object({ path: z.string(), text: z.string() });

const resultSchema = z.object({ files: z.array(fileSchema), diagnostics: z.optional(diagnosticsSchema) });

const otherNames = z.optional(z.array(z.string()));

const buildSchema = z.union([
  z.strictObject({ refusal: z.string() }),
  z.strictObject({
    buildFile: fileSchema,
    otherNames,
    companions: z.optional(z.array(z.extend(fileSchema, { otherNames }))),
  }),
]);

type Build = BuildSetup | BuildRefusal;

export interface RunOptions extends Partial<EmitSettings> {
  /** Takes the place of what the config's `targets` gives this emitter. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** The build tools to set up. Those that the emitter does not have are passed over. */
  readonly buildTools?: readonly string[];
}

export interface RunResult extends Required<EmitResult> {
  /** By tool. Absent if none was set up. */
  readonly builds?: ReadonlyMap<string, BuildSetup | BuildRefusal>;
}

/** Generates a module's files in memory. Whatever goes wrong in the emitter comes back as a diagnostic, with no files. */
export function runEmitter(emitter: Emitter, module: Module, run: RunOptions = {}): RunResult {
  const { context, diagnostics: ofNames } = prepare(emitter, module, run);
  if (context === undefined) return { files: [], diagnostics: ofNames };

  const failed = (reason: string): RunResult => ({ files: [], diagnostics: [faultOf(emitter, module, reason)] });
  let result: EmitResult;
  const builds = new Map<string, Build>();
  try {
    result = emitter.emit(module, context);
    for (const [name, tool] of Object.entries(emitter.buildTools ?? {})) {
      if (run.buildTools?.includes(name)) builds.set(name, tool.setUp(module, context));
    }
  } catch (error) {
    return failed(describeThrow(error));
  }

  for (const each of [result, ...builds.values()]) ignoreRejection(each);
  const shape = resultSchema.safeParse(result);
  if (!shape.success) {
    const part = ["result", ...(shape.error.issues[0]?.path ?? [])].join(".");
    return failed(
      `must return \`{ files: [{ path, text }], diagnostics }\` at once, but \`${part}\` does not fit that.`,
    );
  }
  const { files } = result;
  const paths = files.map(({ path }) => path);
  const diagnostics = joined(ofNames, [...(result.diagnostics ?? []), ...checkDeviceNames(module, paths)]);
  if (hasErrors(diagnostics)) return { files: [], diagnostics };
  const buildProblems = Array.from(builds, ([tool, build]) => findBuildProblem(tool, build, files));
  const problem = findPathProblem(files) ?? buildProblems.find((each) => each !== undefined);
  if (problem !== undefined) return failed(problem);
  return builds.size === 0 ? { files, diagnostics } : { files, diagnostics, builds };
}

/** Checks an emitter's options and runs its `checkNames`, but generates nothing. So the module may be an outline. */
export function runNameCheck(emitter: Emitter, module: Module, run: RunOptions = {}): readonly Diagnostic[] {
  return joined(prepare(emitter, module, run).diagnostics, checkDeviceNames(module, []));
}

interface Preparation {
  /** Absent after an error. */
  readonly context?: EmitContext<unknown>;
  readonly diagnostics: readonly Diagnostic[];
}

function prepare(emitter: Emitter, module: Module, run: RunOptions): Preparation {
  const failed = (reason: string): Preparation => ({ diagnostics: [faultOf(emitter, module, reason)] });
  try {
    const target = run.options === undefined ? module.targets.get(emitter.name) : undefined;
    const options = z.safeParse(emitter.options ?? noOptions, run.options ?? target?.options ?? {});
    if (!options.success) {
      const locate = target?.locate ?? (() => ({ file: module.locations.name.file }));
      return { diagnostics: options.error.issues.flatMap((issue) => explainOption(emitter, issue, locate)) };
    }
    const context = { options: options.data, tests: run.tests ?? true, spaces: run.spaces };
    const diagnostics = emitter.checkNames === undefined ? [] : emitter.checkNames(module, context);
    ignoreRejection(diagnostics);
    if (!diagnosticsSchema.safeParse(diagnostics).success) {
      return failed("must return a list of diagnostics from `checkNames`, at once.");
    }
    if (hasErrors(diagnostics)) return { diagnostics: joined(diagnostics, checkDeviceNames(module, [])) };
    return { context, diagnostics };
  } catch (error) {
    return failed(describeThrow(error));
  }
}

/** An emitter may repeat its name check in `emit`, for those who call that directly. */
function joined(earlier: readonly Diagnostic[], later: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = (diagnostic: Diagnostic): string => `${identityOf(diagnostic)} ${diagnostic.message}`;
  const known = new Set(earlier.map(keyOf));
  return [...earlier, ...later.filter((diagnostic) => !known.has(keyOf(diagnostic)))];
}

function faultOf(emitter: Emitter, module: Module, reason: string): Diagnostic {
  const message = `The emitter ${quote(emitter.name)} ${reason}`;
  return errorAt({ file: module.locations.name.file }, "emitter-failed", message);
}

const describeThrow = (error: unknown): string => `threw: ${error instanceof Error ? error.message : error}`;

/** A promise is refused, and must not also end the process when it rejects. */
function ignoreRejection(result: unknown): void {
  if (result instanceof Promise) result.catch(() => undefined);
}

function findBuildProblem(tool: string, build: Build, generated: readonly GeneratedFile[]): string | undefined {
  if (!buildSchema.safeParse(build).success) {
    return `must return \`{ buildFile: { path, text }, otherNames, companions }\` or \`{ refusal }\` for ${quote(tool)}.`;
  }
  if ("refusal" in build) return undefined;
  const files = [build.buildFile, ...(build.companions ?? [])];
  // Anywhere else, clearing a generated folder could remove them.
  const nested = [...files.map(({ path }) => path), ...(build.otherNames ?? [])].find((path) => path.includes("/"));
  if (nested !== undefined) return `gave the build file ${quote(nested)}, which is not in the module's own folder.`;
  return findPathProblem([...generated, ...files]);
}

function explainOption(
  emitter: Emitter,
  issue: z.core.$ZodIssue,
  locate: (path: readonly PropertyKey[]) => Pick<Diagnostic, "file">,
): Diagnostic[] {
  const target = `The target ${quote(emitter.name)}`;
  const nameOf = (path: readonly PropertyKey[]): string => quote(path.map(String).join("."));
  if (issue.code === "unrecognized_keys") {
    const paths = issue.keys.map((key) => [...issue.path, key]);
    return paths.map((path) => errorAt(locate(path), "bad-option", `${target} has no option ${nameOf(path)}.`));
  }
  let reason = issue.message;
  if (issue.code === "invalid_type") reason = `it needs a value of type ${issue.expected}`;
  if (issue.code === "invalid_value")
    reason = `it needs one of ${issue.values.map((value) => quote(String(value))).join(", ")}`;
  return [
    errorAt(locate(issue.path), "bad-option", `${target} cannot use its option ${nameOf(issue.path)}: ${reason}.`),
  ];
}
