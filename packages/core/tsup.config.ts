import { libraryBuild } from "../../tooling/build.ts";

export default { ...libraryBuild, entry: ["src/index.ts", "src/emit.ts", "src/internal.ts"] };
