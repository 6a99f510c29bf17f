/** The words that Java does not accept as a name. */
export const javaKeywords: ReadonlySet<string> = new Set(
  `_ abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while`.split(/\s+/),
);

/** A keyword gets an underscore: `20.byte` is `byte_(20)`. */
export const javaNameOf = (name: string): string => (javaKeywords.has(name) ? `${name}_` : name);
