// Section 5's pairs in a drawing: the band behind one, and the halves of a merged one.

import { svg } from "./dom.js";
import { along, curve, curvePath, direction, middle, toward } from "./geometry.js";

/** Section 5's contracted and directed graphs, whose pairs stand round the middle. */
export const isRing = ({ pairs = [] }) => pairs.some((pair) => pair.merged || pair.label);

/** For each half of a merged pair, the id of the other. */
export function halvesOf({ pairs = [] }) {
  const other = new Map();
  for (const { u, v, merged } of pairs) if (merged) other.set(u, v).set(v, u);
  return other;
}

/** Make two vertices the halves of one: each reaches out, and is flat where it faces the other. */
export function joinHalves(p, q, { radius }) {
  const centre = middle(p, q);
  const reach = Math.hypot(p.x - centre.x, p.y - centre.y) - 0.1 * radius;
  for (const half of [p, q]) {
    half.seam = toward({ x: 0, y: 0 }, direction(half, centre), reach);
  }
}

/** On a ring, words stand outside: names beyond any loop, and the rest away from the partner. */
export function turnOutwards(vertex, partner, centre, { names, pad }) {
  const out = direction(centre, vertex);
  if (names === "beside") {
    const side = Math.cos(out) < 0 ? -1 : 1;
    vertex.outwards = Math.atan2(Math.sin(out), side * Math.max(Math.abs(Math.cos(out)), 0.45));
    vertex.clearance = vertex.looped ? 0.5 * pad : 0;
  } else {
    const turn = Math.sign(Math.sin(direction(partner, vertex) - out));
    vertex.outwards = out + turn * (vertex.looped ? 0.6 : 0.2);
  }
}

/** The band behind a pair. Its label stands on the side that faces away from `centre`. */
export function drawPair(pair, [p, q], { radius, fit }, centre, em) {
  const rim = radius + Math.max(2, 0.3 * radius);
  const [start, end] = [p, q].map((vertex) => ({ ...vertex, rx: 0.1, ry: 0.1 }));
  const points = curve(start, end, (pair.bend ?? 0) * fit.scale, em);
  const [half, across] = [along(points, 0.5), direction(p, q) + Math.PI / 2];
  const away = Math.cos(direction(centre, half) - across) < 0 ? across + Math.PI : across;
  const beyond = (0.55 + 0.2 * Math.abs(Math.cos(away))) * em; // a label is wider than it is high
  const spot = toward(half, away, pair.merged ? rim + beyond : 0.5 * radius + 0.8 * em);
  return svg(
    "g",
    { "data-id": pair.id },
    svg(
      "g",
      { class: "band" },
      svg("path", { d: curvePath(points), "stroke-width": pair.merged ? 2 * rim : 0.9 * radius }),
      [p, q].map(({ x, y, rx }) =>
        svg("ellipse", { cx: x, cy: y, rx: rx + rim - radius, ry: rim }),
      ),
    ),
    pair.label && radius >= 5 && svg("text", { class: "label", ...spot }, pair.label),
  );
}
