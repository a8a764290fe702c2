// The graph being drawn, and every change to it. A change returns a new graph, so undo is a list.

import { leastGap } from "../shared/geometry.js";

/** @import { EditorLimits, PlacedGraph } from "../shared/messages.js" */

/**
 * @typedef {{ name: string, x: number, y: number }} Vertex
 * @typedef {{ u: string, v: string, weight: string }} Edge
 *   It names its ends. A weight is text, because JavaScript would round a long integer.
 * @typedef {object} Graph
 * @property {string} name
 * @property {{ x: number, y: number, gap: number }} frame
 * @property {Vertex[]} vertices
 * @property {Edge[]} edges
 * @property {Edge[]} [moved] the edges that a search has just put in
 * @property {PlacedGraph} [source] what it was made from, for as long as it is unchanged
 */

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,4})?$/i;
const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const GOLDEN_ANGLE = 2.4;
const KEPT_DIGITS = 15; // that a float always keeps

/** A change that cannot be made; the message tells the user why. */
export class Refusal extends Error {}

const quoted = (text) => `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;

/** The part of the plane to show. It is chosen once, so that the drawing stays put under edits. */
function frameOf(vertices) {
  if (vertices.length < 2) return { x: 1, y: 1, gap: 1 };
  const reach = (axis) => Math.max(0.5, ...vertices.map((vertex) => Math.abs(vertex[axis])));
  return { x: reach("x"), y: reach("y"), gap: leastGap(vertices) };
}

/** @type {Graph} */
export const NOTHING = { name: "", frame: frameOf([]), vertices: [], edges: [] };

/**
 * @param {PlacedGraph} source
 * @returns {Graph}
 */
export function fromPlaced(source) {
  const { name, vertices: names, from, to, weights } = source.saved;
  const vertices = source.places.map(([x, y], i) => ({ name: names[i], x, y }));
  const edges = from.map((u, i) => ({ u: names[u], v: names[to[i]], weight: weights?.[i] ?? "1" }));
  return { name, frame: frameOf(vertices), vertices, edges, source };
}

/**
 * An unchanged graph goes back as it came, so that an imported file keeps its own coordinates.
 * @param {Graph} graph
 * @returns {PlacedGraph}
 */
export function toPlaced({ name, vertices, edges, source }) {
  if (source) return source;
  const index = new Map(vertices.map((vertex, i) => [vertex.name, i]));
  const saved = {
    name,
    vertices: [...index.keys()],
    x: vertices.map(({ x }) => x),
    y: vertices.map(({ y }) => y),
    from: edges.map(({ u }) => index.get(u)),
    to: edges.map(({ v }) => index.get(v)),
    weights: edges.map(({ weight }) => weight),
  };
  return { saved, places: vertices.map(({ x, y }) => [x, y]) };
}

export const vertexNamed = (graph, name) => graph.vertices.find((vertex) => vertex.name === name);

export const edgeBetween = (graph, a, b) =>
  graph.edges.find(({ u, v }) => (u === a && v === b) || (u === b && v === a));

export function degrees({ vertices, edges }) {
  const degree = new Map(vertices.map(({ name }) => [name, 0]));
  for (const { u, v } of edges) degree.set(u, degree.get(u) + 1).set(v, degree.get(v) + 1);
  return degree;
}

/** The next free number if the names are numbers; if not a, b, … z, a2, b2, …. */
export function freshName({ vertices }) {
  const taken = new Set(vertices.map(({ name }) => name));
  const numbered = taken.size && [...taken].every((name) => /^\d+$/.test(name));
  for (let i = 0; ; i++) {
    const name = numbered ? String(taken.size + i) : letterName(i);
    if (!taken.has(name)) return name;
  }
}

function letterName(i) {
  const [letter, round] = [LETTERS[i % LETTERS.length], Math.floor(i / LETTERS.length) + 1];
  return round === 1 ? letter : `${letter}${round}`;
}

/** A place for a vertex that was typed: of many on a spiral, the furthest from the others. */
function freePlace({ frame, vertices }) {
  const places = Array.from({ length: 600 }, (_, i) => {
    const [r, angle] = [0.95 * Math.sqrt(1 - i / 600), GOLDEN_ANGLE * i];
    const [x, y] = [frame.x * r * Math.sin(angle), frame.y * r * Math.cos(angle)];
    return { x, y, room: Math.min(9, ...vertices.map((p) => Math.hypot(p.x - x, p.y - y))) };
  });
  const { x, y } = places.reduce((best, place) => (place.room > best.room ? place : best));
  return { x, y };
}

/**
 * @param {Graph} graph
 * @param {string} name
 * @param {EditorLimits} limits
 */
function checkName(graph, name, limits) {
  if (!name) throw new Refusal("A vertex needs a name.");
  if ([...name].length > limits.name) {
    throw new Refusal(`A name may have at most ${limits.name} characters.`);
  }
  if (/\p{Cc}|\p{Cs}/u.test(name)) throw new Refusal("A name cannot hold control characters.");
  if (vertexNamed(graph, name)) throw new Refusal(`There is already a vertex ${quoted(name)}.`);
}

function weightOf(typed) {
  const text = typed.trim().replace("−", "-");
  if (!DECIMAL.test(text)) {
    const fault = text ? `${quoted(text)} is not a weight` : "The weight is missing";
    throw new Refusal(`${fault}. Type a number such as 3, 0, -2 or 1.5.`);
  }
  const value = Number(text);
  if (!Number.isFinite(value)) throw new Refusal("That is too large: weights end at about 1e308.");
  if (/^[+-]?\d+$/.test(text)) return String(BigInt(text));
  const digits = text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "").length;
  if (digits && Math.abs(value) < 1e-300) throw new Refusal("That is too close to zero to keep.");
  if (digits > KEPT_DIGITS && String(value) !== text) {
    throw new Refusal(`That would be rounded: a decimal keeps ${KEPT_DIGITS} digits.`);
  }
  return String(value);
}

/** @type {(graph: Graph, parts: Partial<Graph>) => Graph} */
const redrawn = (graph, parts) => ({ ...graph, moved: undefined, ...parts, source: undefined });
/** It is another graph now, so it loses the name that it came with. */
const altered = (graph, parts) => redrawn(graph, { ...parts, name: "" });
const rounded = ({ x, y }) => ({ x: Number(x.toFixed(3)), y: Number(y.toFixed(3)) });

export function addVertex(graph, name, limits, place = freePlace(graph)) {
  if (graph.vertices.length >= limits.vertices) {
    throw new Refusal(`A graph may have at most ${limits.vertices} vertices.`);
  }
  checkName(graph, name, limits);
  return altered(graph, { vertices: [...graph.vertices, { name, ...rounded(place) }] });
}

export function renameVertex(graph, old, name, limits) {
  if (name === old) return graph;
  checkName(graph, name, limits);
  const renamed = (end) => (end === old ? name : end);
  return altered(graph, {
    vertices: graph.vertices.map((vertex) => ({ ...vertex, name: renamed(vertex.name) })),
    edges: graph.edges.map((edge) =>
      edge.u === old || edge.v === old ? { ...edge, u: renamed(edge.u), v: renamed(edge.v) } : edge,
    ),
  });
}

export function moveVertex(graph, name, place) {
  const moved = (vertex) => (vertex.name === name ? { name, ...rounded(place) } : vertex);
  return redrawn(graph, { vertices: graph.vertices.map(moved) });
}

/** Move the vertices to `places`, a list of [name, x, y], and fit the frame to them. */
export function rearrange(graph, places) {
  const moved = new Map(places.map(([name, x, y]) => [name, { name, x, y }]));
  const vertices = graph.vertices.map((vertex) => moved.get(vertex.name) ?? vertex);
  return redrawn(graph, { vertices, frame: frameOf(vertices) });
}

export function deleteVertex(graph, name) {
  return altered(graph, {
    vertices: graph.vertices.filter((vertex) => vertex.name !== name),
    edges: graph.edges.filter(({ u, v }) => u !== name && v !== name),
  });
}

export function addEdge(graph, u, v, weight) {
  if (u === v) throw new Refusal("An edge needs two different ends: loops are not allowed.");
  if (edgeBetween(graph, u, v)) {
    throw new Refusal(`${quoted(u)} and ${quoted(v)} are already joined.`);
  }
  return altered(graph, { edges: [...graph.edges, { u, v, weight: weightOf(weight) }] });
}

export function setWeight(graph, edge, typed) {
  const weight = weightOf(typed);
  if (weight === edge.weight) return graph;
  return altered(graph, { edges: graph.edges.map((e) => (e === edge ? { ...e, weight } : e)) });
}

export function deleteEdge(graph, edge) {
  return altered(graph, { edges: graph.edges.filter((other) => other !== edge) });
}

/** The same vertices in the same places, with the edges of a saved graph. */
export function withEdgesOf(graph, saved) {
  const { edges } = fromPlaced({ saved, places: [] });
  return altered(graph, { edges, moved: edges.filter(({ u, v }) => !edgeBetween(graph, u, v)) });
}
