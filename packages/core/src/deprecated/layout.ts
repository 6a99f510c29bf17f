const commentWidth = 108;

function wrapWords(paragraph: string): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(" ")) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < commentWidth) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** The lines of a doc comment in the style of Java and its relatives; none if there is nothing to say. */
export function docComment(...texts: readonly (string | undefined)[]): string[] {
  // A unit's symbol could end the comment, or where comments nest, start another.
  const paragraphs = texts.map((text) => text?.replace(/\*(?=\/)|(?<=\/)\*/g, "&#42;"));
  const [first] = paragraphs;
  if (paragraphs.length === 1 && first !== undefined && first.length <= commentWidth) return [`/** ${first} */`];
  const lines = paragraphs
    .flatMap((paragraph) => (paragraph === undefined ? [] : ["", ...wrapWords(paragraph)]))
    .slice(1);
  return lines.length === 0 ? [] : ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

/** Clears the indentation of blank lines, and if `spaces` is given, indents with that many in place of each tab. */
export function finishText(text: string, spaces: number | undefined): string {
  const trimmed = text.replace(/\t+\n/g, "\n");
  return spaces === undefined ? trimmed : trimmed.replace(/^\t+/gm, (tabs) => " ".repeat(tabs.length * spaces));
}
