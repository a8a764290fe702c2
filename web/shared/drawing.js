// One panel of a scene as SVG. It draws the parts; the stage decides how they are marked.

/** @import { Drawing } from "./messages.js" */

import { clamp, emOf, svg } from "./dom.js";
import {
  along,
  arrowPath,
  beside,
  curve,
  curvePath,
  direction,
  fitting,
  freeAngle,
  halfPath,
  labelSpots,
  leastGap,
  loopOver,
  middle,
  overlap,
  textWidth,
  toward,
} from "./geometry.js";
import { drawPair, halvesOf, isRing, joinHalves, turnOutwards } from "./pairs.js";
import { exact, plain } from "./terms.js";

const LABELLED_EDGES = 36; // with more, a label shows only while its edge is marked or pointed at
const COLLISIONS = 2; // or with more labels than this that find no free spot
const LIT_LABELS = 16; // a crowded panel with more lit edges labels only the step's own
const LABEL_SIZE = 0.95; // em
const TAG_ROOM = 3; // em, for a word such as "start"
const [SHORTEST_NAME, LONGEST_NAME] = [8, 22]; // characters; the rest shows on pointing

/** @param {number} room its greatest width, in units of the font's size */
export function shortened(name, room = Infinity) {
  const characters = [...name];
  let length = Math.min(characters.length, LONGEST_NAME);
  const cut = () =>
    length < characters.length ? `${characters.slice(0, length - 1).join("")}…` : name;
  while (length > SHORTEST_NAME && room < Infinity && textWidth(cut(), 1) > room) length--;
  return cut();
}

/** Points that the drawing must hold besides its vertices: the tips of loops and bends, and labels. */
function outskirts(panel, reach) {
  const at = new Map((panel.vertices ?? []).map((vertex) => [vertex.id, vertex]));
  const merged = halvesOf(panel);
  const tips = (panel.edges ?? []).flatMap(({ u, v, bend = 0 }) => {
    const [p, q] = [at.get(u), at.get(v)];
    if (u === v) return toward(p, bend, reach);
    const aside = (length) => toward(middle(p, q), direction(p, q) + Math.PI / 2, length);
    if (merged.get(u) === v) return aside(Math.sign(bend) * reach);
    return bend ? aside(bend) : [];
  });
  return [...at.values(), ...tips];
}

/** How large the vertices can be, and whether their names go inside, beside or nowhere. */
function measure(panel, width, height, em, zoom) {
  const vertices = (panel.vertices ?? []).filter((vertex) => !vertex.merges);
  const widest = Math.max(0, ...vertices.map(({ label = "" }) => textWidth(shortened(label), 1)));
  const placed = vertices.some((vertex) => vertex.place);
  const pad = Math.min((placed ? 2.7 : 2.3) * em, 0.14 * Math.min(width, height));
  const bare = fitting(panel.vertices ?? [], width, height, 2 * pad, 2 * pad);
  const all = outskirts(panel, pad / bare.scale);
  const gapAt = (fit) => leastGap(vertices.map(({ x, y }) => fit.place(x, y)));
  let fit = fitting(all, width, height, pad + (widest < 3.2 ? (widest * em) / 3 : 0), pad);
  const halved = halvesOf(panel).size > 0; // halves touch, so they need no room between them
  const radius = clamp((halved ? 0.55 : 0.36) * gapAt(fit), 2.5, 0.95 * em);
  const size = Math.min(em, 1.2 * radius);
  const room = halved ? Math.min(1.25 * gapAt(fit), 2 * radius + 0.6 * size) : 0.92 * gapAt(fit);
  if (size >= 8.5 && widest < 3.2 && (widest + 0.6) * size < room) {
    return { fit, radius, size, pad, names: "inside" };
  }
  if (vertices.length > 32 * zoom ** 1.5) return { fit, radius, size, pad, names: "hidden" };
  const cramped = width < (2 * widest + 14) * 0.8 * em || height < 1.5 * em * vertices.length;
  if (placed && isRing(panel) && cramped && size >= 8.5) {
    return { fit, radius, size: 0.85 * size, pad, names: "hidden", placeInside: true };
  }
  const margin = (widest + (placed ? 1.5 : 0)) * 0.8 * em + pad / 2;
  fit = fitting(all, width, height, Math.min(margin, width / 4), pad);
  const small = clamp((halved ? 0.5 : 0.3) * gapAt(fit), 2.5, 0.6 * em);
  const nameRoom = (width / 4 - pad / 2) / (0.8 * em) - (placed ? 1.5 : 0);
  return { fit, radius: small, size, pad, names: "beside", nameRoom };
}

function drawEdge(edge, spot, head, em) {
  const d = curvePath(edge.points);
  const label = edge.label && drawLabel(shortened(edge.label), spot, LABEL_SIZE * em);
  if (label && spot.collides) label.classList.add("covering");
  return svg(
    "g",
    { "data-id": edge.id },
    edge.exact !== edge.label && svg("title", {}, edge.exact),
    svg("path", { class: "halo", d }),
    svg("path", { class: "line", d }),
    edge.kind === "arc" && svg("path", { class: "head", d: arrowPath(edge.points, head) }),
    label,
  );
}

export function drawLabel(text, { x, y }, size) {
  const [width, height] = [textWidth(text, size) * 0.92 + 0.3 * size, 1.15 * size];
  const plate = { x: x - width / 2, y: y - height / 2, width, height, rx: 0.35 * size };
  return svg(
    "g",
    { class: "label" },
    svg("rect", plate),
    svg("text", { x, y, "font-size": size }, text),
  );
}

/** The way to the words beside a vertex: above or below it, where they would leave the panel. */
function wordsAngle(vertex, names, width, em) {
  const angle = freeAngle(vertex.angles);
  const room = (Math.cos(angle) < 0 ? vertex.x : width - vertex.x) - vertex.rx;
  if (names === "beside" || vertex.place || room > TAG_ROOM * em) return angle;
  return Math.sin(angle) > 0.01 ? Math.PI / 2 : -Math.PI / 2;
}

function drawVertex(vertex, { size, names, placeInside = false, nameRoom = Infinity }, width, em) {
  const { rx, ry, label = "", clearance = 0 } = vertex;
  const angle = vertex.outwards ?? wordsAngle(vertex, names, width, em);
  const spot = beside({ rx: rx + clearance, ry: ry + clearance }, angle, em);
  const nextLine = names === "beside" ? { x: spot.x, dy: "1.1em" } : {};
  const inside = names === "inside" ? label : placeInside && vertex.place;
  const box = (name, grow) =>
    svg("rect", {
      class: name,
      x: -rx - grow,
      y: -ry - grow,
      width: 2 * (rx + grow),
      height: 2 * (ry + grow),
      rx: (vertex.square ? 0.25 : 1) * (ry + grow),
    });
  const shape = (name, grow) =>
    vertex.seam
      ? svg("path", { class: name, d: halfPath(vertex.seam, ry + grow) })
      : box(name, grow);
  const outside = svg(
    "text",
    { class: "outside", ...spot },
    names !== "inside" &&
      svg("tspan", { class: `name ${names}` }, `${shortened(label, nameRoom)} `),
    vertex.place &&
      !placeInside &&
      svg("tspan", { class: `name place ${names === "hidden" ? names : ""}` }, vertex.place),
    svg("tspan", { class: "tag", ...nextLine }),
  );
  return svg(
    "g",
    { "data-id": vertex.id, style: `transform: translate(${vertex.x}px, ${vertex.y}px)` },
    svg("title", {}, label),
    shape("halo", Math.max(3, 0.33 * ry)),
    shape("shape", 0),
    inside && svg("text", { class: "inside", "font-size": size }, inside),
    svg("text", { class: "cross", x: rx + 2, y: -ry - 2 }, "✕"),
    outside,
  );
}

/**
 * The boxes of the words that stand beside these parts, which must be on the page.
 * A name that would cover an earlier word shows only while its vertex is pointed at or tried.
 */
function wordBoxes(parts) {
  const words = parts.flatMap(({ element, x = 0, y = 0, merges }) => {
    const text = !merges && element.querySelector("text.label, text.outside");
    if (!text || !text.matches(".label, :has(.name:not(.hidden))")) return [];
    const box = text.getBBox();
    const [rx, ry] = [box.width / 2, box.height / 2];
    return { x: x + box.x + rx, y: y + box.y + ry, rx, ry: 0.7 * ry, text };
  });
  const boxes = [];
  for (const word of words) {
    const name = word.text.querySelector(".beside");
    if (name && boxes.some((other) => overlap(word, other))) name.classList.add("hidden");
    else boxes.push(word);
  }
  return boxes;
}

/**
 * Fill `root` with the panel. Returns its parts: for each, the data and the element.
 * @param {SVGElement & { obstacles?: object[] }} root
 * @param {Drawing} panel
 * @param {number} zoom how many times wider and higher than `root` the drawing is to be
 */
export function drawPanel(root, panel, zoom = 1) {
  const box = root.getBoundingClientRect();
  const [width, height] = [zoom * box.width, zoom * box.height];
  const em = emOf(root);
  const look = measure(panel, width, height, em, zoom);
  const at = new Map();
  const halves = halvesOf(panel);
  for (const vertex of panel.vertices ?? []) {
    const text = look.names === "inside" ? textWidth(vertex.label ?? "", look.size) : 0;
    const rx = Math.max(look.radius, halves.has(vertex.id) ? 0 : text / 2 + 0.3 * look.size);
    const target = vertex.merges && look.fit.place(vertex.merges[1], vertex.merges[2]);
    const spot = look.fit.place(vertex.x, vertex.y);
    at.set(vertex.id, { ...vertex, ...spot, rx, ry: look.radius, target, angles: [] });
  }
  for (const { u, v, merged } of panel.pairs ?? [])
    if (merged) joinHalves(at.get(u), at.get(v), look);
  const edges = (panel.edges ?? []).map((edge) => {
    const [p, q] = [at.get(edge.u), at.get(edge.v)];
    const points =
      halves.get(edge.u) === edge.v
        ? loopOver(p, q, edge.bend, Math.min(1.5 * look.pad, look.radius + 2.6 * em))
        : curve(p, q, (edge.bend ?? 0) * (p === q ? 1 : look.fit.scale), look.pad / 2.3);
    if (p === q || halves.get(edge.u) === edge.v) p.looped = q.looped = true;
    p.angles.push(direction(p, points[1]));
    q.angles.push(direction(q, points[2]));
    return { ...edge, points, label: plain(edge.label), exact: exact(edge.label) };
  });
  const vertices = [...at.values()];
  const centre = look.fit.place(0, 0);
  for (const { u, v } of isRing(panel) ? panel.pairs : []) {
    turnOutwards(at.get(u), at.get(v), centre, look);
    turnOutwards(at.get(v), at.get(u), centre, look);
  }
  const pairParts = (panel.pairs ?? []).map((pair) => ({
    ...pair,
    base: "pair",
    element: drawPair(pair, [at.get(pair.u), at.get(pair.v)], look, centre, em),
  }));
  const vertexParts = vertices.map((vertex) => ({
    ...vertex,
    base: "vertex",
    element: drawVertex(vertex, look, width, em),
  }));
  root.setAttribute("viewBox", `0 0 ${width} ${height}`);
  root.replaceChildren(...[...pairParts, ...vertexParts].map((part) => part.element));
  const words = wordBoxes([...pairParts, ...vertexParts]);
  root.obstacles = [...vertices.filter((vertex) => !vertex.merges), ...words];
  const many = panel.crowded || edges.length > LABELLED_EDGES;
  const spots = many
    ? edges.map((edge) => along(edge.points, 0.5))
    : labelSpots(edges, root.obstacles, LABEL_SIZE * em);
  const quiet = many || spots.filter((spot) => spot.collides).length > COLLISIONS;
  const edgeParts = edges.map((edge, i) => ({
    ...edge,
    base: `edge ${edge.kind ?? ""} ${edge.optional ? "optional" : ""}`,
    element: drawEdge(edge, spots[i], clamp(0.7 * look.radius, 3, 0.7 * em), em),
  }));
  const parts = [...pairParts, ...edgeParts, ...vertexParts];
  root.classList.toggle("quiet", quiet);
  root.classList.toggle("animated", vertices.length <= 100 && vertices.some((v) => v.merges));
  root.classList.toggle("dense", edges.length > 80 && edges.length > 3 * vertices.length);
  root.style.setProperty("--pen", `${clamp(look.radius / 8, 1, 0.12 * em)}px`);
  root.replaceChildren(...parts.map((part) => part.element));
  return parts;
}

/** In a crowded panel, bring the lit edges to the front, and label those for which there is room. */
export function labelLit(root, parts) {
  const lit = parts.filter(
    ({ points, element }) => points && element.matches(".marked:not(.faded)"),
  );
  const key = lit.map(({ id, look }) => `${id}${look.includes("now")}`).join();
  if (root.lit?.key === key && root.lit.parts === parts) return;
  root.lit = { key, parts };
  root.classList.toggle("lit", lit.length > 0);
  for (const label of root.querySelectorAll(".label.shown")) label.classList.remove("shown");
  if (!lit.length) return; // measuring makes the browser lay out thousands of edges once more
  const vertices = parts.filter((part) => part.base === "vertex" && !part.merges);
  vertices[0]?.element.before(...lit.map((edge) => edge.element));
  const own = (edge) => Number(edge.element.matches(".now, .bad"));
  const size = LABEL_SIZE * emOf(root);
  const roomy = lit.length <= Math.min(LIT_LABELS, root.clientHeight / size - 13);
  const named = lit.filter((edge) => edge.label && (own(edge) || roomy));
  named.sort((a, b) => own(b) - own(a));
  labelSpots(named.slice(0, LIT_LABELS), root.obstacles ?? [], size).forEach((spot, i) => {
    const label = drawLabel(shortened(named[i].label), spot, size);
    label.classList.toggle("shown", Boolean(own(named[i])) || !spot.collides);
    named[i].element.querySelector(".label").replaceWith(label);
  });
}
