const fixieClass = /^src\/main\/(kotlin\/.+)\/([^/]+)\.kt$/;
const sharedFiles = [
  ...["Angle", "Area", "Distance", "Mass", "Speed", "Spin", "Volume"].map((kind) => `${kind}Unit`),
  "FixedPointException",
  "ExtraMath",
];

/** fixie marks only its classes, so its other files count as its own only beside those. */
export function fixieFilesWith(path: string): string[] {
  const [, folder, name] = fixieClass.exec(path) ?? [];
  if (name === undefined) return [];
  return [path, ...sharedFiles.map((each) => `src/main/${folder}/${each}.kt`), `src/test/${folder}/Test${name}.kt`];
}
