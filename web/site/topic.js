// The page of a topic: a heading with its menus, and the player.

import { button } from "../shared/dom.js";
import { FormView } from "./form.js";
import { popover } from "./page.js";
import { PlayerPlace } from "./player-place.js";

/** @import { Page } from "./page.js" */
/** @import { TopicPage } from "../shared/messages.js" */

class TopicView {
  /** @type {HTMLElement[]} */ menus;

  /** @param {Page} page */
  constructor(page, key) {
    this.page = page;
    this.key = key;
    this.topic = page.site.catalogue.topics[key];
    this.example = page.site.catalogue.examples[this.topic.example];
    this.place = new PlayerPlace(page, () => this.refresh());
    this.menu = new FormView((setting, value) => this.place.set(setting, value));
    const change = page.site.linkTo("graph", { class: "button" }, "Change graph");
    const heading = page.heading(this.topic.title, () => [this.saved], change);
    page.element.append(heading, page.notice.element, ...this.place.elements);
  }

  get saved() {
    return this.page.user.graph()?.saved ?? this.example;
  }

  get given() {
    const { site, user } = this.page;
    const settings = user.among(this.topic.settings);
    return { key: this.key, graph: site.answers.named(this.saved), settings };
  }

  async refresh() {
    const { page, place } = this;
    this.menu.expect();
    if (!page.site.answers.addressOf("topic", this.given)) this.wait();
    try {
      this.show(await page.ask("topic", this.given, { preview: (answer) => this.show(answer) }));
    } catch (error) {
      page.controls.replaceChildren();
      const offer = button(`Try: ${this.example.name}`, () => this.use(this.topic.example));
      offer.className = "primary";
      place.fail(error, offer);
    }
  }

  /** Python may take seconds to start, so a graph that has no player yet is drawn on its own. */
  wait() {
    const { page, place } = this;
    const graph = page.user.graph();
    if (!place.player && graph) {
      place.fill(page.picture(graph));
      page.setSubtitle(graph.saved.name);
      place.notice.say("waiting", "This graph is about to run, here in your browser.");
    } else place.wait();
  }

  /** Take a graph that suits the page. */
  async use(example) {
    const { page } = this;
    try {
      const { graph } = await page.site.answers.example(example, { signal: page.signal });
      page.user.forget((key) => this.topic.settings.includes(key));
      page.user.replace(graph);
    } catch (error) {
      return page.notice.report(error);
    }
    page.notice.clear();
    this.refresh();
  }

  /** @param {TopicPage} shown */
  show({ summary, menu, played, unsuited }) {
    const { page, place } = this;
    page.setSubtitle(summary);
    if (unsuited) {
      const why = new FormView((_, example) => this.use(example));
      why.show(unsuited.form);
      place.fill(why.element, unsuited.picture ? page.fixed("player/still", unsuited.picture) : "");
      return page.controls.replaceChildren();
    }
    place.play(played);
    this.menus ??= [this.downloadMenu()];
    if (menu && !this.menu.form) this.menus.unshift(popover(menu.title, this.menu.element).element);
    if (!page.controls.children.length) page.controls.append(...this.menus);
    this.menu.show(menu);
  }

  downloadMenu() {
    const run = this.page.component("player/save-run");
    const others = this.page.form("downloads", () => {});
    const { element, panel } = popover("Download", run.element, others.element);
    panel.addEventListener("toggle", async ({ newState }) => {
      if (newState !== "open") return;
      run.show({ before: "", after: "", ready: false });
      const offered = await others.ask(this.given);
      if (offered) run.show(offered.run);
    });
    return element;
  }
}

/** @param {Page} page */
export function topicPage(page, key) {
  return new TopicView(page, key).refresh();
}
