// Notes, charts and maps. Each is drawn when a frame first shows it.

/** @import { Article, Chart, MapData, Note } from "../shared/messages.js" */

import { el } from "../shared/dom.js";
import { withExact, withTerms } from "../shared/terms.js";
import { drawArticle } from "./article.js";
import { drawChart } from "./chart.js";
import { parseMarkup } from "./markup.js";
import { SubsetMap } from "./subset-map.js";

export const NO_PANELS = "-"; // as a frame's `panels`: its cards have the board to themselves

function richText(nodes) {
  return nodes.flatMap((node) =>
    node.tag ? el(node.tag, {}, richText(node.children)) : withTerms(node),
  );
}

function figuresTable(table, markedUp) {
  const cell = (text) => el("td", {}, markedUp ? richText(parseMarkup(text)) : withExact(text));
  const [head, ...rows] = table;
  const heading = (text) => el(text ? "th" : "td", text ? { scope: "col" } : {}, text);
  const row = ([name, ...values]) =>
    el("tr", {}, name ? el("th", { scope: "row" }, withTerms(name)) : el("td"), values.map(cell));
  return el(
    "table",
    { class: markedUp ? "wordy" : null },
    el("thead", {}, el("tr", {}, head.map(heading))),
    el("tbody", {}, rows.map(row)),
  );
}

/** @param {Note} note */
function drawNote({ heading, line, table = [], paragraphs = [], marked_up_table }) {
  return el(
    "div",
    { class: "card words" },
    heading && el("h2", {}, withExact(heading)),
    line && el("p", { class: "line" }, withExact(line)),
    table.length > 1 && figuresTable(table, marked_up_table),
    paragraphs.map((text) => el("p", {}, richText(parseMarkup(text)))),
  );
}

/** @param {MapData} map */
function drawMap(map) {
  const drawn = new SubsetMap(map);
  drawn.show(0);
  drawn.element.classList.add("card");
  return drawn;
}

const DRAW = {
  note: (note) => ({ element: drawNote(note) }),
  chart: drawChart,
  map: drawMap,
  article: drawArticle,
};

export class Cards {
  /** @param {(Note | Chart | MapData | Article)[]} cards */
  constructor(cards) {
    this.cards = cards;
    this.drawn = new Map();
    this.notes = el("div", { class: "notes" });
    this.charts = el("div", { class: "charts" });
    this.element = el(
      "div",
      { class: "cards", tabindex: 0, role: "group", "aria-label": "Notes and charts" },
      this.notes,
      this.charts,
    );
  }

  card(index) {
    if (!this.drawn.has(index)) {
      const card = this.cards[index];
      this.drawn.set(index, DRAW[card.kind](card));
    }
    return this.drawn.get(index);
  }

  show(indices = [], cursor = undefined) {
    for (const index of indices) this.card(index).setCursor?.(cursor);
    if (this.shown === indices.join()) return;
    this.shown = indices.join();
    const ofKinds = (...kinds) =>
      indices.filter((i) => kinds.includes(this.cards[i].kind)).map((i) => this.card(i).element);
    this.notes.replaceChildren(...ofKinds("note", "article"));
    this.charts.replaceChildren(...ofKinds("chart", "map"));
    this.element.hidden = !indices.length;
  }
}
