import { Background } from "../background.ts";
import type { Output } from "../generation/protocol.ts";
import { notice } from "../state.ts";
import { messageOf } from "../wording.ts";
import type { zip } from "./zip.ts";

const zipper = new Background<{ zip: typeof zip }>(
  () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
);

/** The browser needs the address until the download has begun, and does not say when that is. */
const addressLifetime = 60_000;

export async function downloadZip({ moduleName, flavor, files }: Output): Promise<void> {
  try {
    const bytes = await zipper.call((api) => api.zip(moduleName, files));
    const link = document.createElement("a");
    link.href = URL.createObjectURL(new Blob([bytes], { type: "application/zip" }));
    link.download = `${moduleName}-${flavor === "kotlin" ? flavor : `typescript-${flavor}`}.zip`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), addressLifetime);
  } catch (error) {
    notice.value = { text: `The zip could not be made: ${messageOf(error)}`, isError: true };
  }
}
