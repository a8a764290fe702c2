// What the user has: graphs, which the tab owns, and settings. Both follow them between pages.

import { toPlaced } from "../editor/graph.js";
import { thisTab } from "../editor/tab.js";
import { encodeLink, peekAtLink } from "./address.js";

/** @import { Answers } from "./answers.js" */
/** @import { Catalogue, OpenedLink, PlacedGraph } from "../shared/messages.js" */

// As in course/links.py.
export const OWN_GRAPH = "pages";
const DRAWN_FOR = "drawn for";
const ALSO_DRAWN_FOR = "graph.challenge";

const SETTINGS_KEY = "below2n.site.settings";

/** It announces a "change" of a graph or a setting. */
export class User extends EventTarget {
  /** @type {Record<string, any>} */ settings = {};

  /**
   * @param {Catalogue} catalogue
   * @param {Answers} answers
   */
  constructor(catalogue, answers) {
    super();
    this.header = catalogue.link_header;
    this.answers = answers;
    this.tab = thisTab();
    this.tab.addEventListener("edit", () => this.leaveLink());
    try {
      this.settings = { ...JSON.parse(sessionStorage.getItem(SETTINGS_KEY)) };
    } catch {
      // Storage is off: all works on, until a reload.
    }
  }

  /** @returns {PlacedGraph | undefined} the one that the user chose or drew, if there is one */
  graph(name = OWN_GRAPH) {
    return this.tab.names.includes(name) ? toPlaced(this.tab.graphs.get(name).graph) : undefined;
  }

  /** @param {PlacedGraph} graph the user's own choice, which the editor's Undo takes back */
  replace(graph, name = OWN_GRAPH) {
    if (name === OWN_GRAPH) this.forget((key) => key.startsWith("graph."));
    this.tab.replace(name, graph);
    this.leaveLink();
  }

  /** Or a reload would bring back the graph that the address names. */
  leaveLink() {
    if (location.search) history.replaceState(history.state, "", location.pathname);
    this.dispatchEvent(new Event("change"));
  }

  /** @param {string[]} keys */
  among(keys) {
    return Object.fromEntries(Object.entries(this.settings).filter(([key]) => keys.includes(key)));
  }

  set(values) {
    this.keep({ ...this.settings, ...values });
  }

  /** @param {(key: string) => boolean} unwanted */
  forget(unwanted) {
    this.keep(this.among(Object.keys(this.settings).filter((key) => !unwanted(key))));
  }

  keep(settings) {
    this.settings = settings;
    try {
      sessionStorage.setItem(SETTINGS_KEY, JSON.stringify(settings));
    } catch {
      // As above.
    }
    this.dispatchEvent(new Event("change"));
  }

  /** With a `lesson`, the graph is the drawing for its challenge. */
  link(saved, lesson = "") {
    const settings = lesson ? { ...this.settings, [DRAWN_FOR]: lesson } : this.settings;
    return encodeLink(saved ? { ...this.header, ...saved } : null, settings);
  }

  /** Take the graph and the settings that an address names. */
  async follow(search, signal) {
    const query = new URLSearchParams(search);
    if (query.has("link")) {
      const { graphs, settings } = await this.opened(query.get("link"), signal);
      for (const [name, graph] of Object.entries(graphs)) this.tab.replace(name, graph);
      this.keep(settings);
    } else if (query.has("example")) {
      const graph = await this.answers.ask("example", { key: query.get("example") }, { signal });
      this.forget((key) => key.startsWith("graph."));
      this.tab.replace(OWN_GRAPH, graph);
    }
  }

  /** @returns {Promise<OpenedLink>} */
  async opened(text, signal) {
    const { saved, settings } = (await peekAtLink(text, this.header)) ?? {};
    const { [DRAWN_FOR]: alone, [ALSO_DRAWN_FOR]: also, ...others } = settings ?? {};
    if (saved === null) return { graphs: {}, settings: others };
    const key = saved && !alone && !also && this.answers.named(saved);
    if (typeof key !== "string") return this.answers.ask("link", { text }, { signal });
    const graph = await this.answers.ask("example", { key }, { signal });
    return { graphs: { [OWN_GRAPH]: graph }, settings };
  }
}
