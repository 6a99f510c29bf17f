import { RuntimeLibrary } from "@fixity/core/emit";
import declarations from "./runtime/library.runtime";

export const library: RuntimeLibrary = new RuntimeLibrary(declarations);
