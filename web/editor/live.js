// The panel beside the editor: three counts with their history, and a picture. course/graph/live.py
// works them out.

import { Board } from "../player/board.js";
import { button, el, unpack } from "../shared/dom.js";
import { plain, withExact } from "../shared/terms.js";

/** @import { Counts, LiveData } from "../shared/messages.js" */

const HISTORY_WIDTH = 30; // characters

/**
 * The latest columns of a history that fit on a line, and in any case the last.
 * @param {Counts[]} history
 */
export function recent(history) {
  const width = (counts) =>
    Math.max(...Object.values(counts).map((text) => plain(text).length)) + 3;
  const fits = (columns) => columns.reduce((sum, next) => sum + width(next), 0) <= HISTORY_WIDTH;
  let shown = history;
  while (shown.length > 1 && !fits(shown)) shown = shown.slice(1);
  return shown;
}

/** Fill a row of the counts with 22 → 25 → 27. */
function showTrail(row, title, values, ...after) {
  const earlier = values
    .slice(0, -1)
    .map((value) => el("span", { class: "was" }, withExact(`${value} → `)));
  const parts = [
    el("span", {}, `${title} `),
    ...earlier,
    el("b", {}, withExact(values.at(-1))),
    ...after,
  ];
  // A screen reader says a status again whenever it is written.
  const text = parts.map((part) => part.textContent).join("");
  if (text !== row.textContent) row.replaceChildren(...parts);
}

export class LivePanel {
  /** @type {LiveData} */ data;
  /** @type {Map<string, HTMLElement>} */ viewButtons = new Map();

  /**
   * @param {(choice: { start: string, view: string }) => void} onchoice asks for new data
   * @param {Element} below goes under the picture
   */
  constructor(onchoice, below) {
    this.onchoice = onchoice;
    this.sets = el("p", { role: "status", "aria-label": "Reachable sets" });
    this.tour = el("p", { role: "group", "aria-label": "Cheapest tour" });
    this.matchings = el("p", { role: "group", "aria-label": "Perfect matchings" });
    this.counts = el("div", { class: "history" }, this.sets, this.tour, this.matchings);
    this.views = el("div", { class: "views", role: "group", "aria-label": "Picture" });
    this.start = el("select", {
      "aria-label": "Start vertex",
      onchange: () => this.choose(this.view),
    });
    this.picture = el("div", { class: "picture" });
    this.element = el(
      "div",
      // Streamlit would take the r and c typed into the list as its own shortcuts.
      { class: "live", onkeydown: (event) => event.stopPropagation() },
      this.counts,
      el("div", { class: "choices" }, this.views, el("label", {}, "Start", this.start)),
      this.picture,
      below,
      el("p", { class: "late" }, "Waiting for the counts of your last edit…"),
    );
  }

  choose(view) {
    this.markView(view);
    this.onchoice({ start: this.start.value, view });
  }

  markView(view) {
    this.view = view;
    for (const [key, choice] of this.viewButtons) choice.ariaPressed = String(key === view);
  }

  /**
   * While the graph is ahead of the panel, the panel fades, so that it is not believed.
   * @param {boolean} behind
   */
  setBehind(behind) {
    this.element.classList.toggle("behind", behind);
  }

  /** @param {LiveData} data */
  async show(data) {
    const before = this.data;
    this.data = data;
    this.showChoices(data, before);
    if (data.scenes !== this.drawn) {
      const [scene] = await unpack(data.scenes);
      if (data !== this.data) return;
      this.draw(scene);
      this.drawn = data.scenes;
    }
    this.showCounts(data);
  }

  /** @param {LiveData} data */
  showCounts({ history, all_sets: allSets }) {
    const shown = recent(history);
    const trail = (name) => shown.map((counts) => counts[name]);
    this.counts.style.setProperty("--columns", String(shown.length));
    showTrail(this.sets, "Sets reached", trail("sets"), el("span", {}, ` of ${allSets}`));
    showTrail(this.tour, "Cheapest tour", trail("tour"));
    showTrail(this.matchings, "Perfect matchings", trail("matchings"));
  }

  /**
   * @param {LiveData} data
   * @param {LiveData} [before]
   */
  showChoices({ views, view, vertices, start }, before) {
    if (!before) {
      for (const [key, title] of Object.entries(views)) {
        const choice = button(title, () => this.choose(key));
        this.viewButtons.set(key, choice);
      }
      this.views.append(...this.viewButtons.values());
    }
    this.markView(view);
    if (JSON.stringify(vertices) !== JSON.stringify(before?.vertices)) {
      this.start.replaceChildren(...vertices.map((name) => el("option", { value: name }, name)));
    }
    this.start.value = start;
  }

  draw(scene) {
    const [frame] = scene.frames;
    const board = new Board(scene);
    if (board.map && !scene.panels.length) board.map.textLines += 1; // for the gains and losses, so they move no cell
    this.picture.replaceChildren(
      board.element,
      el("p", { class: "sentence" }, withExact(frame.say)),
    );
    board.show({ ...frame, step: 0 });
  }
}
