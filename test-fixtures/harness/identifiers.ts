export const withoutComments = (code: string) => code.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, "");

/** The identifiers in some code, leaving out its comments. */
export function identifiersIn(code: string): Set<string> {
  return new Set(withoutComments(code).match(/[A-Za-z_]\w*/g));
}
