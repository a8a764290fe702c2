// Links and lessons of editions 1 and 2, which name a step by its number.
// course/migration.py translates all else about them. No other module knows of editions.

/** @import { Frame, MigrationData, Scene } from "./messages.js" */

/**
 * The parts of edition 2, each with its layers, in the order in which they were counted then.
 * Layers that took turns share a pattern. Whatever matches none was added later, and is skipped.
 */
const RELEASED = {
  "held-karp": [/^(size \d+|finishing|traceback|answer|unfinished|)$/],
  thinning: [""],
  thinned: [/^(size \d+|finishing|traceback|answer|unfinished|)$/],
  "few-sets": ["an entry", "deg2sets", "a set that fails", "the bound", "the theorem"],
  build: [
    ...["the idea", "", "red edges", "one to one", "arcs", "merging", "carrying edges"],
    ...["built", "one direction"],
  ],
  cancelling: ["two lists", "every set I", "what is left"],
  sum: [/^(I = .*|size \d+|fractions|space|answer|unfinished|)$/],
  covers: ["matchings", "clashes", "one to one"],
  tables: [/^((from )?size \d+|answer|unfinished|)$/],
  saving: ["degree two", "a set that is skipped", "the bound", "loops", "space"],
  table: [/^(preparing|size \d+|answer|unfinished|)$/],
  "trade-off": [
    ...["overview", "the table", "B₀", "A₀", "the cut", "early sets", "late sets", "H"],
    ...["the crossing", "3.55", "measured"],
  ],
  idea: ["one pattern", "savings multiply", "hubs", "proof and count"],
  disjoint: [/^(round \d+|)$/],
  "without-hubs": [/^(round \d+|)$/],
  "few-hubs": [
    ...["averaging", "one vertex", "the tails add up", "suppose not", "overflow"],
    "the threshold",
  ],
  deg2sets: ["a reached state", /^(a cycle|too few neighbours)$/, "your set"],
  count: [
    ...["Y, H and A", "alone", "the gain", "the loss", "counted exactly", "a larger graph"],
    "which D",
  ],
  theorem: [
    ...["any graph", "D cancels", "gain and loss", "the gain wins", "the bound", "running time"],
    "how small is ε",
  ],
  result: [""],
};

// What edition 1 lacked: whole parts, and frames of the others.
const SECOND_PARTS = ["few-sets", "cancelling", "saving", "trade-off", "result"];
/** @type {Record<string, (frame: Frame) => boolean>} */
const IS_SECOND = {
  "held-karp": ({ layer }) => layer === "traceback",
  thinned: ({ layer }) => layer === "traceback",
  build: ({ layer }) => ["the idea", "one to one", "one direction"].includes(layer),
  sum: ({ layer }) => ["fractions", "space"].includes(layer),
  covers: ({ layer }) => layer === "one to one",
  tables: ({ layer, writes }) => layer?.startsWith("from size") && !writes,
  "trade-off": ({ layer }) => layer !== "overview",
  idea: ({ layer }) => layer === "proof and count",
  "few-hubs": ({ layer }) => layer !== "the threshold",
  deg2sets: ({ layer }) => layer !== "your set",
  count: ({ layer }) => !["Y, H and A", "alone"].includes(layer),
  theorem: ({ layer }) => layer !== "how small is ε",
};

const nthOrLast = (items, n) => items[Math.min(n, items.length - 1)];

/** @param {Scene[]} scenes */
function partsOf(edition, scenes) {
  const keys = Object.keys(RELEASED).filter((key) => edition > 1 || !SECOND_PARTS.includes(key));
  const parts = keys.flatMap((key) => scenes.filter((scene) => scene.key === key));
  return parts.length ? parts : scenes; // the Verify page's players have not changed
}

/**
 * The steps that an edition counted, in its order.
 * @param {number} edition
 * @param {Scene} scene
 */
export function stepsOf(edition, { key, frames }) {
  const steps = [...frames.keys()];
  if (!Object.hasOwn(RELEASED, key ?? "")) return steps;
  const fits = (pattern, layer = "") => pattern.test?.(layer) ?? pattern === layer;
  return RELEASED[key]
    .flatMap((pattern) => steps.filter((step) => fits(pattern, frames[step].layer)))
    .filter((step) => edition > 1 || !IS_SECOND[key]?.(frames[step]));
}

/** @param {URLSearchParams} query */
export const isNumbered = (query) => query.has("scene") || query.has("step");

/**
 * The part and the step that a numbered position means among today's scenes.
 * @param {Scene[]} scenes
 * @param {URLSearchParams} query
 */
export function numberedStep(scenes, query) {
  const whole = (name, otherwise) =>
    /^\d{1,9}$/.test(query.get(name)) ? Number(query.get(name)) : otherwise;
  const edition = whole("edition", query.has("part") ? 2 : 1);
  const scene =
    scenes.find(({ key }) => key === query.get("part")) ??
    nthOrLast(partsOf(edition, scenes), whole("scene", 0));
  return { scene, step: nthOrLast(stepsOf(edition, scene), whole("step", 0)) ?? 0 };
}

/**
 * For the static site, which opens an address of a ready-made example without Python: the settings
 * in today's terms, and the example that the page had then. Nothing, if only Python can tell.
 * @param {string} page
 * @param {URLSearchParams} query
 * @param {Record<string, any>} given the settings
 * @param {MigrationData} data
 * @param {boolean} isReadyMade whether the site has the answers for its graph
 */
export function translated(page, query, given, data, isReadyMade) {
  const { old_defaults, old_examples, first_examples, first_screens } = data;
  const isOld = query.get("link")?.startsWith("1.") || isNumbered(query);
  const isFirst = isOld && !query.has("edition") && !query.has("part");
  const inOldProof = isFirst && page === "proof" && ("proof.part" in given || query.has("scene"));
  if (inOldProof || (isFirst && !isReadyMade) || "graph.challenge" in given) return undefined;
  const { "lesson step": number, ...others } = given;
  const screen = (first_screens[given.lesson] ?? Object.values(first_screens)[0])[number];
  return {
    settings: { ...(isOld && old_defaults), ...(screen && { "lesson screen": screen }), ...others },
    example: isOld ? (isFirst ? first_examples : old_examples)[page] : undefined,
  };
}
