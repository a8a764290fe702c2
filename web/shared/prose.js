// The one place where HTML is parsed. It must come from topics/scene/prose.py, which escapes all text.

import { el } from "./dom.js";

export function prose(html, tag = "div") {
  return Object.assign(el(tag, { class: "prose" }), { innerHTML: html });
}
