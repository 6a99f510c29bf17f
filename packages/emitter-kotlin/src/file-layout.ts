import type { FileLayout } from "@fixity/core/emit";

const source = /^src\/[^/]+\/kotlin\/(.+)\/[^/]+\.kt$/;
const helperSubpackage = /\.fixity$/;

const fixieClass = /^src\/main\/(kotlin\/.+)\/([^/]+)\.kt$/;
const fixieSharedFiles = [
  ...["Angle", "Area", "Distance", "Mass", "Speed", "Spin", "Volume"].map((kind) => `${kind}Unit`),
  "FixedPointException",
  "ExtraMath",
];

export const layout: FileLayout = {
  folders: ["src"],
  isSource: (path) => source.test(path),
  packagesOf(path) {
    const name = source.exec(path)?.[1]?.replaceAll("/", ".");
    if (name === undefined) return [];
    // A config's own package may end in `fixity` too.
    return helperSubpackage.test(name) ? [name, name.replace(helperSubpackage, "")] : [name];
  },
  // fixie marks only its classes, so its other files count as its own only beside those.
  fixieFilesWith(path) {
    const [, folder, name] = fixieClass.exec(path) ?? [];
    if (name === undefined) return [];
    const shared = fixieSharedFiles.map((each) => `src/main/${folder}/${each}.kt`);
    return [path, ...shared, `src/test/${folder}/Test${name}.kt`];
  },
};
