// The one owner of the user's graphs: this tab. They outlive a page switch, a reload and a server.

import { lasting } from "../shared/dom.js";
import { fromPlaced, toPlaced } from "./graph.js";

/** @import { Graph } from "./graph.js" */
/** @import { PlacedGraph } from "../shared/messages.js" */

// The names of the graphs, as in course/links.py.
export const OWN_GRAPH = "pages";
export const ofChallenge = (lesson) => `challenge ${lesson}`;

const STORAGE_KEY = "below2n.tab";
const UNDO_STEPS = 200;

/** A graph, with what it was and what Undo has taken back. */
class Versions {
  /** @type {Graph[]} */ past = [];
  /** @type {Graph[]} */ future = [];
  isExample = false; // nobody has chosen or changed it, so the other pages keep their own

  /** @param {Graph} graph */
  constructor(graph) {
    this.graph = graph;
  }

  /** @param {Graph} graph */
  advance(graph) {
    this.past = [...this.past, this.graph].slice(-UNDO_STEPS);
    this.future = [];
    this.graph = graph;
  }
}

const sameGraph = (a, b) => JSON.stringify(toPlaced(a)) === JSON.stringify(toPlaced(b));

/** It announces an "edit" or a "replacement", with the name of the graph as the event's detail. */
export class Tab extends EventTarget {
  /** @type {Map<string, Versions>} */ graphs = new Map();
  settings = ""; // kept for the host, which alone can read them
  stamp = 0; // grows with every edit, and whenever the host asks for the next
  lastEdit = 0; // the stamp of that

  /** @param {() => Storage} storage a function, because merely asking for it may throw */
  constructor(storage) {
    super();
    this.storage = storage;
    try {
      const { graphs, settings } = JSON.parse(storage().getItem(STORAGE_KEY));
      for (const [name, placed] of graphs) this.graphs.set(name, new Versions(fromPlaced(placed)));
      this.settings = settings;
    } catch {
      // Nothing was kept, or storage is off.
    }
  }

  /** The names of the graphs that the user has chosen or drawn. */
  get names() {
    return [...this.graphs.keys()].filter((name) => !this.graphs.get(name).isExample);
  }

  /**
   * Have the example stand in for the graph of that name, unless there is one.
   * @param {string} name
   * @param {PlacedGraph} example
   */
  suggest(name, example) {
    const [known, graph] = [this.graphs.get(name), fromPlaced(example)];
    if (known && (!known.isExample || sameGraph(known.graph, graph))) return;
    this.graphs.set(name, Object.assign(new Versions(graph), { isExample: true }));
  }

  /**
   * Take a graph from the host, such as an example or an imported file.
   * @param {string} name
   * @param {PlacedGraph} placed
   */
  replace(name, placed) {
    const [known, graph] = [this.graphs.get(name), fromPlaced(placed)];
    if (!known) this.graphs.set(name, new Versions(graph));
    else if (!sameGraph(known.graph, graph)) known.advance(graph);
    this.announce("replacement", name);
  }

  /**
   * @param {string} name
   * @param {Graph} graph
   */
  edit(name, graph) {
    this.graphs.get(name).advance(graph);
    this.announce("edit", name);
  }

  /**
   * An edit that is not the editor's own, so a "redrawing" is announced too.
   * @param {string} name
   * @param {Graph} graph
   * @param {boolean} [amends] Undo takes it back together with the edit before
   */
  redraw(name, graph, amends = false) {
    if (!this.graphs.has(name)) this.graphs.set(name, new Versions(graph));
    else if (amends) this.graphs.get(name).graph = graph;
    else this.graphs.get(name).advance(graph);
    this.announce("edit", name);
    this.announce("redrawing", name);
  }

  /** @param {string} name */
  undo(name) {
    const { past, future } = this.graphs.get(name);
    this.travel(name, past, future);
  }

  /** @param {string} name */
  redo(name) {
    const { past, future } = this.graphs.get(name);
    this.travel(name, future, past);
  }

  travel(name, from, to) {
    if (!from.length) return;
    const versions = this.graphs.get(name);
    to.push(versions.graph);
    versions.graph = from.pop();
    this.announce("edit", name);
  }

  nextStamp() {
    this.stamp = Math.max(this.stamp + 1, Date.now());
    return this.stamp;
  }

  announce(type, name) {
    this.graphs.get(name).isExample = false;
    if (type === "edit") this.lastEdit = this.nextStamp();
    this.store();
    this.dispatchEvent(new CustomEvent(type, { detail: name }));
  }

  /** @param {string} settings */
  keepSettings(settings) {
    if (settings === this.settings) return;
    this.settings = settings;
    this.store();
  }

  store() {
    const graphs = this.names.map((name) => [name, toPlaced(this.graphs.get(name).graph)]);
    try {
      this.storage().removeItem(STORAGE_KEY); // if the new is too large, the old must not return
      this.storage().setItem(STORAGE_KEY, JSON.stringify({ graphs, settings: this.settings }));
    } catch {
      // Storage is off or full: all works on, until a reload.
    }
  }

  /**
   * Call `listener` at each such event for as long as the element is on the page.
   * @param {"edit" | "replacement" | "redrawing"} type
   * @param {Element} element
   * @param {(name: string) => void} listener
   */
  watch(type, element, listener) {
    const relay = (event) => {
      if (element.isConnected) listener(event.detail);
      else this.removeEventListener(type, relay);
    };
    this.addEventListener(type, relay);
  }
}

/** @returns {Tab} the same one for every component of the page */
export function thisTab() {
  const shared = lasting("editing", {});
  return (shared.tab ??= new Tab(() => sessionStorage));
}
