// “Make it worse”: asks the host for one move after another. course/graph/hunt.py answers.

import { button, el, setText } from "../shared/dom.js";
import { withEdgesOf } from "./graph.js";

/** @import { Tab } from "./tab.js" */
/** @import { Move } from "../shared/messages.js" */

const PAUSE = 700; // milliseconds for which a move stays on show

export class Hunt {
  /** @type {(request: number) => void} */ ask = () => {};
  /** @type {import("./graph.js").Graph} */ result; // of its last move
  isOn = false;

  /**
   * @param {Tab} tab
   * @param {string} name of the graph
   */
  constructor(tab, name) {
    this.tab = tab;
    this.name = name;
    this.button = button("Make it worse", () => (this.isOn ? this.stop("Stopped.") : this.begin()));
    this.status = el("p", { role: "status", "aria-label": "Search" });
    this.element = el("div", { class: "hunt" }, this.button, this.status);
    const interrupt = () => this.isShowing || this.forget();
    tab.watch("edit", this.element, interrupt);
    tab.watch("replacement", this.element, interrupt);
  }

  get graph() {
    return this.tab.graphs.get(this.name)?.graph;
  }

  /** Whether the drawing is as the last move left it. */
  get isShowing() {
    return Boolean(this.result) && this.result === this.graph;
  }

  begin() {
    this.isOn = true;
    setText(this.button, "Stop");
    setText(this.status, "Searching…");
    this.request();
  }

  request() {
    this.awaited = Math.max(Date.now(), (this.awaited ?? 0) + 1);
    if (this.element.isConnected) this.ask(this.awaited);
  }

  stop(say) {
    clearTimeout(this.timer);
    this.isOn = false;
    setText(this.button, "Make it worse");
    setText(this.status, this.isShowing ? `${say} Undo brings back your graph.` : say);
  }

  /** The user has changed the graph or the view. */
  forget() {
    this.result = undefined;
    this.stop("");
  }

  /** Returns whether it was the move that was awaited. @param {Move} [move] */
  take(move) {
    if (!this.isOn || move?.request !== this.awaited || move.request === this.taken) return false;
    this.taken = move.request;
    if (move.graph) {
      const goesOn = this.isShowing; // then one Undo takes back this move with the earlier ones
      this.result = withEdgesOf(this.graph, move.graph);
      this.tab.redraw(this.name, this.result, goesOn);
    }
    setText(this.status, move.say);
    if (move.ended) this.stop(move.say);
    else this.timer = setTimeout(() => this.request(), move.graph ? PAUSE : 0);
    return true;
  }
}
