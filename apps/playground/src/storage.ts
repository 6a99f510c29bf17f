// What the browser keeps between visits. It may refuse, as when it is full or the user has turned storage off.

const keyStart = "fixity-playground:";
const unsaved = new Set<string>();

export function recall(key: string): string | undefined {
  try {
    return localStorage.getItem(keyStart + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** With `undefined`, forgets it. Gives whether that worked. */
export function remember(key: string, text: string | undefined): boolean {
  try {
    if (text === undefined) localStorage.removeItem(keyStart + key);
    else localStorage.setItem(keyStart + key, text);
    return true;
  } catch {
    return false;
  }
}

/** As `remember`, but if that fails, the browser asks before it leaves the page. */
export function keepEdits(key: string, text: string | undefined): void {
  if (remember(key, text) || text === undefined) unsaved.delete(key);
  else unsaved.add(key);
  window.onbeforeunload = unsaved.size === 0 ? null : (event) => event.preventDefault();
}
