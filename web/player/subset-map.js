// The subset map: every subset a cell, in a column for its size, lit once the run reaches it.

/** @import { MapData } from "../shared/messages.js" */

import { clamp, el, emOf, setText, svg } from "../shared/dom.js";
import { drawChange } from "./map-change.js";
import { textWidth } from "../shared/geometry.js";
import { withTerms } from "../shared/terms.js";

const grouped = new Intl.NumberFormat("en-US").format;
const compact = new Intl.NumberFormat("en-US", { notation: "compact" }).format;

function brief(number) {
  return number < 1e4 ? String(number) : compact(number);
}

function rectangle(x, y, width, height) {
  return `M${x.toFixed(1)} ${y.toFixed(2)}h${width.toFixed(1)}v${height.toFixed(2)}h${-width.toFixed(1)}z`;
}

export class SubsetMap {
  /**
   * @param {MapData} map
   * @param {Function} [onpick] given the index of a reached set that the user clicks
   */
  constructor(map, onpick) {
    this.map = map;
    this.step = 0;
    // The height, in em, that is kept for the text above and below.
    this.textLines = map.cut ? 3.3 : 2.2;
    // Counts inside bars would read as the bars' own labels, so they get a row below the axis.
    this.hasCountRow = !map.drawn || Boolean(map.cut);
    this.measured = map.writes.length + map.layers.length > 0;
    this.root = svg("svg", {
      role: "img",
      onpointermove: (event) => this.describe(this.columnAt(event)),
      onpointerleave: () => this.describe(),
      onclick: (event) => {
        const set = this.setAt(event);
        if (set !== undefined) onpick?.(set);
      },
    });
    this.hint = map.drawn
      ? `A cell for each subset, by size.${onpick ? " Click a blue one." : ""}`
      : "Too many for cells. Grey: all subsets. Blue: reached, to scale.";
    if (map.cut) this.hint = "Sets by size. Grey: ruled out. Coloured: possible. Blue: reached.";
    this.totals = { sets: el("b"), states: el("b") };
    const tally = el(
      "p",
      { class: "tally" },
      el(
        "span",
        {},
        this.measured && [this.totals.sets, " of "],
        withTerms(`${map.subsets} ${map.caption}`),
      ),
      map.table && el("span", {}, this.totals.states, ` of ${map.table}`),
    );
    this.caption = el("p", { class: "hint" }, this.hint);
    this.foot = el("div", { class: "foot" }, this.caption);
    this.element = el("div", { class: "map" }, tally, this.root, this.foot);
    new ResizeObserver(() => this.resize()).observe(this.root);
  }

  /** What has been reached after `step`: sets and states are numbered in the order of that. */
  reached(step) {
    const counts = this.map.columns.map(() => 0);
    let [lit, states, current] = [0, 0, undefined];
    for (const [when, set, state] of this.map.writes) {
      if (when > step) break;
      if (set === lit) counts[this.map.cells[lit++][0]]++;
      states = Math.max(states, state + 1);
      if (when === step && step) current = set;
    }
    for (const [when, column, sets, entries] of this.map.layers) {
      if (when > step) break;
      counts[column] += sets;
      states += entries;
    }
    return { counts, lit, states, current, sets: counts.reduce((a, b) => a + b) };
  }

  /** Each state reached so far, with the step that last wrote it, set by set. */
  states() {
    const latest = new Map();
    for (const [step, set, state] of this.map.writes) {
      if (step <= this.step) latest.set(state, { set, step });
    }
    return [...latest.values()].sort((a, b) => a.set - b.set);
  }

  resize() {
    const { width, height } = this.root.getBoundingClientRect();
    if (!width) return;
    const { columns, fixed, cut } = this.map;
    const em = emOf(this.root);
    const [pitch, room] = [width / columns.length, Math.max(height - this.textLines * em, 10)];
    const tallest = Math.max(...columns.map(([size]) => size));
    const sideAt = (across) =>
      Math.min((0.88 * pitch) / across, room / Math.ceil(tallest / across), 2.2 * em);
    let across = 1;
    for (let more = 2; more <= 40; more++) if (sideAt(more) > sideAt(across)) across = more;
    this.box = {
      pitch,
      room,
      tallest,
      across,
      side: sideAt(across),
      floor: height - (this.hasCountRow ? 2.1 : 1.15) * em,
      em,
    };
    const every = Math.ceil((1.9 * em) / pitch);
    const all = columns.map(([size], column) => this.lowest(column, size));
    this.layers = {
      lit: svg("path", { class: "lit" }),
      change: svg("g", {}, this.map.change && drawChange(this)),
      now: svg("path", { class: "current" }),
    };
    this.numbers = columns.map((_, column) => {
      const y = this.hasCountRow ? height - 2 : this.topOf(column);
      return svg("text", { class: "count", x: (column + 0.5) * pitch, y });
    });
    const sizesAt = this.box.floor + 1.15 * em - 2;
    this.root.replaceChildren(
      svg("path", { class: "dark", d: all.join("") }),
      ...(cut ? this.drawCut(cut) : []),
      svg("path", { class: "axis", d: `M0 ${this.box.floor + 1.5}h${width}` }),
      ...Object.values(this.layers),
      ...this.numbers,
      ...columns.flatMap((_, column) =>
        column % every
          ? []
          : svg("text", { x: (column + 0.5) * pitch, y: sizesAt }, String(column + fixed)),
      ),
    );
    this.show(this.step, this.chosen);
  }

  /** The sets that are still possible on either side, and the line between the two. */
  drawCut([size, possible, early, late]) {
    const { pitch, floor, em } = this.box;
    const shapes = possible.map((count, column) => this.lowest(column, count));
    const [x, y] = [(size + 1) * pitch, 0.95 * em];
    // Near the right edge the words make way, so that they stay in the picture.
    const split = Math.min(x, possible.length * pitch - textWidth(late, em) - 0.4 * em);
    return [
      svg("path", { class: "early", d: shapes.slice(0, size + 1).join("") }),
      svg("path", { class: "late", d: shapes.slice(size + 1).join("") }),
      svg("path", { class: "cut", d: `M${x} ${floor + 0.3 * em}V${1.3 * em}H${split}V0` }),
      svg("text", { class: "early", x: split - 0.4 * em, y }, early),
      svg("text", { class: "late", x: split + 0.4 * em, y }, late),
    ];
  }

  /** The outline of a column's first `count` sets. */
  lowest(column, count) {
    if (!this.map.drawn) return this.bar(column, count);
    return Array.from({ length: count }, (_, rank) => this.cell(column, rank)).join("");
  }

  corner(column, rank) {
    const { pitch, across, side, floor } = this.box;
    const wide = Math.min(across, this.map.columns[column][0]);
    const x = (column + 0.5) * pitch + ((rank % across) - wide / 2) * side;
    return [x, floor - (Math.floor(rank / across) + 1) * side];
  }

  /** Where a number stands above a column's cells, or at the foot of its bar. */
  topOf(column) {
    const [size] = this.map.columns[column];
    return (this.map.drawn ? this.corner(column, size - 1)[1] : this.box.floor) - 4;
  }

  cellSide() {
    return this.box.side - Math.min(1.5, 0.15 * this.box.side);
  }

  cell(column, rank, grow = 0) {
    const [x, y] = this.corner(column, rank);
    const side = this.cellSide() + 2 * grow;
    return rectangle(x - grow, y - grow, side, side);
  }

  bar(column, count) {
    const { pitch, room, tallest, floor } = this.box;
    const height = (room * count) / tallest;
    return rectangle((column + 0.08) * pitch, floor - height, 0.84 * pitch, height);
  }

  /** A mark on the axis, since a tiny share is too thin to see. */
  axisMark(column) {
    const { pitch, floor } = this.box;
    return rectangle((column + 0.08) * pitch, floor + 1, 0.84 * pitch, 2);
  }

  show(step, chosen) {
    this.step = step;
    this.chosen = chosen;
    this.now = this.reached(step);
    const { counts, lit, sets, states, current } = this.now;
    const { cells, drawn } = this.map;
    setText(this.totals.sets, grouped(sets));
    setText(this.totals.states, grouped(states));
    const sizes = counts.map((_, column) => this.share(column)).join(" ");
    this.root.setAttribute("aria-label", `Subset map. ${sizes}`);
    if (!this.box) return;
    const shapes = drawn
      ? cells.slice(0, lit).map((cell) => this.cell(...cell))
      : counts.map((count, column) =>
          count ? this.bar(column, count) + this.axisMark(column) : "",
        );
    this.layers.lit.setAttribute("d", shapes.join(""));
    const cell = cells[chosen ?? current];
    this.layers.now.setAttribute("d", drawn && cell ? this.cell(...cell, 1.5) : "");
    const fits = brief(Math.max(...counts)).length * 0.47 * this.box.em < this.box.pitch;
    counts.forEach((count, i) => setText(this.numbers[i], count && fits ? brief(count) : ""));
  }

  offset(event) {
    const { left, top } = this.root.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  columnAt(event) {
    const column = Math.floor(this.offset(event)[0] / this.box.pitch);
    return clamp(column, 0, this.map.columns.length - 1);
  }

  /** The reached set nearest to the pointer, in the pointer's column. */
  setAt(event) {
    const [column, [x, y]] = [this.columnAt(event), this.offset(event)];
    const sets = [...Array(this.now.lit).keys()].filter((set) => this.map.cells[set][0] === column);
    const share = clamp(1 - y / this.box.floor, 0, 0.999);
    if (!this.map.drawn) return sets[Math.floor(share * sets.length)];
    const away = (set) => {
      const [left, top] = this.corner(...this.map.cells[set]);
      return Math.hypot(left + this.box.side / 2 - x, top + this.box.side / 2 - y);
    };
    const near = sets.filter((set) => away(set) <= Math.max(0.72 * this.box.side, 6));
    return near.sort((a, b) => away(a) - away(b))[0];
  }

  describe(column) {
    setText(this.caption, column === undefined ? this.hint : this.share(column));
  }

  share(column) {
    const { fixed, columns } = this.map;
    const all = columns[column][1];
    const share = this.measured ? `${grouped(this.now.counts[column])} of ${all} reached` : all;
    return `Size ${column + fixed}: ${share}.`;
  }
}
