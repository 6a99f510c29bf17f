/** The words that Kotlin accepts as a name only in backticks. */
export const hardKeywords: ReadonlySet<string> = new Set(
  `as break class continue do else false for fun if in interface is null object package return super this throw true
  try typealias typeof val var when while`.split(/\s+/),
);

export function escapePackage(packageName: string): string {
  return packageName.replace(/[^.]+/g, (segment) => (hardKeywords.has(segment) ? `\`${segment}\`` : segment));
}
