// The editor as a Streamlit component. hosts/app/graph/editor.py is the other side.

import { trackTop } from "../shared/dom.js";
import { Editor } from "./editor.js";
import { thisTab } from "./tab.js";

export default function mountEditor({ data, parentElement, setStateValue, setTriggerValue }) {
  if (!parentElement.editor) {
    parentElement.editor = new Editor(thisTab());
    parentElement.append(parentElement.editor.element);
    trackTop(parentElement.editor.element);
  }
  parentElement.editor.open(data, {
    askForLayout: (request) => setStateValue("tidy", request),
    setBound: (d) => setTriggerValue("bound", d),
  });
}
