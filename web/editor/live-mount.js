// The live panel as a Streamlit component. hosts/app/graph/live.py is the other side.

import { trackTop } from "../shared/dom.js";
import { LivePanel } from "./live.js";
import { thisTab } from "./tab.js";

/** @import { LiveData } from "../shared/messages.js" */

/**
 * @param {{ data: { live: LiveData, stamp: number }, parentElement: any, setTriggerValue: Function }} component
 *   `stamp` is that of the last edit that the data take in
 */
export default function mountLive({ data, parentElement, setTriggerValue }) {
  const tab = thisTab();
  if (!parentElement.panel) {
    const panel = new LivePanel((choice) => setTriggerValue("choice", choice));
    parentElement.panel = panel;
    parentElement.append(panel.element);
    trackTop(panel.element);
    tab.watch("edit", panel.element, () => panel.setBehind(true));
  }
  parentElement.panel.setBehind(data.stamp < tab.lastEdit);
  parentElement.panel.show(data.live);
}
