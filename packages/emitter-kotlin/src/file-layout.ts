import type { FileLayout } from "@fixity/core/emit";
import { fixieFilesWith } from "./fixie-files.ts";

const source = /^src\/[^/]+\/kotlin\/(.+)\/[^/]+\.kt$/;
const helperSubpackage = /\.fixity$/;

export const layout: FileLayout = {
  folders: ["src"],
  isSource: (path) => source.test(path),
  packagesOf(path) {
    const name = source.exec(path)?.[1]?.replaceAll("/", ".");
    if (name === undefined) return [];
    // A config's own package may end in `fixity` too.
    return helperSubpackage.test(name) ? [name, name.replace(helperSubpackage, "")] : [name];
  },
  fixieFilesWith,
};
