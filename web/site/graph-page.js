// The Graph page: the editor, and beside it the live panel and the other ways to a graph.

import { OWN_GRAPH } from "../editor/tab.js";
import { button, el } from "../shared/dom.js";
import { NO_PYTHON } from "./answers.js";
import { downloadPanel, galleryPanel, generatorPanel, importPanel } from "./choosing.js";
import { numberIn } from "./form.js";
import { Notice } from "./page.js";

/** @import { Page } from "./page.js" */
/** @import { GraphPage } from "../shared/messages.js" */

const ARROWS = { ArrowLeft: -1, ArrowRight: 1 };

/**
 * A panel's `show` brings it up to date, and is called only while its tab is selected.
 * @param {Record<string, { content: any, show?: () => void }>} contents by their titles
 */
function tabbed(contents) {
  const titles = Object.keys(contents);
  const panels = titles.map((title) =>
    el("div", { class: "stack", role: "tabpanel", "aria-label": title }, contents[title].content),
  );
  const tabs = titles.map((title) => button(title, () => view.select(title), { role: "tab" }));
  const onkeydown = ({ key }) => {
    if (!ARROWS[key]) return;
    const next = (titles.indexOf(view.selected) + ARROWS[key] + titles.length) % titles.length;
    view.select(titles[next]);
    tabs[next].focus();
  };
  const view = {
    element: el("div", { class: "stack" }, el("div", { role: "tablist", onkeydown }, tabs), panels),
    selected: "",
    select(chosen) {
      view.selected = chosen;
      titles.forEach((title, i) => {
        panels[i].hidden = title !== chosen;
        tabs[i].setAttribute("aria-selected", String(title === chosen));
        tabs[i].tabIndex = title === chosen ? 0 : -1;
      });
      view.refresh();
    },
    refresh: () => contents[view.selected].show?.(),
  };
  view.select(titles[0]);
  return view;
}

/**
 * @param {Page} page
 * @param {GraphPage} data
 */
function livePanel(page, { example, live_settings: keys }) {
  const { user, site } = page;
  const notice = new Notice();
  const current = () => site.answers.named((user.graph() ?? example).saved);
  let besides;
  const refresh = async () => {
    const { stamp } = user.tab;
    // Until Python has started, the heading would give the size of an earlier graph.
    if (!site.answers.python?.ready) page.setSubtitle((user.graph() ?? example).saved.name);
    if (!panel.element.shadowRoot.querySelector(".live"))
      notice.say("waiting", "The counts are on their way…");
    try {
      const live = await page.ask("live", given(), { besides });
      notice.clear();
      panel.element.hidden = false;
      panel.element.ariaBusy = "false";
      page.setSubtitle(live.summary);
      panel.show(live, stamp);
    } catch (error) {
      panel.element.hidden = true;
      notice.report(error);
    }
  };
  // A history of edits ends where the graph is replaced.
  const begin = () => {
    besides = { lineage: user.tab.nextStamp(), first: current() };
    panel.element.ariaBusy = "true";
    page.setSubtitle((user.graph() ?? example).saved.name);
    refresh();
  };
  const given = () => ({ graph: current(), settings: user.among(keys) });
  const forMove = () => ({ ...given(), lineage: besides.lineage });
  const panel = page.livePanel(OWN_GRAPH, forMove, ({ start, view }) => {
    user.set({ [keys[0]]: start, [keys[1]]: view });
    refresh();
  });
  page.on(user.tab, "edit", refresh);
  page.on(user.tab, "replacement", begin);
  begin();
  return { content: [notice.element, panel.element] };
}

/** @param {Page} page */
export async function graphPage(page) {
  const { user, site } = page;
  /** @type {GraphPage} */
  const data = await page.ask("graph_page");
  const graph = () => user.graph() ?? data.example;
  const bound = { key: data.bound.key, value: () => numberIn(user.settings, data.bound) };
  const heading = page.heading(site.catalogue.pages.graph, () => [graph().saved]);
  const editor = page.editor(OWN_GRAPH, data.example, bound);
  const beside = tabbed({
    Live: livePanel(page, data),
    Gallery: galleryPanel(page, data),
    Generate: generatorPanel(page),
    Import: importPanel(page, data),
    Download: downloadPanel(page, data),
  });
  // Whoever has picked a graph and begins to edit it wants to see what that does.
  page.on(user.tab, "edit", () => {
    if (["Gallery", "Generate"].includes(beside.selected)) beside.select("Live");
  });
  const adopt = () => user.graph() || user.tab.replace(OWN_GRAPH, data.example);
  const way = ([key, { pitch }]) =>
    pitch &&
    site.linkTo(key, { class: "button", onclick: adopt }, `${site.catalogue.pages[key]} →`);
  page.element.append(
    heading,
    page.notice.element,
    el("div", { class: "columns drawing" }, editor.element, beside.element),
    el(
      "div",
      { class: "row" },
      "Run on this graph:",
      Object.entries(site.catalogue.topics).map(way),
    ),
  );
  if (!site.answers.python) page.notice.say("info", NO_PYTHON);
  let shownBound = bound.value();
  const follow = () => {
    if (shownBound !== bound.value()) editor.show();
    shownBound = bound.value();
    beside.refresh();
  };
  page.on(user, "change", follow);
  follow();
}
