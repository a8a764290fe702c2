// The panels of a scene side by side, marked as one frame says, with the legend beneath.

/** @import { Scene } from "../shared/messages.js" */

import { el, setText, svg } from "../shared/dom.js";
import { drawPanel, labelLit } from "../shared/drawing.js";
import { describer } from "./describe.js";
import { Zoom } from "./zoom.js";

const LARGE = 32; // vertices; with more, a drawing can be zoomed
const DWELL = 150; // milliseconds on one step, before it is put into words

const SAMPLES = {
  red: () => svg("g", { class: "edge red" }, svg("path", { class: "line", d: "M-10 0H10" })),
  pair: () => svg("g", { class: "band" }, svg("path", { d: "M-4 0H4", "stroke-width": 12 })),
};

function legendEntry([role, text]) {
  const sample =
    SAMPLES[role]?.() ??
    svg(
      "g",
      { class: `vertex ${role}` },
      svg("circle", { class: "halo", r: 8.5 }),
      svg("circle", { class: "shape", r: 5.5 }),
      svg("text", { class: "cross", x: 0, y: 0 }, "✕"),
    );
  const swatch = svg(
    "svg",
    { class: "graph", viewBox: "-10 -10 20 20", "aria-hidden": true },
    sample,
  );
  return el("li", {}, swatch, text);
}

export class Stage {
  /** @param {Scene} scene */
  constructor(scene) {
    this.scene = scene;
    this.view = {};
    this.parts = new Map();
    this.panels = scene.panels.map((panel) => {
      const label = panel.title || "The graph";
      const root = svg("svg", { class: "graph", role: "group", "aria-label": label });
      const style = panel.edges?.some(({ u, v }) => u === v) ? "flex-grow: 1.4" : null; // for loops
      const caption = el("figcaption", {}, panel.title, el("small", {}, panel.note));
      const zoom = new Zoom(root, () => this.redraw());
      const words = el("p", { class: "spoken" });
      const describe = describer(panel, scene.legend);
      const figure = el("figure", { style }, caption, words, root, zoom.element);
      return { panel, root, zoom, figure, words, describe, size: "", parts: [] };
    });
    this.element = el(
      "div",
      {
        class: "stage",
        tabindex: -1,
        onpointerover: (event) => this.point(this.partAt(event)),
        onpointerleave: () => this.point(),
        onclick: (event) => this.pick(event),
        onkeydown: (event) => ["Enter", " "].includes(event.key) && this.pick(event),
      },
      el(
        "div",
        { class: "panels" },
        this.panels.map(({ figure }) => figure),
      ),
      el("ul", { class: "legend" }, Object.entries(scene.legend ?? {}).map(legendEntry)),
    );
    const observer = new ResizeObserver(() => this.redraw());
    for (const { root } of this.panels) observer.observe(root);
  }

  /** Zoom or pan every large drawing on show. */
  nudge(inwards, right, down) {
    for (const { zoom, figure } of this.panels)
      if (!figure.hidden) zoom.nudge(inwards, right, down);
  }

  partAt(event) {
    return this.parts.get(event.target.closest("[data-id]")?.dataset.id);
  }

  point(part) {
    this.pointed = new Set(part ? [part.id, ...(part.twins ?? [])] : []);
    this.paint();
  }

  pick(event) {
    const part = this.partAt(event);
    if (!part || !this.pickable(part)) return;
    event.preventDefault();
    event.stopPropagation();
    this.view.onpick(part.id);
  }

  pickable(part) {
    const { onpick, pickIn = "", among } = this.view;
    if (among && !(part.id in among)) return false;
    return Boolean(onpick) && part.base === "vertex" && !part.merges && part.id.startsWith(pickIn);
  }

  /** A view has a frame's `marks`, `tags` and `panels`, its `step`, and perhaps `onpick`. */
  show(view) {
    const regrouped = view.panels !== this.view.panels || !this.parts.size;
    this.view = view;
    if (regrouped) this.redraw();
    else this.paint();
    clearTimeout(this.describing); // a run at full speed need not pay for words that nobody hears
    this.describing = setTimeout(() => this.describe(), DWELL);
  }

  describe() {
    for (const { words, describe } of this.panels) setText(words, describe(this.view));
  }

  redraw() {
    const { panels } = this.view;
    for (const { panel, figure } of this.panels) {
      figure.hidden = Boolean(panels) && !panels.includes(panel.key);
    }
    for (const entry of this.panels) {
      const { width, height } = entry.root.getBoundingClientRect();
      const size = `${Math.round(width)} ${Math.round(height)} ${entry.zoom.scale}`;
      if (!width || size === entry.size) continue;
      entry.size = size;
      entry.parts = drawPanel(entry.root, entry.panel, entry.zoom.scale);
      entry.zoom.adopt(entry.panel.vertices?.filter((vertex) => !vertex.merges).length > LARGE);
      for (const part of entry.parts) this.parts.set(part.id, part);
    }
    this.paint();
  }

  paint() {
    const { marks = {}, finished } = this.view;
    const step = finished ? Infinity : (this.view.step ?? 0);
    const tags = { ...this.scene.tags, ...this.view.tags };
    const roles = new Map();
    for (const [role, ids] of Object.entries(marks)) {
      for (const id of ids) roles.set(id, `${roles.get(id) ?? ""} ${role}`);
    }
    for (const [id, part] of this.parts) {
      const merged = part.merges && step >= part.merges[0];
      const pickable = this.pickable(part);
      const classes = [
        part.base,
        roles.has(id) && `marked${roles.get(id)}`,
        (merged || step < (part.appears ?? 0)) && "absent",
        this.pointed?.has(id) && "pointed",
        pickable && "pickable",
      ]
        .filter(Boolean)
        .join(" ");
      const look = `${classes} ${tags[id]}`;
      if (look === part.look) continue; // a step changes few parts of a large graph
      part.look = look;
      part.element.setAttribute("class", classes);
      if (part.base !== "vertex") continue;
      const { x, y } = merged ? part.target : part;
      part.element.style.transform = `translate(${x}px, ${y}px)`;
      setText(part.element.querySelector(".tag"), tags[id] ? ` ${tags[id]}` : "");
      const name = [`Vertex ${part.label ?? ""}`, tags[id]].filter(Boolean).join(" ");
      part.element.setAttribute("aria-label", name);
      part.element.setAttribute("role", pickable ? "button" : "img");
      if (pickable) part.element.setAttribute("tabindex", 0);
      else part.element.removeAttribute("tabindex");
    }
    for (const { panel, root, parts } of this.panels) {
      if (panel.crowded) labelLit(root, parts);
    }
  }
}
