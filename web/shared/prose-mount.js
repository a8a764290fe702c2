// A lesson's text as a Streamlit component.

import { prose } from "./prose.js";

export default function mountProse({ data, parentElement }) {
  parentElement.mounted?.remove();
  parentElement.mounted = parentElement.appendChild(prose(data));
}
