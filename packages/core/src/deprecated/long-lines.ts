const longestLine = 120;
const tabWidth = 4;
const shortestCandidate = 100;

const closers: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

interface Group {
  readonly start: number;
  readonly commas: number[];
  end: number;
}

/** The bracketed lists of a line, leaving out what is in strings and between the `<` and `>` of a type. */
function listsIn(line: string): Group[] {
  const lists: Group[] = [];
  const open: Group[] = [];
  for (const { 0: token, index } of line.matchAll(/"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`|'.'|\w<[\w, ]+>|[()[\]{},]/g)) {
    if (token in closers) open.push({ start: index, commas: [], end: index });
    else if (token === ",") open.at(-1)?.commas.push(index);
    else if (token.length === 1) {
      const group = open.pop();
      if (group !== undefined && group.commas.length > 0) lists.push({ ...group, end: index });
    }
  }
  return lists;
}

function wrapLine(line: string): string {
  const indent = /^\t*/.exec(line)?.[0] ?? "";
  if (line.length + indent.length * (tabWidth - 1) <= longestLine || /^\s*(\/?\*|\/\/)/.test(line)) return line;
  const [list] = listsIn(line).sort((a, b) => b.end - b.start - (a.end - a.start));
  if (list === undefined) return line;
  const bounds = [list.start, ...list.commas, list.end];
  const items = bounds.slice(1).map((end, index) => `${indent}\t${line.slice((bounds[index] ?? 0) + 1, end).trim()},`);
  return [line.slice(0, list.start + 1), ...items, indent + line.slice(list.end)].map(wrapLine).join("\n");
}

/**
 * Breaks each line of over 120 columns at its longest bracketed list, with an item a line and a trailing comma.
 * For code that is indented with tabs, and has no regular expression literals.
 */
export function wrapLongLines(code: string): string {
  let [wrapped, copied] = ["", 0];
  // Few lines are long, so the others are passed over without being cut out.
  for (let start = 0, end = 0; start < code.length; start = end + 1) {
    end = code.indexOf("\n", start);
    if (end < 0) end = code.length;
    if (end - start < shortestCandidate) continue;
    wrapped += code.slice(copied, start) + wrapLine(code.slice(start, end));
    copied = end;
  }
  return wrapped + code.slice(copied);
}
