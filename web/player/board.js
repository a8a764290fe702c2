// Everything that one scene shows: the stage, and beside it the code, table, cards and map.

/** @import { Scene } from "../shared/messages.js" */

import { button, el, reveal } from "../shared/dom.js";
import { equated, plain, withExact } from "../shared/terms.js";
import { Cards } from "./cards.js";
import { Stage } from "./stage.js";
import { SubsetMap } from "./subset-map.js";
import { TableView } from "./table.js";

function entryRow(name, rows = []) {
  const entries = rows.map(equated).map(([entry, sign, value]) => {
    const cut = el("span", { title: plain(entry) }, withExact(entry)); // short, so the value shows
    return el("span", {}, cut, sign, el("b", {}, withExact(value)));
  });
  return [el("dt", {}, name), el("dd", { class: name, tabindex: 0 }, entries)];
}

export class Board {
  /**
   * @param {Scene} scene
   * @param {Function} [oninspect] given the set clicked on the map, or nothing for the latest one
   */
  constructor(scene, oninspect) {
    this.stage = new Stage(scene);
    this.map = scene.map && new SubsetMap(scene.map, oninspect);
    if (oninspect && scene.map?.writes.length) {
      this.map.foot.append(button("Browse states", () => oninspect(), { class: "browse" }));
    }
    this.lines = (scene.code ?? []).map((line) => {
      const indent = line.length - line.trimStart().length;
      return el("li", { style: `--indent: ${indent}` }, line.trimStart());
    });
    const hasEntries = scene.frames.some((frame) => frame.reads || frame.writes);
    this.entries = hasEntries && el("dl", { class: "entries", "aria-label": "Table entries" });
    const code =
      this.lines.length && el("ol", { class: "code", "aria-label": "Pseudocode" }, this.lines);
    this.cards = scene.cards && new Cards(scene.cards);
    this.table = scene.table && new TableView(scene);
    const [cards, table, map] = [this.cards, this.table, this.map].map((part) => part?.element);
    const side = [code, table, this.entries, cards, map].filter(Boolean);
    const parts = scene.panels.length ? [this.stage.element, ...this.beside(side)] : side;
    this.element = el("div", { class: "board" }, parts);
  }

  /** The column beside the graph. On a small screen it lies out of sight, so a button leads to it. */
  beside(parts) {
    if (!parts.length) return [];
    const side = el("div", { class: "side" }, parts);
    let name = this.lines.length ? "Pseudocode" : "Notes and charts";
    if (this.map) name = "Subset map and steps";
    return [button(`↓ ${name}`, () => reveal(side), { class: "cue" }), side];
  }

  /** A view is a frame with its `step`; the map may stand at another, with a `chosen` set. */
  show(view, tabled = false) {
    this.element.classList.toggle("tabled", tabled && Boolean(this.table));
    this.stage.show(view);
    this.lines.forEach((line, i) => line.setAttribute("aria-current", i + 1 === view.line));
    if (this.entries) {
      this.entries.replaceChildren(
        ...entryRow("reads", view.reads),
        ...entryRow("writes", view.writes),
      );
    }
    if (tabled) this.table?.show(view);
    this.cards?.show(view.cards, view.cursor);
    this.map?.show(view.step, view.chosen);
  }
}
