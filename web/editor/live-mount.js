// The live panel as a component. hosts/app/graph/live.py and web/site/ are the other side.

import { trackTop } from "../shared/dom.js";
import { Hunt } from "./hunt.js";
import { LivePanel } from "./live.js";
import { OWN_GRAPH, thisTab } from "./tab.js";

/** @import { LiveData, Move } from "../shared/messages.js" */

/**
 * @typedef {object} LiveMessage
 * @property {LiveData} live
 * @property {string} name of the graph. A challenge's panel has only the picture.
 * @property {number} stamp that of the last edit that the data take in
 * @property {Move} [move]
 */

/** @param {{ data: LiveMessage, parentElement: any, setTriggerValue: Function, setStateValue: Function }} component */
export default function mountLive({ data, parentElement, setTriggerValue, setStateValue }) {
  const tab = thisTab();
  if (parentElement.mounted?.hunt.name !== data.name) {
    const hunt = new Hunt(tab, data.name);
    const panel = new LivePanel((choice) => {
      hunt.forget();
      setTriggerValue("choice", choice);
    }, hunt.element);
    panel.element.classList.toggle("bare", data.name !== OWN_GRAPH);
    parentElement.mounted?.panel.element.remove();
    parentElement.mounted = { hunt, panel };
    parentElement.append(panel.element);
    trackTop(panel.element);
    tab.watch("edit", panel.element, () => panel.setBehind(!hunt.isShowing));
  }
  const { hunt, panel } = parentElement.mounted;
  hunt.ask = (request) => setStateValue("worse", request);
  hunt.element.hidden = !data.live.worsens;
  if (hunt.take(data.move) && data.move.panel) panel.show(data.move.panel);
  if (hunt.isShowing) return; // the move brought its own panel, which marks what it gained
  panel.setBehind(data.stamp < tab.lastEdit);
  panel.show(data.live);
}
