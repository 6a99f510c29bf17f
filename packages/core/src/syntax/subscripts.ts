import { type Diagnostic, warningAt } from "../diagnostics/diagnostic.ts";
import type { Source } from "../diagnostics/source.ts";
import { quote } from "../diagnostics/wording.ts";
import type { Position, Subscript } from "./tree.ts";

/** Items of a list, without the one at `to`. */
interface Selection {
  readonly from: number;
  readonly to: number;
}

/** What a subscript selects in a list of this length, or nothing if it does not fit. */
export function selectionOf(subscript: Subscript, length: number): Selection | undefined {
  return select(subscript, length, subscript.step === "item" ? 0 : 1);
}

/** `last` is the `n` for which `^n` is the last item. */
function select(subscript: Subscript, length: number, last: 0 | 1): Selection | undefined {
  const indexOf = ({ index, fromEnd }: Position): number => (fromEnd ? length - 1 + last - index : index);
  const range = subscript.step === "item" ? { from: subscript.at, to: subscript.at, inclusive: true } : subscript;
  const from = range.from === undefined ? 0 : indexOf(range.from);
  const to = range.to === undefined ? length : indexOf(range.to) + (range.inclusive ? 1 : 0);
  return from < 0 || from > to || to > length ? undefined : { from, to };
}

/** The other way to read a subscript that has a `^`, and who would. */
function rivalOf(subscript: Subscript, length: number): { selection: Selection | undefined; lead: string } {
  if (subscript.step === "item") {
    const lead = "`^0` is the last item. In GDDL's own libraries `^1` is, so they read it as";
    return { selection: select(subscript, length, 1), lead };
  }
  if (subscript.inclusive && subscript.to?.fromEnd) {
    const lead = "`...` includes its end. GDDL's own libraries leave out an end with `^`, and read it as";
    return { selection: select({ ...subscript, inclusive: false }, length, 1), lead };
  }
  const lead = "in a range `^1` is the last item. If `^0` were, as it is outside a range, it would be";
  return { selection: select(subscript, length, 0), lead };
}

/** There are two ways to count from the end, so this spells out both from the start. */
export function warnOfCountingFromEnd(subscript: Subscript, length: number, source: Source): Diagnostic[] {
  const positions = subscript.step === "item" ? [subscript.at] : [subscript.from, subscript.to];
  if (!positions.some((position) => position?.fromEnd)) return [];
  const spell = (selection: Selection | undefined): string | undefined =>
    selection && quote(subscript.step === "item" ? `[${selection.from}]` : `[${selection.from}..${selection.to}]`);

  const rival = rivalOf(subscript, length);
  const [ours, other] = [spell(selectionOf(subscript, length)), spell(rival.selection)];
  const written = quote(source.text.slice(subscript.start, subscript.end));
  const message = `${written} is ${ours ?? "out of range"} here, since ${rival.lead} ${other ?? "out of range"}.`;
  const choices = [ours && `${ours} to keep this meaning`, other && `${other} for the other meaning`].filter(Boolean);
  const hint = choices.length === 0 ? undefined : `Count from the start: write ${choices.join(", or ")}.`;
  return [warningAt(source.locate(subscript), "ambiguous-reference", message, hint)];
}
