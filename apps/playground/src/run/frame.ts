/** Starts the script that the page sends in a worker, where an endless loop blocks nothing. */
export const frameScript = `onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  const worker = new Worker(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
  worker.onerror = ({ message }) => ports[1].postMessage({ type: "error", text: message ?? "It could not start." });
  worker.postMessage(null, [ports[0]]);
};`;

/** The worker inherits this, so a program can reach no address. */
const policy = "default-src 'none'; script-src 'unsafe-inline'; worker-src blob:";

export const frameDocument = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${policy}">
<script>${frameScript}</script>`;
