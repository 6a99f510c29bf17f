import { grouped } from "../wording.ts";

// A link's fragment is `#config=` and the gzipped text in base64url. Gzip's checksum shows any damage.

const opening = "#config=";
export const longestFragment = 64_000;
export const largestConfig = 2 ** 20;

/** Its message is for the user. */
export class LinkError extends Error {}

const limits = `A link may have ${grouped(longestFragment)} characters, and hold ${largestConfig / 2 ** 20} MiB.`;

export const carriesConfig = (fragment: string): boolean => fragment.startsWith(opening);

export async function fragmentOf(config: string): Promise<string> {
  const text = new Blob([config]);
  const packed = await new Response(text.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  const fragment = opening + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  if (text.size <= largestConfig && fragment.length <= longestFragment) return fragment;
  throw new LinkError(`This config is too large for a link, so send it as a file. ${limits}`);
}

export async function configIn(fragment: string): Promise<string> {
  const tooLarge = new LinkError(`This link is too large to open. ${limits}`);
  if (fragment.length > longestFragment) throw tooLarge;
  let size = 0;
  // Counted as it unpacks, since a short link can stand for a huge text.
  const meter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller): void {
      size += chunk.length;
      if (size > largestConfig) throw tooLarge;
      controller.enqueue(chunk);
    },
  });
  try {
    const binary = atob(fragment.slice(opening.length).replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
    const unpacked = new Response(packed.stream().pipeThrough(new DecompressionStream("gzip")).pipeThrough(meter));
    return new TextDecoder("utf-8", { fatal: true }).decode(await unpacked.arrayBuffer());
  } catch {
    if (size > largestConfig) throw tooLarge;
    throw new LinkError("This link is damaged, so its config cannot be read. It may have been cut off on its way.");
  }
}
