// Keeps a server's session in step with the tab. hosts/app/session/tab.py is the other side.

import { el, lasting } from "../shared/dom.js";
import { toPlaced } from "./graph.js";
import { thisTab } from "./tab.js";

/** @import { Tab } from "./tab.js" */
/** @import { Edits, ServerState } from "../shared/messages.js" */

// Milliseconds. The wait grows, so that a slow server is not interrupted again and again.
const FIRST_RETRY = 4000;
const LONGEST_RETRY = 20_000;

export class Sync {
  session = "";
  /** @type {Map<string, string>} */ revisions = new Map(); // the session's, by graph
  /** @type {Set<string>} */ unconfirmed = new Set(); // graphs of which it has an older copy
  owesSettings = false;
  restoring = false;
  lastSent = "";
  /** @type {(edits: Edits) => void} */ send = () => {};

  /** @param {Tab} tab */
  constructor(tab) {
    this.tab = tab;
    tab.addEventListener("edit", (/** @type {CustomEvent} */ event) => {
      this.unconfirmed.add(event.detail);
      this.sendUnconfirmed();
    });
  }

  /** @param {ServerState} state */
  receive(state) {
    const isNew = state.session !== this.session;
    if (isNew) this.greet(state);
    else if (state.stamp >= this.tab.stamp) {
      this.unconfirmed.clear();
      this.owesSettings = this.restoring = false;
    }
    for (const [name, { revision, graph }] of Object.entries(state.replacements)) {
      if (revision === this.revisions.get(name)) continue;
      this.revisions.set(name, revision);
      this.unconfirmed.delete(name);
      this.tab.replace(name, graph);
    }
    if (isNew) this.restoring = this.unconfirmed.size > 0;
    if (!this.owesSettings) this.tab.keepSettings(state.settings);
    // Every message starts a run, which cancels a click that is on its way. So an answer to earlier
    // edits is no reason to repeat the later ones: they travel with each click anyway.
    if (JSON.stringify(this.message()) !== this.lastSent) this.sendUnconfirmed();
  }

  /**
   * A new session knows only what the address says. When the page has just been opened, that is
   * what the user asked for. When the server has been restarted under it, the tab knows better.
   * @param {ServerState} state
   */
  greet({ session, replacements, linked, settings }) {
    const restarted = Boolean(this.session);
    this.session = session;
    this.unconfirmed = new Set(this.tab.names);
    this.revisions.clear();
    for (const name of this.tab.names) {
      const outdated = restarted ? replacements[name] : undefined;
      this.revisions.set(name, outdated?.revision ?? "");
    }
    const kept = this.tab.settings;
    this.owesSettings = Boolean(kept) && kept !== settings && (restarted || !linked);
    this.tab.nextStamp();
  }

  /** And again after a while: a page that has found its server again asks it for nothing. */
  sendUnconfirmed(wait = FIRST_RETRY) {
    clearTimeout(this.retry);
    const edits = this.message();
    this.lastSent = JSON.stringify(edits);
    if (!edits) return;
    this.retry = setTimeout(() => this.sendUnconfirmed(Math.min(1.5 * wait, LONGEST_RETRY)), wait);
    this.send(edits);
  }

  /** @returns {Edits | null} what the session lacks */
  message() {
    if (!this.session || (!this.unconfirmed.size && !this.owesSettings)) return null;
    const { tab } = this;
    const edit = (name) => ({
      revision: this.revisions.get(name) ?? "",
      graph: toPlaced(tab.graphs.get(name).graph).saved,
    });
    return {
      stamp: tab.stamp,
      graphs: Object.fromEntries([...this.unconfirmed].map((name) => [name, edit(name)])),
      restoring: this.restoring,
      settings: this.owesSettings ? tab.settings : "",
    };
  }
}

function startSync() {
  const tab = thisTab();
  // At once, and not by the server's leave: a reload must not bring back the address's graph.
  tab.addEventListener("edit", () => history.replaceState(history.state, "", location.pathname));
  return new Sync(tab);
}

/** @param {{ data: ServerState, parentElement: any, setStateValue: Function }} component */
export default function mountSync({ data, parentElement, setStateValue }) {
  const sync = (lasting("editing", {}).sync ??= startSync());
  sync.send = (edits) => setStateValue("edits", edits);
  sync.receive(data);
  // Like every component, it has content once it has run; scripts/settled.js waits for that.
  parentElement.marker ??= parentElement.appendChild(el("span"));
}
