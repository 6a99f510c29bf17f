import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";

const dist = new URL("../../dist/", import.meta.url);
/** Not the root, since dist must work from any folder. */
const folder = "/some/folder/";
const types: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

export interface Site {
  readonly address: string;
  /** The path of each request so far. */
  readonly requests: readonly string[];
  close(): void;
}

/** Serves dist as a plain web server would, with no header but the type. */
export async function serveDist(): Promise<Site> {
  const requests: string[] = [];
  const server = createServer(async ({ url = "" }, response) => {
    requests.push(url);
    const path = url.slice(folder.length) || "index.html";
    const body = url.startsWith(folder) ? await readFile(new URL(`./${path}`, dist)).catch(() => undefined) : undefined;
    response.writeHead(body ? 200 : 404, { "content-type": types[extname(path)] ?? "text/plain" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return { address: `http://127.0.0.1:${port}${folder}`, requests, close: () => server.close() };
}
