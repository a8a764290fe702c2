// A written proof: passages that link to their frames, hidden answers, and a handout for print.

/** @import { Article } from "../shared/messages.js" */

import { button, el } from "../shared/dom.js";
import { prose } from "../shared/prose.js";

// While printing, the handout is the page's only content.
const PAGE_STYLE = `
  @page { margin: 18mm; }
  :root, body { height: auto !important; overflow: visible !important; background: #fff !important; }
  body > :not(.handout) { display: none !important; }`;

const leftAt = new WeakMap(); // how far each article was scrolled when the reader followed a link

/** Print the article alone, in full, for as long as it is on the page. */
function printAlone(article) {
  const printing = new AbortController();
  const handout = el("div", { class: "handout", style: "color-scheme: light" });
  const root = handout.attachShadow({ mode: "open" });
  const before = () => {
    if (!article.isConnected) return printing.abort();
    const styles = [...article.getRootNode().querySelectorAll("style")];
    root.replaceChildren(...[...styles, article].map((node) => node.cloneNode(true)));
    document.body.append(handout);
  };
  handout.append(el("style", { media: "print" }, PAGE_STYLE));
  addEventListener("beforeprint", before, { signal: printing.signal });
  addEventListener("afterprint", () => handout.remove(), { signal: printing.signal });
}

/** It asks for a frame by the event "position". @param {Article} card */
export function drawArticle(card) {
  const follow = (position) => {
    leftAt.set(card, element.parentElement.scrollTop);
    element.dispatchEvent(new CustomEvent("position", { detail: position, bubbles: true }));
  };
  const passage = ({ html, position = "", hidden = false }) => {
    if (hidden) return el("details", {}, el("summary", {}, "Answer"), prose(html));
    const link = position && button("See it", () => follow(position), { class: "see" });
    return el("section", {}, prose(html), link);
  };
  const element = el(
    "article",
    {},
    button("Print", () => print(), { class: "print" }),
    card.passages.map(passage),
  );
  requestAnimationFrame(() => element.parentElement?.scrollTo(0, leftAt.get(card) ?? 0));
  printAlone(element);
  return { element };
}
