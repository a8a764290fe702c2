// The button that saves the page's player as one HTML file. Only the browser knows the step.

/** @import { SaveRunData } from "../shared/messages.js" */

import { button, lasting, saveText } from "../shared/dom.js";
import { toQuery } from "../shared/position.js";

/** @param {SaveRunData} page */
function saveRun({ before, after }) {
  const { data, place } = lasting("playing", {});
  const played = JSON.stringify({ ...data, start: toQuery(place), linked: "", focus: true });
  saveText(`${data.name}.html`, before + played.replaceAll("<", "\\u003c") + after, "text/html");
}

/** @param {{ data: SaveRunData, parentElement: any }} component */
export default function mountSaveRun({ data, parentElement }) {
  parentElement.mounted ??= parentElement.appendChild(button("This run as one HTML file", null));
  Object.assign(parentElement.mounted, { onclick: () => saveRun(data), disabled: !data.ready });
}
