const identifierPattern = /[A-Za-z_]\w*/g;
const commentPattern = /\/\*[\s\S]*?\*\/|\/\/.*/g;

/** The identifiers in some code, leaving out its comments. */
export function identifiersIn(code: string): Set<string> {
  return new Set(code.replace(commentPattern, "").match(identifierPattern));
}

export interface Snippet {
  readonly name: string;
  readonly text: string;
}

/** Helper declarations in a target language, of which a module gets only those that it uses. */
export class SnippetLibrary {
  readonly #snippets = new Map<string, Snippet & { uses?: ReadonlySet<string> }>();

  /**
   * In `source`, a blank line before an unindented one separates declarations.
   * The first group of `namePattern` captures the name of each.
   */
  constructor(source: string, namePattern: RegExp) {
    for (const text of source.trim().split(/\n\n+(?=\S)/)) {
      const name = namePattern.exec(text)?.[1];
      if (name === undefined || this.#snippets.has(name)) throw new Error(`A snippet needs a name of its own: ${text}`);
      this.#snippets.set(name, { name, text });
    }
  }

  get snippets(): Snippet[] {
    return [...this.#snippets.values()];
  }

  get names(): string[] {
    return [...this.#snippets.keys()];
  }

  /** The snippets among `names`, with all that they use in turn, in the order of the source. */
  select(names: Iterable<string>): Snippet[] {
    const needed = new Set(names);
    for (const name of needed) {
      const snippet = this.#snippets.get(name);
      if (snippet === undefined) continue;
      snippet.uses ??= identifiersIn(snippet.text);
      for (const used of snippet.uses) needed.add(used);
    }
    return this.snippets.filter(({ name }) => needed.has(name));
  }
}
