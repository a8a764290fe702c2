// The table that a run fills. Only the rows in view are drawn, so its length costs nothing.

/** @import { Frame, Scene, TableData } from "../shared/messages.js" */

import { clamp, el, emOf, setText } from "../shared/dom.js";
import { exact, plain } from "../shared/terms.js";

const ROW_HEIGHT = 1.5; // em
const MAX_COLUMNS = 32; // a wider table shows only the columns that the rows in view use

/** Every value that the frames write, so that the table at any step needs no replay. */
export class TableHistory {
  /**
   * @param {TableData} table
   * @param {Frame[]} frames
   */
  constructor({ rows, columns }, frames) {
    this.cells = rows.map(() => new Map());
    this.born = rows.map(() => Infinity);
    this.widths = columns.map(() => 1);
    frames.forEach(({ cells = [] }, step) => {
      for (const [row, column, use, value] of cells) {
        if (use !== "write") continue;
        if (!this.cells[row].has(column)) this.cells[row].set(column, []);
        this.cells[row].get(column).push({ step, value });
        this.born[row] = Math.min(this.born[row], step);
        this.widths[column] = Math.max(this.widths[column], plain(value).length);
      }
    });
    this.order = [...rows.keys()].sort((a, b) => rows[a][0] - rows[b][0]);
  }

  rowsAt(step) {
    return this.order.filter((row) => this.born[row] <= step);
  }

  valueAt(step, row, column) {
    return this.cells[row].get(column)?.findLast((write) => write.step <= step)?.value;
  }
}

/** The `room` places from `first` on, of which the outer ones give way to any that are `pinned`. */
export function placesInView(count, first, room, pinned) {
  const places = new Set(pinned);
  const run = Array.from({ length: Math.min(room, count - first) }, (_, i) => first + i);
  const above = [...places].filter((place) => place < first).length;
  for (const place of [...run.slice(above), ...run]) if (places.size < room) places.add(place);
  return [...places].sort((a, b) => a - b);
}

export class TableView {
  /** @param {Scene} scene */
  constructor({ table, frames }) {
    this.table = table;
    this.frames = frames;
    /** @type {TableHistory} made when it is first on show */
    this.history = undefined;
    const caption = el("p", { class: "caption" }, table.caption);
    this.element = el("div", { class: "dp" }, caption);
    if (!table.rows.length) return;
    this.element.classList.add("filled");
    this.grid = el("table", { "aria-label": "Table", style: `--row: ${ROW_HEIGHT}em` });
    this.track = el("div", {}, this.grid);
    this.scroller = el(
      "div",
      { class: "scroller", tabindex: 0, role: "group", "aria-label": "Rows" },
      this.track,
    );
    this.scroller.onscroll = () => this.scrolledTo() !== this.first && this.draw();
    this.extent = el("span", { class: "extent" });
    const key = [el("span", { class: "read" }, "read"), el("span", { class: "write" }, "written")];
    this.element.append(this.scroller, el("p", { class: "key" }, key, this.extent));
    this.labelWidths = table.heads.slice(1).map((head, i) => {
      const longest = table.rows.reduce((most, row) => Math.max(most, row[1][i].length), 0);
      return Math.max(head.length, longest);
    });
    new ResizeObserver(() => this.view && this.show(this.view)).observe(this.scroller);
  }

  /** A view has a `step`, and the `cells` to mark. */
  show(view) {
    const moved = view.step !== this.view?.step || !this.rows;
    this.view = view;
    if (!this.scroller?.clientHeight) return;
    this.history ??= new TableHistory(this.table, this.frames);
    this.rows = this.history.rowsAt(view.step);
    const touched = (view.cells ?? []).filter(([, , use]) => use !== "trail");
    this.pinned = this.placesOf(touched);
    this.pitch = ROW_HEIGHT * emOf(this.grid);
    const { clientHeight } = this.scroller;
    this.room = Math.max(Math.floor(clientHeight / this.pitch) - 1, 2);
    const hidden = Math.max(this.rows.length - this.room, 0);
    this.track.style.height = `${hidden ? clientHeight + hidden * this.pitch : 0}px`;
    // The last cell that a step touches leads; the others are pinned if they lie far from it.
    const lead = this.pinned.at(-1) ?? (moved ? this.rows.length - 1 : this.scrolledTo() + 2);
    const margin = Math.min(2, this.room >> 2);
    const first = clamp(this.scrolledTo(), lead + margin + 1 - this.room, lead - margin);
    this.scroller.scrollTop = clamp(first, 0, hidden) * this.pitch;
    // A trail runs through every layer, so it is shown alone until the user scrolls.
    const alone = hidden > 0 && touched.length < (view.cells ?? []).length;
    this.draw(alone ? this.placesOf(view.cells).slice(-this.room) : undefined);
    this.revealColumn();
  }

  /** Where the rows of these cells stand in the table so far. */
  placesOf(cells) {
    const places = cells.map(([row]) => this.rows.indexOf(row));
    return [...new Set(places)].filter((place) => place >= 0);
  }

  scrolledTo() {
    return Math.round(this.scroller.scrollTop / this.pitch);
  }

  revealColumn() {
    const marked = [
      ...this.grid.querySelectorAll("td.read"),
      ...this.grid.querySelectorAll("td.write"),
    ];
    const frame = this.scroller.getBoundingClientRect();
    for (const cell of marked) {
      const { left, right } = cell.getBoundingClientRect();
      const labels = cell.parentElement.querySelector("th").getBoundingClientRect();
      const beyond = right + 2 - frame.left - this.scroller.clientWidth;
      this.scroller.scrollLeft += Math.max(beyond, 0) + Math.min(left - labels.right, 0);
    }
  }

  columnsOf(rows) {
    const all = [...this.table.columns.keys()];
    if (all.length <= MAX_COLUMNS) return all;
    const filled = (row, column) => this.history.valueAt(this.view.step, row, column) != null;
    return all.filter((column) => rows.some((row) => filled(row, column)));
  }

  /** @param {number[]} [only] places to show instead of those that are scrolled to */
  draw(only) {
    const { rows } = this;
    this.first = clamp(this.scrolledTo(), 0, Math.max(rows.length - this.room, 0));
    const places =
      only?.toSorted((a, b) => a - b) ??
      placesInView(rows.length, this.first, this.room, this.pinned);
    const columns = this.columnsOf(places.map((place) => rows[place]));
    this.shape(places.length, columns);
    places.forEach((place, i) => {
      const skips = !only && i > 0 && places[i - 1] !== place - 1;
      this.fill(this.body.rows[i], rows[place], rows[places[i - 1]], skips);
    });
    const extent = `${places.length} of ${rows.length.toLocaleString("en-US")} rows so far; scroll for more`;
    setText(this.extent, places.length < rows.length ? extent : "");
  }

  /** Have this many lines of these columns. Lines are kept, since a step changes few cells. */
  shape(count, columns) {
    const { heads, columns: names } = this.table;
    if (String(columns) !== String(this.columns)) {
      this.columns = columns;
      const width = (column) => `min-width: ${this.history.widths[column] + 0.8}ch`;
      const top = (at) => el("div", { title: names[at] }, names[at]);
      const tops = columns.map((at) => el("th", { scope: "col", style: width(at) }, top(at)));
      this.body = el("tbody");
      const head = el("thead", {}, el("tr", {}, this.labels("col", heads), tops));
      this.grid.replaceChildren(head, this.body);
    }
    while (this.body.rows.length > count) this.body.deleteRow(-1);
    while (this.body.rows.length < count) {
      const cells = columns.map(() => el("td"));
      this.body.append(el("tr", {}, this.labels("row", []), cells));
    }
  }

  labels(scope, texts) {
    const parts = this.labelWidths.map((letters, i) =>
      el("span", { style: `--letters: ${letters}` }, texts[i + 1]),
    );
    return el("th", { scope, class: "labels" }, el("div", {}, el("small", {}, texts[0]), parts));
  }

  fill(line, row, above, skips) {
    const [layer, labels, members] = this.table.rows[row];
    const opens = layer !== this.table.rows[above]?.[0];
    const [heading, ...cells] = line.cells;
    const [size, ...spans] = heading.firstChild.children;
    changeAttribute(line, "class", skips ? "skips" : opens ? "opens" : "");
    setText(size, opens ? String(layer) : "");
    spans.forEach((span, i) => {
      setText(span, labels[i]);
      changeAttribute(span, "title", labels[i]);
    });
    const marked = (this.view.cells ?? []).filter(([at]) => at === row);
    this.columns.forEach((column, i) => {
      const uses = marked.filter(([, at]) => at === column).map(([, , use]) => use);
      const member = members.includes(column);
      const value = this.history.valueAt(this.view.step, row, column);
      setText(cells[i], plain(value ?? (member ? "·" : "")));
      changeAttribute(cells[i], "title", plain(value) === exact(value) ? "" : exact(value));
      changeAttribute(cells[i], "class", [...uses, member ? "member" : ""].join(" "));
      changeAttribute(cells[i], "aria-description", uses.join(" "));
    });
  }
}

function changeAttribute(element, name, value) {
  if ((element.getAttribute(name) ?? "") !== value) element.setAttribute(name, value);
}
