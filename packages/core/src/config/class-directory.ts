import { type Diagnostic, errorAt, type Location } from "../diagnostics/diagnostic.ts";
import { quote, suggest } from "../diagnostics/wording.ts";
import { type ClassEntry, writtenName } from "./entries.ts";
import { deservesHint } from "./hint-budget.ts";

/** What a mention of a class needs it to be. */
export interface Wanted {
  /** Completes "must name…". */
  readonly description: string;
  /** What it may name besides a class. */
  readonly builtIns?: readonly string[];
  accepts(entry: ClassEntry): boolean;
}

function describe(entry: ClassEntry): string {
  if (entry.category === "point" && entry.isLevel) return "a level";
  if (!("kind" in entry)) return `in \`${entry.category}s\``;
  if (entry.kind === undefined) return "of another kind";
  if (entry.kind.isLogarithmic) return "a gain";
  const isInSection = entry.kind.section !== undefined && entry.place.child("kind") === undefined;
  return isInSection ? `in ${quote(entry.kind.section)}` : `of the kind ${quote(entry.kind.id)}`;
}

/** Finds the classes that other parts of a config mention, and reports the mentions that lead nowhere. */
export class ClassDirectory {
  readonly entries: readonly ClassEntry[];
  readonly #byName: ReadonlyMap<string | undefined, ClassEntry>;
  readonly #diagnostics: Diagnostic[];

  constructor(entries: readonly ClassEntry[], diagnostics: Diagnostic[]) {
    this.entries = entries;
    this.#byName = new Map(entries.toReversed().map((entry) => [writtenName(entry), entry]));
    this.#diagnostics = diagnostics;
  }

  find(name: string): ClassEntry | undefined {
    return this.#byName.get(name);
  }

  has(name: string): boolean {
    return this.#byName.has(name);
  }

  /** Whether `name` leads to what is `wanted`. `subject` is what mentions it. */
  check(name: string, wanted: Wanted, subject: string, location: Location): boolean {
    const entry = this.#byName.get(name);
    if (entry !== undefined && wanted.accepts(entry)) return true;
    const hint = deservesHint(this.#diagnostics) ? this.#suggest(name, wanted) : undefined;
    this.#diagnostics.push(
      entry === undefined
        ? errorAt(location, "missing-class", `There is no class named ${quote(name)}.`, hint)
        : errorAt(
            location,
            "wrong-kind",
            `${subject} must name ${wanted.description}, but ${quote(name)} is ${describe(entry)}.`,
            hint,
          ),
    );
    return false;
  }

  #suggest(name: string, { accepts, builtIns = [], description }: Wanted): string {
    const candidates = this.entries.filter(accepts).flatMap((each) => writtenName(each) ?? []);
    return suggest(name, [...candidates, ...builtIns]) ?? `Add ${description}.`;
  }
}
