// Links, in the form of graphs/linkformat.py. Making one needs no Python, nor does
// reading a plain one. Python reads all others, and says what is wrong with a bad one.

const FORM = "1.";
const PLAIN_LENGTH = 8000; // characters; a longer link could unpack to a great deal
const POSITION = ["part", "scene", "step", "edition", "predict", "table", "dial"];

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
  if (!text.startsWith(FORM) || text.length > PLAIN_LENGTH) return undefined;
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

/** The part of a query that names a moment in the player. */
export function momentIn(search) {
  const named = [...new URLSearchParams(search)].filter(([name]) => POSITION.includes(name));
  return Object.fromEntries(named);
}

/** The first edition's links name no edition, and no part. */
export function isOfFirstEdition(search) {
  const query = new URLSearchParams(search);
  const has = (name) => query.has(name);
  return ["link", "scene", "step"].some(has) && !["edition", "part"].some(has);
}
