/** The identifiers in some code, leaving out its comments. */
export function identifiersIn(code: string): Set<string> {
  return new Set(code.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "").match(/[A-Za-z_]\w*/g));
}
