// Fitting a drawing to its box: where vertices, curves and labels go, in pixels.

import { clamp } from "./dom.js";

const LABEL_PLACES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82]; // along an edge

let ruler; // made when it is first needed, so that the rest also runs without a page

export function textWidth(text, size) {
  ruler ??= Object.assign(document.createElement("canvas").getContext("2d"), {
    font: `600 100px ${getComputedStyle(document.body).fontFamily}`,
  });
  return (ruler.measureText(text).width / 100) * size;
}

/** A map from the drawing's coordinates to pixels. It may stretch a little to use the room. */
export function fitting(points, width, height, padX, padY) {
  const extent = (axis) => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, span: Math.max(high - low, 0.5) };
  };
  const [across, up] = [extent("x"), extent("y")];
  const roomX = Math.max(width - 2 * padX, 20) / across.span;
  const roomY = Math.max(height - 2 * padY, 20) / up.span;
  const [scaleX, scaleY] = [Math.min(roomX, 1.2 * roomY), Math.min(roomY, 1.2 * roomX)];
  return {
    scale: Math.min(scaleX, scaleY),
    place: (x, y) => ({
      x: width / 2 + (x - across.middle) * scaleX,
      y: height / 2 - (y - up.middle) * scaleY,
    }),
  };
}

export function leastGap(points) {
  let least = Infinity;
  points.forEach(({ x, y }, i) => {
    for (let j = 0; j < i; j++)
      least = Math.min(least, (x - points[j].x) ** 2 + (y - points[j].y) ** 2);
  });
  return Math.sqrt(least);
}

export function toward(p, angle, length) {
  return { x: p.x + length * Math.cos(angle), y: p.y + length * Math.sin(angle) };
}

function rim(vertex, angle) {
  const reach =
    (vertex.rx * vertex.ry) / Math.hypot(vertex.ry * Math.cos(angle), vertex.rx * Math.sin(angle));
  return toward(vertex, angle, reach + 1);
}

export const middle = (p, q) => ({ x: (p.x + q.x) / 2, y: (p.y + q.y) / 2 });

export function direction(from, to) {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

/** The four control points of an edge, from rim to rim. `bend` is in pixels, or a loop's angle. */
export function curve(p, q, bend, em) {
  if (p === q) {
    const [out, back] = [rim(p, -bend - 0.5), rim(p, -bend + 0.5)];
    return [out, toward(out, -bend - 0.6, 3.8 * em), toward(back, -bend + 0.6, 3.8 * em), back];
  }
  const pull = toward(middle(p, q), direction(p, q) - Math.PI / 2, 2 * bend);
  const [start, end] = [rim(p, direction(p, pull)), rim(q, direction(q, pull))];
  const third = (from) => ({ x: (from.x + 2 * pull.x) / 3, y: (from.y + 2 * pull.y) / 3 });
  return [start, third(start), third(end), end];
}

/** A loop of a vertex with two halves: out of one and into the other, on the side of `bend`. */
export function loopOver(p, q, bend, reach) {
  const up = direction(p, q) - (Math.sign(bend) * Math.PI) / 2;
  const [out, back] = [rim(p, up), rim(q, up)];
  const splay = 0.3 * Math.sign(bend);
  return [out, toward(out, up - splay, reach), toward(back, up + splay, reach), back];
}

/** Half of a capsule round the origin: flat where it meets the other half, at `seam`. */
export function halfPath(seam, radius) {
  const [origin, angle] = [{ x: 0, y: 0 }, Math.atan2(seam.y, seam.x)];
  const [left, right] = [angle - Math.PI / 2, angle + Math.PI / 2];
  const corner = (centre, side) => pair(toward(centre, side, radius));
  const round = `A${radius} ${radius} 0 0 1 ${corner(origin, left)}`;
  return `M${corner(seam, left)}L${corner(seam, right)}L${corner(origin, right)}${round}Z`;
}

export function along(points, t) {
  const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  const sum = (axis) => points.reduce((total, point, i) => total + point[axis] * weights[i], 0);
  return { x: sum("x"), y: sum("y") };
}

const pair = ({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function curvePath(points) {
  const [start, ...rest] = points;
  return `M${pair(start)}C${rest.map(pair).join(" ")}`;
}

export function arrowPath(points, size) {
  const [tip, back] = [points[3], direction(points[3], along(points, 0.9))];
  return `M${pair(tip)}L${pair(toward(tip, back - 0.5, size))}L${pair(toward(tip, back + 0.5, size))}Z`;
}

/** The middle of the widest gap between these directions. */
export function freeAngle(angles) {
  if (!angles.length) return -Math.PI / 2;
  const sorted = [...angles].sort((a, b) => a - b);
  const gaps = sorted.map((angle, i) => (sorted[i + 1] ?? sorted[0] + 2 * Math.PI) - angle);
  const widest = gaps.indexOf(Math.max(...gaps));
  return sorted[widest] + gaps[widest] / 2;
}

/** Where text goes beside a vertex, relative to its centre. */
export function beside(vertex, angle, em) {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const anchor = Math.abs(cos) < 0.35 ? "middle" : cos > 0 ? "start" : "end";
  return {
    x: (vertex.rx + 0.45 * em) * cos,
    y: (vertex.ry + 0.9 * em) * sin,
    "text-anchor": anchor,
  };
}

/** How deeply two boxes overlap, from 0 to 16. A box has a middle, and half its width and height. */
export function overlap(a, b) {
  const across = a.rx + (b.rx ?? 0) - Math.abs(a.x - b.x);
  const down = a.ry + (b.ry ?? 0) - Math.abs(a.y - b.y);
  return clamp(across, 0, 4) * clamp(down, 0, 4);
}

/** Where a label can stand, the best first. It stands beside an edge that it would hide. */
function spotsFor({ points }, rx, ry) {
  const onIt = LABEL_PLACES.map((t) => along(points, t));
  const [from, , , to] = points;
  const [top, chord] = [onIt[0], middle(from, to)];
  if (Math.hypot(to.x - from.x, to.y - from.y) > 2 * (rx + ry)) return onIt;
  // That is beyond the tip of a loop, or to the left of a straight edge, which on a ring is outside.
  const isCurved = Math.hypot(top.x - chord.x, top.y - chord.y) > 1;
  const out = isCurved ? direction(chord, top) : direction(from, to) - Math.PI / 2;
  const reach = Math.abs(rx * Math.cos(out)) + Math.abs(ry * Math.sin(out));
  return [top, toward(top, out, reach), ...onIt.slice(1)];
}

/** For each edge, the spot where its label covers least of anything else. */
export function labelSpots(edges, obstacles, size) {
  const taken = [...obstacles];
  const crossings = edges.flatMap((edge) =>
    Array.from({ length: 23 }, (_, i) => ({ ...along(edge.points, (i + 1) / 24), edge })),
  );
  return edges.map((edge) => {
    const [rx, ry] = [textWidth(edge.label ?? "", size) / 2 + 2, 0.6 * size];
    const spots = spotsFor(edge, rx, ry).map((middle, rank) => {
      const spot = { ...middle, rx, ry };
      const covered = taken.reduce((sum, other) => sum + overlap(spot, other), 0);
      let cost = rank + 60 * covered;
      for (const other of crossings) if (other.edge !== edge) cost += overlap(spot, other);
      return { ...spot, cost, collides: Boolean(edge.label) && covered >= 16 };
    });
    const best = spots.reduce((a, b) => (b.cost < a.cost ? b : a));
    if (edge.label) taken.push(best);
    return best;
  });
}
