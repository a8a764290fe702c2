// Links, in the form of graphs/linkformat.py. Making one needs no Python, nor does
// reading a plain one. Python reads all others, and says what is wrong with a bad one.

const FORM = "3.";
const READABLE = /^[13]\./;
const PLAIN_LENGTH = 20_000; // characters; a longer link could unpack to a great deal

const piped = (bytes, through) => new Response(new Blob([bytes]).stream().pipeThrough(through));

/** @param {ArrayBuffer} bytes */
export function base64(bytes) {
  return btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(""));
}

export async function encodeLink(graph, settings) {
  const zipped = piped(JSON.stringify({ graph, settings }), new CompressionStream("deflate"));
  const text = base64(await zipped.arrayBuffer());
  return FORM + text.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** The graph as the editor would save it, unchecked, and the settings; or else nothing. */
export async function peekAtLink(text, header) {
  if (!READABLE.test(text) || text.length > PLAIN_LENGTH) return undefined;
  try {
    const letters = atob(text.slice(FORM.length).replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(letters, (letter) => letter.charCodeAt(0));
    const { graph, settings } = await piped(bytes, new DecompressionStream("deflate")).json();
    const isPlain = (value) => value === null || typeof value !== "object";
    if (settings.constructor !== Object || !Object.values(settings).flat().every(isPlain)) {
      return undefined;
    }
    if (graph == null) return { saved: null, settings };
    const { format, version, ...saved } = graph;
    if (format !== header.format || version !== header.version) return undefined;
    if (saved.weights) saved.weights = saved.weights.map(String);
    return { saved, settings };
  } catch {
    return undefined;
  }
}

/** New links are in the fragment, whose length no server limits. Earlier ones are in the query. */
export function addressQuery() {
  const fragment = location.hash.includes("=") ? location.hash : "";
  const query = new URLSearchParams((fragment || location.search).slice(1));
  query.delete("compact"); // it changes the look alone
  return query;
}
