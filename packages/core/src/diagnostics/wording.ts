import { distance } from "fastest-levenshtein";

const longestQuote = 80;

/** A user's text, cut short, and with control characters and invisible ones made visible. */
export function excerpt(text: string): string {
  const short = text.length > longestQuote ? `${text.slice(0, longestQuote)}…` : text;
  if (/^[ -~]*$/.test(short)) return short;
  return short.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) =>
    character < " "
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.codePointAt(0)?.toString(16).padStart(4, "0")}`,
  );
}

/** A user's text inside a message. */
export function quote(text: string): string {
  return `\`${excerpt(text)}\``;
}

/** `10,000`. `toLocaleString` would load locale data, which takes longer than a small run. */
export function grouped(count: number): string {
  return `${count}`.replace(/\B(?=(\d{3})+$)/g, ",");
}

export function mebibytes(size: number): string {
  return `${size / 2 ** 20} MiB`;
}

/** The choice that `text` is most likely a misspelling of, if any is close. */
export function nearestOf(text: string, choices: readonly string[]): string | undefined {
  const typed = text.slice(0, longestQuote).toLowerCase();
  let mostEdits = Math.min(Math.max(2, Math.floor(typed.length / 3)), typed.length - 1);
  let nearest: string | undefined;
  for (const choice of choices) {
    if (Math.abs(choice.length - typed.length) > mostEdits) continue;
    const edits = distance(typed, choice.toLowerCase());
    if (edits <= mostEdits) [nearest, mostEdits] = [choice, edits - 1];
  }
  return nearest;
}

export const didYouMean = (choice: string): string => `Did you mean ${quote(choice)}?`;

/** A hint that names the nearest choice, if one is close. */
export function suggestNearest(text: string, choices: readonly string[]): string | undefined {
  const nearest = nearestOf(text, choices);
  return nearest === undefined ? undefined : didYouMean(nearest);
}

const mostListed = 24;

/** A hint that lists the choices: "Use `a`, `b` or `c`." */
export function suggestAll(choices: readonly string[]): string | undefined {
  const shown = choices.slice(0, mostListed).map(quote);
  const last = choices.length > mostListed ? "another" : shown.pop();
  return last && `Use ${shown.length === 0 ? last : `${shown.join(", ")} or ${last}`}.`;
}

/** A hint that names the nearest choice if one is close, and otherwise all of them. */
export function suggest(text: string, choices: readonly string[]): string | undefined {
  return suggestNearest(text, choices) ?? suggestAll(choices);
}
