import { createHash } from "node:crypto";
import type { Plugin } from "vite";
import { frameScript } from "../src/run/frame.ts";

/** The sandbox's frame inherits this policy and adds its own, so its script and its worker must be allowed here too. */
export function pagePolicy(): Plugin {
  const content = [
    "default-src 'none'",
    `script-src 'self' 'sha256-${createHash("sha256").update(frameScript).digest("base64")}'`,
    "worker-src 'self' blob:",
    "connect-src 'self'",
    // CodeMirror writes its styles into the page.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
  return {
    name: "page-policy",
    apply: "build",
    transformIndexHtml: () => [{ tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content } }],
  };
}
