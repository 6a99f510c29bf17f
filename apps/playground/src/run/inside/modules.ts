type Exports = Record<string, unknown>;

/** Each file as CommonJS, by its path. The program's function is async, so that it may await. */
export type Modules = ReadonlyMap<string, (exports: Exports, require: (specifier: string) => Exports) => unknown>;

/** An import may end in `.js`, in `.ts` or in neither. */
function resolve(specifier: string, importer: string): string {
  const { pathname } = new URL(specifier.replace(/(\.[jt]s)?$/, ".ts"), `file:///${importer}`);
  return decodeURIComponent(pathname.slice(1));
}

export async function runModule(modules: Modules, entry: string): Promise<void> {
  const loaded = new Map<string, Exports>();
  const evaluate = (path: string): unknown => {
    const define = modules.get(path);
    if (define === undefined) throw new Error(`There is no file ${path}.`);
    const exports: Exports = {};
    loaded.set(path, exports);
    return define(exports, (specifier) => {
      const target = resolve(specifier, path);
      if (!loaded.has(target)) evaluate(target);
      return loaded.get(target) ?? {};
    });
  };
  await evaluate(entry);
}
