// The pages that are only read: the start, the background, and those that stay in the app.

import { el } from "../shared/dom.js";

/** @import { Page } from "./page.js" */
/** @import { BackgroundPage, StartPage } from "../shared/messages.js" */

/** @param {Page} page */
function leftOut({ site }) {
  const { elsewhere, runtime } = site.catalogue;
  const inApp = `${Object.values(elsewhere).join(", ")} and the file formats that need more than plain Python are in the installed app. `;
  if (!runtime) {
    return [inApp, "So is running a graph of your own: this copy was made without Python."];
  }
  const licences = el("a", { href: site.address("licences/README.txt") }, "licences");
  return [inApp, "Here your graphs run in your browser, through Pyodide (", licences, ")."];
}

/** @param {Page} page */
export async function startPage(page) {
  const { site } = page;
  /** @type {StartPage} */
  const { words, pictures } = await page.ask("start");
  const picture = ([title, still]) =>
    el("section", {}, el("h2", {}, title), page.fixed("player/still", still));
  const card = ([key, { pitch }]) =>
    pitch &&
    site.linkTo(key, { class: "card" }, el("b", {}, `${site.catalogue.pages[key]} →`), pitch);
  const first = () => {
    site.lessonChosen = true;
    page.user.forget((key) => key.startsWith("lesson"));
  };
  const paper = el("a", { href: words.paper_address, rel: "noreferrer" }, words.paper);
  page.element.append(
    el("h1", { class: "question" }, words.title),
    page.notice.element,
    el(
      "p",
      { class: "prose" },
      words.lead.split("*").map((part, i) => (i % 2 ? el("em", {}, part) : part)),
    ),
    el("div", { class: "columns halves" }, Object.entries(pictures).map(picture)),
    el("div", { class: "cards" }, Object.entries(site.catalogue.topics).map(card)),
    el(
      "div",
      { class: "row" },
      site.linkTo("lessons", { class: "button primary", onclick: first }, words.to_lessons),
      site.linkTo("graph", { class: "button" }, words.to_graph),
      site.linkTo("background", { class: "button plain" }, words.to_background),
    ),
    el("p", { class: "caption" }, `${words.credit} (`, paper, ")."),
    el("p", { class: "caption" }, leftOut(page)),
  );
}

/** @param {Page} page */
export async function backgroundPage(page) {
  /** @type {BackgroundPage} */
  const { subtitle, pictures, notes } = await page.ask("background");
  const still = (data) => page.fixed("player/still", data);
  page.element.append(
    page.heading(page.site.catalogue.pages.background, () => [page.user.graph()?.saved]),
    page.notice.element,
    el(
      "div",
      { class: "columns history" },
      el("div", { class: "stack" }, pictures.map(still)),
      still(notes),
    ),
    el("h2", {}, "Terms"),
    page.fixed("shared/glossary"),
  );
  page.setSubtitle(subtitle);
}

/** @param {Page} page */
export function absentPage(page, name) {
  const title = page.site.catalogue.elsewhere[name];
  const why = `${title} needs compiled code, so it is in the installed app and not on this site.`;
  page.element.append(el("header", {}, el("h1", {}, title)), page.notice.element);
  page.notice.say("info", why, page.site.linkTo("start", { class: "button" }, "Go to the start"));
}
