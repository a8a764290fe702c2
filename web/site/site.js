// The static site. Its pages change without a reload, so that Python starts only once.

import { isCompact, markIfCompact } from "../shared/compact.js";
import { button, el, setText } from "../shared/dom.js";
import { addressQuery } from "./address.js";
import { Answers } from "./answers.js";
import { graphPage } from "./graph-page.js";
import { lessonsPage } from "./lesson.js";
import { Page } from "./page.js";
import { absentPage, backgroundPage, startPage } from "./text-pages.js";
import { topicPage } from "./topic.js";
import { User } from "./user.js";

/** @import { Activity } from "./python.js" */
/** @import { Catalogue } from "../shared/messages.js" */

const OWN_PAGES = {
  start: startPage,
  background: backgroundPage,
  graph: graphPage,
  lessons: lessonsPage,
};
const QUIET = 1000; // milliseconds after the first picture, before Python is fetched

/** What Python is doing. It stands beside the navigation, so that nothing moves for it. */
class ActivityBar {
  constructor(stop) {
    this.label = el("span");
    this.bar = el("progress", { max: 1, "aria-label": "Progress" });
    this.stop = button("Stop", stop);
    this.element = el(
      "div",
      { class: "activity", hidden: "" },
      el("div", {}, this.label, this.bar),
      this.stop,
    );
  }

  /** @param {Activity | null} activity */
  show(activity) {
    this.element.hidden = !activity;
    if (!activity) return;
    setText(this.label, `${activity.label}…`);
    if (activity.share === undefined) this.bar.removeAttribute("value");
    else this.bar.value = activity.share;
    this.stop.hidden = !activity.stoppable;
  }
}

/** Resolves when a component has drawn a graph, and that has been painted. */
function firstPicture() {
  const hasPicture = ({ shadowRoot }) => shadowRoot.querySelector(".board, .canvas");
  return new Promise((resolve) => {
    const look = () => {
      if ([...document.querySelectorAll(".component")].some(hasPicture)) setTimeout(resolve, QUIET);
      else setTimeout(look, 200);
    };
    look();
  });
}

export class Site {
  top = new URL("..", import.meta.url).href;
  /** @type {AbortController} */ visit;
  /** @type {{ href: string, position: string }} */ followed;
  unopened = location.href; // a link counts once: Back must not undo the user's changes

  /** @param {Catalogue} catalogue */
  constructor(catalogue) {
    this.catalogue = catalogue;
    // By a link or a click, so the remembered place must not replace it.
    this.lessonChosen = this.name === "lessons" && addressQuery().has("link");
    const activity = new ActivityBar(() => this.answers.python.stop());
    this.answers = new Answers(catalogue, this.top, (doing) => activity.show(doing));
    this.user = new User(catalogue, this.answers);
    const link = (name) => this.linkTo(name, {}, catalogue.pages[name]);
    this.links = new Map(Object.keys(catalogue.pages).map((name) => [name, link(name)]));
    this.nav = el("nav", { "aria-label": "Pages" }, [...this.links.values()]);
    this.main = el("main");
    document.body.replaceChildren(
      el("div", { class: "top" }, this.nav, activity.element),
      this.main,
    );
    /** @type {HTMLLinkElement} */
    const icon = document.querySelector("link[rel=icon]");
    icon.setAttribute("href", icon.href); // in full, since the address of the page will change
    addEventListener("popstate", () => location.pathname !== this.path && this.open());
    addEventListener("hashchange", () => addressQuery().has("link") && location.reload());
    this.pictured = firstPicture();
    // In another page, or for whoever saves data, Python is fetched only once something needs it.
    const isThrifty = isCompact() || navigator["connection"]?.saveData;
    this.pictured.then(() => isThrifty || this.answers.python?.start());
  }

  address(path) {
    return new URL(path, this.top).href;
  }

  linkTo(name, attributes, ...content) {
    const href = this.address(name === "start" ? "" : `${name}/`);
    const link = el("a", { href, ...attributes }, content);
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
      event.preventDefault();
      history.pushState(null, "", href);
      this.open().then(() => this.main.focus({ preventScroll: true }));
    });
    return link;
  }

  /** The page that the address names. */
  get name() {
    const [first] = location.pathname.slice(new URL(this.top).pathname.length).split(/[/.]/);
    return Object.hasOwn({ ...this.catalogue.pages, ...this.catalogue.elsewhere }, first)
      ? first
      : "start";
  }

  async open() {
    const { name, catalogue } = this;
    this.path = location.pathname;
    this.visit?.abort();
    this.visit = new AbortController();
    const page = new Page(this, this.visit.signal);
    page.element.tabIndex = -1;
    this.main.replaceWith(page.element);
    this.main = page.element;
    scrollTo(0, 0);
    document.title = `${catalogue.pages[name] ?? catalogue.elsewhere[name]} · Below 2ⁿ`;
    for (const [key, link] of this.links)
      link.setAttribute("aria-current", key === name ? "page" : "false");
    const { offsetLeft = 0, offsetWidth = 0 } = this.links.get(name) ?? {};
    this.nav.scrollLeft = offsetLeft - (this.nav.clientWidth - offsetWidth) / 2;
    if (name in catalogue.elsewhere) return absentPage(page, name);
    if (this.unopened === location.href && addressQuery().size) await this.follow(page);
    try {
      await (OWN_PAGES[name] ?? topicPage)(page, name);
    } catch (error) {
      page.element.replaceChildren(page.notice.element);
      page.notice.report(
        error,
        button("Try again", () => this.open()),
      );
    }
  }

  /** @param {Page} page */
  async follow(page) {
    page.element.append(page.notice.element);
    page.notice.say("waiting", "Opening the link…");
    try {
      const meanwhile = (graph) => page.element.append(page.picture(graph));
      const position = await this.user.follow(this.name, addressQuery(), page.signal, meanwhile);
      this.followed = { href: location.href, position };
      page.notice.clear();
    } catch (error) {
      page.notice.report(error);
      history.replaceState(history.state, "", location.pathname); // its step is of another graph
    }
    page.element.replaceChildren();
    this.unopened = "";
  }

  /** Where the address says that the player is to begin. */
  get position() {
    return this.followed?.href === location.href ? this.followed.position : "";
  }
}

/** hosts/site/build.py calls it, at the end of the script. @param {Catalogue} catalogue */
export function openSite(catalogue) {
  markIfCompact();
  new Site(catalogue).open();
}
