// The project's Python, off the page's thread. python.js is the other side.

/** @import { Runtime } from "../shared/messages.js" */

const PLACE = "/course"; // in Pyodide's file system

/** A file's bytes. `count` is told the length of each piece as it arrives. */
async function fetched(address, count) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} could not be fetched (${response.status}).`);
  const [reader, pieces] = [response.body.getReader(), []];
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    pieces.push(piece.value);
    count(piece.value.length);
  }
  return new Blob(pieces).arrayBuffer();
}

/**
 * @param {Runtime} runtime
 * @param {string} top the site's address
 */
async function startPython({ folder, archive, sizes }, top) {
  const at = (name) => new URL(name, top).href;
  const total = Object.values(sizes).reduce((sum, size) => sum + size);
  let arrived = 0;
  const count = (bytes) => {
    arrived += bytes;
    postMessage({ loading: { label: "Fetching Python", share: (0.6 * arrived) / total } });
  };
  const files = new Map();
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all([
    import(at(`${folder}pyodide.js`)),
    import(at(`${folder}pyodide.asm.js`)),
    ...Object.keys(sizes).map(async (name) => files.set(at(name), await fetched(at(name), count))),
  ]);
  // Pyodide is handed the files that are here, whatever type the server has called them.
  const plainFetch = fetch;
  const headers = { "Content-Type": "application/wasm" };
  globalThis.fetch = async (address, options) =>
    files.has(String(address))
      ? new Response(files.get(String(address)), { headers })
      : plainFetch(address, options);
  postMessage({ loading: { label: "Starting Python", share: 0.65 } });
  const pyodide = await loadPyodide({ indexURL: at(folder), createPyodideModule });
  globalThis.fetch = plainFetch;
  postMessage({ loading: { label: "Starting Python", share: 0.8 } });
  pyodide.unpackArchive(files.get(at(archive)), "zip", { extractDir: PLACE });
  return pyodide.runPython(`
import sys
sys.dont_write_bytecode = True
sys.path.insert(0, "${PLACE}")
from below2n.hosts.site.answers import Worker
Worker.of_folder("${PLACE}/lessons").reply`);
}

/**
 * A busy worker hears no message, and shared memory needs headers that a static site cannot set.
 * But it can see whether an address for a blob is still good, which the page can revoke.
 */
function isGood(token) {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", token, false);
    request.send();
    return request.status === 200;
  } catch {
    return false;
  }
}

let reply;
let seesTokens = false;

onmessage = async ({ data }) => {
  try {
    if (data.runtime) {
      seesTokens = isGood(data.token);
      reply = await startPython(data.runtime, data.top);
      return postMessage({ ready: true });
    }
    const page = {
      progress: (label, share) => postMessage({ progress: { label, share } }),
      preview: (answer) => postMessage({ preview: answer }),
      wants_stop() {
        const stopping = seesTokens && !isGood(data.token);
        if (stopping) postMessage({ stopping });
        return stopping;
      },
    };
    postMessage({ reply: reply(data.question, data.given, page) });
  } catch (error) {
    console.error(error);
    const cause = String(error.message ?? error);
    postMessage({
      failure: cause.trim().split("\n").at(-1),
      outOfMemory: error.type === "MemoryError",
    });
  }
};
