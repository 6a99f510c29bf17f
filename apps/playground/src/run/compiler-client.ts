import { Background } from "../background.ts";
import type * as Compiler from "./compiler.ts";

export const compiler = new Background<typeof Compiler>(
  () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
);
