// What the user has: graphs, which the tab owns, and settings. Both follow them between pages.

import { toPlaced } from "../editor/graph.js";
import { OWN_GRAPH, thisTab } from "../editor/tab.js";
import { translated } from "../shared/migration.js";
import { encodeLink, peekAtLink } from "./address.js";

/** @import { Answers } from "./answers.js" */
/** @import { Catalogue, OpenedAddress, PlacedGraph } from "../shared/messages.js" */

// As in course/links.py.
const DRAWN_FOR = "drawn for";
const OF_THE_GRAPH = "graph.";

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
    this.catalogue = catalogue;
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
    if (name === OWN_GRAPH) this.keep(this.forAnotherGraph());
    this.tab.replace(name, graph);
    this.leaveLink();
  }

  /** Or a reload would bring back the graph that the address names. */
  leaveLink() {
    if (location.search || location.hash)
      history.replaceState(history.state, "", location.pathname);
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

  forAnotherGraph() {
    return this.among(Object.keys(this.settings).filter((key) => !key.startsWith(OF_THE_GRAPH)));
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
    return encodeLink(saved ? { ...this.catalogue.link_header, ...saved } : null, settings);
  }

  /**
   * Take the graphs and the settings that an address names, and return its position.
   * @param {URLSearchParams} query
   * @param {(graph: PlacedGraph) => void} meanwhile draws a graph while Python reads the address
   */
  async follow(page, query, signal, meanwhile) {
    const given = { page, query: Object.fromEntries(query), settings: this.settings };
    /** @type {OpenedAddress} */
    const { graphs, fallback, settings, position } =
      (await this.openedAtOnce(page, query, signal, meanwhile)) ??
      (await this.answers.ask("address", given, { signal }));
    for (const [name, graph] of Object.entries(graphs)) this.tab.replace(name, graph);
    if (fallback && !this.graph()) this.tab.replace(OWN_GRAPH, fallback);
    this.keep(settings);
    return position;
  }

  /** @returns {Promise<OpenedAddress | undefined>} if the address names at most a gallery graph */
  async openedAtOnce(page, query, signal, meanwhile) {
    const { answers, catalogue } = this;
    let [key, settings] = [query.get("example"), this.settings];
    if (query.has("link")) {
      const link = await peekAtLink(query.get("link"), catalogue.link_header);
      if (!link) return undefined;
      [key, settings] = [link.saved && answers.named(link.saved), link.settings];
      if (key && (typeof key !== "string" || DRAWN_FOR in settings)) {
        const { saved } = link;
        if (saved.x) meanwhile({ saved, places: saved.x.map((x, i) => [x, saved.y[i]]) });
        return undefined;
      }
    } else if (key !== null) settings = this.forAnotherGraph();
    const graphOf = async (key) => key && (await answers.example(key, { signal }))?.graph;
    const graph = await graphOf(key);
    const isReadyMade = !key || Object.hasOwn(catalogue.examples, key);
    const today = translated(page, query, settings, catalogue.migration, isReadyMade);
    if (graph && !today) meanwhile(graph);
    if (!today || (key !== null && !graph)) return undefined;
    delete today.settings[DRAWN_FOR];
    return {
      graphs: graph ? { [OWN_GRAPH]: graph } : {},
      fallback: await graphOf(today.example),
      settings: today.settings,
      position: String(new URLSearchParams([...query].filter(([name]) => name !== "link"))),
    };
  }
}
