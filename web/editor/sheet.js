// The sheet that the graph is drawn on: from coordinates to pixels and back, and the picture.

import { clamp, emOf, svg } from "../shared/dom.js";
import { drawLabel, shortened } from "../shared/drawing.js";
import {
  along,
  curve,
  curvePath,
  direction,
  freeAngle,
  labelSpots,
  textWidth,
} from "../shared/geometry.js";
import { bends } from "../shared/routing.js";

/** @import { Graph } from "./graph.js" */

const DRAWN_EDGES = 1500; // with more, dragging would stutter
const WEIGHED_EDGES = 50;
const NAMED_VERTICES = 60; // with more, a name that does not fit inside shows on pointing
const NUMBERED_VERTICES = 100; // with more, every name does
const RIM_GAP = 3; // pixels between a vertex and an edge that passes it
const MARGIN = 2; // in em

const PIECES = 8; // straight pieces that stand for a bent edge when the pointer looks for it

const straightPath = (p, q) =>
  `M${p.x.toFixed(1)} ${p.y.toFixed(1)}L${q.x.toFixed(1)} ${q.y.toFixed(1)}`;

const pathOf = ({ p, q, bent }) => (bent ? curvePath(bent) : straightPath(p, q));

function distanceToLine(spot, { p, q, bent }) {
  if (!bent) return distanceToSegment(spot, p, q);
  const corner = (i) => along(bent, i / PIECES);
  const piece = (_, i) => distanceToSegment(spot, corner(i), corner(i + 1));
  return Math.min(...Array.from({ length: PIECES }, piece));
}

function distanceToSegment(spot, p, q) {
  const [dx, dy] = [q.x - p.x, q.y - p.y];
  const t = clamp(((spot.x - p.x) * dx + (spot.y - p.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return Math.hypot(p.x + t * dx - spot.x, p.y + t * dy - spot.y);
}

function nearest(parts, distance, reach) {
  let [found, least] = [undefined, reach];
  for (const part of parts) if (distance(part) <= least) [found, least] = [part, distance(part)];
  return found;
}

export class Sheet {
  element = svg("svg", { class: "graph", "aria-hidden": true });
  dots = new Map();
  lines = [];

  /** The scale is set anew for a new frame or size; an edit can only reveal a vertex outside. */
  fit({ frame, vertices }) {
    const { width, height } = this.element.getBoundingClientRect();
    const em = emOf(this.element);
    const same = frame === this.frame && width === this.width && height === this.height;
    const room = {
      x: Math.max(width / 2 - MARGIN * em, 9),
      y: Math.max(height / 2 - MARGIN * em, 9),
    };
    const fits = ({ x, y }) => Math.min(room.x / Math.abs(x), room.y / Math.abs(y));
    const start = same ? this.scale : 0.92 * fits(frame);
    const needed = Math.min(...vertices.map(fits));
    const scale = needed < 0.99 * start ? needed : start; // rounding must not move the drawing
    const radius = clamp(0.37 * frame.gap * scale, 3.5, 0.95 * em);
    this.frame = frame;
    this.width = width;
    this.height = height;
    this.em = em;
    this.room = room;
    this.scale = scale;
    this.radius = radius;
  }

  pixel({ x, y }) {
    return { x: this.width / 2 + x * this.scale, y: this.height / 2 - y * this.scale };
  }

  /** The coordinates under a pixel, kept on the sheet. */
  place({ x, y }) {
    return {
      x: clamp(x - this.width / 2, -this.room.x, this.room.x) / this.scale,
      y: clamp(this.height / 2 - y, -this.room.y, this.room.y) / this.scale,
    };
  }

  vertexAt(spot, slack, except) {
    const distance = (dot) =>
      dot.name === except ? Infinity : Math.hypot(dot.x - spot.x, dot.y - spot.y);
    return nearest(this.dots.values(), distance, this.radius + slack)?.name;
  }

  /** The names of the vertex, or of the ends of the edge, at a pixel. */
  partAt(spot, slack) {
    const name = this.vertexAt(spot, slack);
    if (name) return [name];
    const line = nearest(this.lines, (line) => distanceToLine(spot, line), slack + 4);
    return line ? [line.u, line.v] : [];
  }

  /**
   * @param {Graph} graph
   * @param {{ chosen: string[], pointed: string[], band?: { from: string, to: any } }} marks
   *   `chosen` and `pointed` are lists of names, as from `partAt`; `band` is an edge to be
   * @returns {string} a note on what is left out
   */
  draw(graph, { chosen, pointed, band }) {
    this.fit(graph);
    const numbered = graph.vertices.length <= NUMBERED_VERTICES;
    this.dots = new Map(graph.vertices.map((vertex) => [vertex.name, this.dot(vertex, numbered)]));
    const is = (part, ends) => part.length === ends.length && ends.every((v) => part.includes(v));
    const roles = (...ends) => {
      if (is(chosen, ends) || graph.moved?.some(({ u, v }) => is([u, v], ends))) return "now";
      return is(pointed, ends) ? "pointed" : "";
    };
    // An even sample, since the first edges alone would make their vertices look like hubs.
    const sampled = (i) => ((i + 1) * DRAWN_EDGES) % graph.edges.length < DRAWN_EDGES;
    const drawn = graph.edges.filter(
      ({ u, v }, i) => sampled(i) || chosen.includes(u) || chosen.includes(v),
    );
    this.lines = this.routed(graph.vertices, drawn).map((line) => ({
      ...line,
      role: roles(line.u, line.v),
    }));
    const weighted = graph.edges.some(({ weight }) => weight !== "1");
    const weighed = weighted && graph.edges.length <= WEIGHED_EDGES;
    const showsWeight = ({ u, v }) => weighed || is(chosen, [u, v]) || is(pointed, [u, v]);
    this.element.classList.toggle("dense", this.lines.length > Math.max(80, 3 * this.dots.size));
    this.element.style.setProperty("--pen", `${clamp(this.radius / 8, 1, 0.12 * this.em)}px`);
    this.element.replaceChildren(
      ...this.drawLines(band),
      ...this.drawWeights(this.lines.filter(showsWeight)),
      ...[...this.dots.values()].map((dot) => this.drawDot(dot, roles(dot.name))),
    );
    return this.omissions(graph, weighted && !weighed);
  }

  /** A vertex in pixels. It is smaller if its name does not fit inside. */
  dot(vertex, numbered) {
    const { radius } = this;
    const size = Math.min(this.em, 1.15 * radius, (1.8 * radius) / textWidth(vertex.name, 1));
    const inside = numbered && size >= Math.max(8.5, 0.75 * radius);
    const r = inside ? radius : Math.max(3.5, 0.6 * radius);
    return { name: vertex.name, ...this.pixel(vertex), rx: r, ry: r, size, inside, angles: [] };
  }

  /** The edges in pixels. One that must go round a vertex is `bent`, along these control points. */
  routed(vertices, edges) {
    const index = new Map(vertices.map(({ name }, i) => [name, i]));
    const ends = edges.map(({ u, v }) => [index.get(u), index.get(v)].sort((a, b) => a - b));
    const shifts = bends(vertices, ends, (this.radius + RIM_GAP) / this.scale);
    return edges.map((edge, i) => {
      const [p, q] = ends[i].map((end) => this.dots.get(vertices[end].name));
      const bent = shifts[i] ? curve(p, q, shifts[i] * this.scale, this.em) : undefined;
      p.angles.push(direction(p, bent?.[1] ?? q));
      q.angles.push(direction(q, bent?.[2] ?? p));
      return { ...edge, p, q, bent };
    });
  }

  /** Unmarked edges share one path, which is far quicker than an element each. */
  drawLines(band) {
    const group = (role, d) =>
      svg(
        "g",
        { class: `edge ${role}` },
        role && svg("path", { class: "halo", d }),
        svg("path", { class: "line", d }),
      );
    const marked = this.lines.filter(({ role }) => role);
    return [
      group("", this.lines.map(pathOf).join("")),
      ...marked.map((line) => group(`marked ${line.role}`, pathOf(line))),
      ...(band ? [group("marked band", straightPath(this.dots.get(band.from), band.to))] : []),
    ];
  }

  drawWeights(lines) {
    const size = 0.95 * this.em;
    const labelled = lines.map(({ p, q, bent, weight }) => ({
      points: bent ?? curve(p, q, 0, this.em),
      label: shortened(weight),
    }));
    const obstacles = (dot) => (dot.inside ? dot : [dot, this.nameTag(dot)]);
    const spots =
      labelled.length > 2
        ? labelSpots(labelled, [...this.dots.values()].flatMap(obstacles), size)
        : labelled.map(({ points }) => along(points, 0.5));
    return spots.map((spot, i) => drawLabel(labelled[i].label, spot, size));
  }

  drawDot(dot, role) {
    const { name, x, y, rx, size, inside } = dot;
    const tag = !inside && (role || this.dots.size <= NAMED_VERTICES) && this.nameTag(dot);
    return svg(
      "g",
      { class: `vertex ${role}`, "data-name": name },
      role && svg("circle", { class: "halo", cx: x, cy: y, r: rx + 5 }),
      svg("circle", { class: "shape", cx: x, cy: y, r: rx }),
      inside && svg("text", { class: "inside", x, y, "font-size": size }, name),
      tag &&
        svg("text", { class: "outside", x: tag.x, y: tag.y, "text-anchor": "middle" }, tag.text),
    );
  }

  /** A name goes beside its vertex where no edge leaves it, or over it if the sheet ends there. */
  nameTag(dot) {
    const text = shortened(dot.name);
    const [rx, ry] = [textWidth(text, 0.85 * this.em) / 2 + 4, 0.55 * this.em];
    const angle = freeAngle(dot.angles);
    const wanted = dot.x + (dot.rx + rx) * Math.cos(angle);
    const x = clamp(wanted, rx, this.width - rx);
    const aside = x === wanted && Math.abs(Math.cos(angle)) > 0.95;
    const overOrUnder = Math.sin(angle) > 0 ? 1 : -1;
    const rise = aside ? Math.sin(angle) : overOrUnder;
    return { text, x, y: dot.y + (dot.ry + ry) * rise, rx, ry };
  }

  omissions({ vertices, edges }, weightsHidden) {
    if (edges.length > DRAWN_EDGES) {
      const [drawn, all] = [DRAWN_EDGES, edges.length].map((m) => m.toLocaleString("en-US"));
      return `Only ${drawn} of the ${all} edges are drawn, and those of the selected vertex.`;
    }
    if (vertices.length > NAMED_VERTICES && !this.element.querySelector(".inside")) {
      return "Point at a vertex or an edge to see its name or weight.";
    }
    return weightsHidden ? "Point at an edge to see its weight." : "";
  }
}
