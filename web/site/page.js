// What every page is made with: components, a heading, notices, and questions to Python.

import { button, el, saveText, setText } from "../shared/dom.js";
import { NOT_FETCHED } from "./answers.js";
import { FormView } from "./form.js";
import { Problem } from "./python.js";
import { reloadIfRepublished } from "./republished.js";

/** @import { Site } from "./site.js" */
/** @import { PlacedGraph } from "../shared/messages.js" */

/** A button with a panel that opens below the heading. */
export function popover(title, ...content) {
  const panel = el("div", { popover: "auto", role: "dialog", "aria-label": title }, content);
  const opener = el("button", { type: "button", class: "opener" }, title);
  opener.popoverTargetElement = panel;
  return { element: el("div", {}, opener, panel), panel };
}

/** A line that takes no room while it has nothing to say. */
export class Notice {
  element = el("div", { class: "notice", role: "status" });

  /** @param {"info" | "problem" | "success" | "waiting"} kind */
  say(kind, text, ...actions) {
    this.element.dataset.kind = kind;
    this.element.replaceChildren(el("p", {}, text), ...actions);
  }

  clear() {
    this.element.replaceChildren();
  }

  /** Show a problem; any other error is a fault of ours, and goes on. */
  report(error, ...actions) {
    if (!(error instanceof Problem)) throw error;
    this.say("problem", error.message, ...actions);
  }
}

/** One of the app's components, mounted as Streamlit mounts it. */
class Component {
  element = el("div", { class: "component" });
  root = this.element.attachShadow({ mode: "open" });

  /** @param {Page} page */
  constructor(page, name, tell) {
    this.page = page;
    this.tell = tell;
    this.code = new Promise((resolve) => (this.arrived = resolve));
    this.load(page.site.address(page.site.catalogue.scripts[name]));
    page.signal.addEventListener("abort", () => this.unmount?.());
  }

  /** If the script does not arrive, the component says so in its place. */
  async load(address) {
    try {
      const code = await import(address);
      this.root.replaceChildren(el("style", {}, code.styles));
      this.element.replaceChildren();
      this.arrived(code);
    } catch {
      reloadIfRepublished();
      // A browser remembers a failed import by its address.
      const again = button("Try again", () => this.load(new URL(`?${Date.now()}`, address).href));
      const notice = new Notice();
      notice.say("problem", NOT_FETCHED, again);
      this.element.replaceChildren(notice.element);
      this.root.replaceChildren(el("slot"));
    }
  }

  async show(data) {
    const { default: mount } = await this.code;
    if (this.page.signal.aborted) return;
    const { root: parentElement, tell } = this;
    this.unmount = mount({ data, parentElement, setTriggerValue: tell, setStateValue: tell });
  }
}

/** A form that Python makes, with a notice below it for the wait or for a problem. */
class AskedForm {
  notice = new Notice();

  /**
   * @param {Page} page
   * @param {string} question whose answer has a `form`
   * @param {(key: string, value: any) => void} act is told what the user does, but for downloads
   */
  constructor(page, question, act, settings) {
    this.page = page;
    this.question = question;
    const save = async (name) => {
      const file = await page.askAloud(this.notice, "file", { question, given: this.given, name });
      if (file) saveText(name, file.text, file.mime ?? "");
    };
    const onaction = (key, value) => (key.startsWith("download ") ? save(value) : act(key, value));
    this.view = new FormView(onaction, settings);
    this.element = el("div", { class: "stack" }, this.view.element, this.notice.element);
  }

  /** Ask for the form, and show it. Until it is there, the one on show is marked as outdated. */
  async ask(given) {
    this.given = given;
    this.view.expect();
    this.view.element.ariaBusy = "true";
    this.answer = await this.page.askAloud(this.notice, this.question, given);
    this.view.element.ariaBusy = String(!this.answer && this.view.element.hasChildNodes());
    this.view.show(this.answer?.form);
    return this.answer;
  }
}

/** One visit to a page. Its `signal` ends all that it has begun. */
export class Page {
  /** @type {Map<string, AbortController>} */ asking = new Map();
  element = el("main");
  notice = new Notice();

  /**
   * @param {Site} site
   * @param {AbortSignal} signal
   */
  constructor(site, signal) {
    this.site = site;
    this.user = site.user;
    this.signal = signal;
    signal.addEventListener("abort", () => this.asking.forEach((asked) => asked.abort()));
  }

  /** @param {(name: string, value: any) => void} [tell] is told what the user does in it */
  component(name, tell) {
    return new Component(this, name, tell);
  }

  /** The element of a component whose data never change. */
  fixed(name, data) {
    const component = this.component(name);
    component.show(data);
    return component.element;
  }

  /** It takes the place of the last question of its name, whose answer then never comes. */
  ask(question, given = {}, wishes = {}) {
    if (this.signal.aborted) return new Promise(() => {});
    this.drop(question);
    const asked = new AbortController();
    this.asking.set(question, asked);
    return this.site.answers.ask(question, given, { ...wishes, signal: asked.signal });
  }

  /** Ask, with a notice for the wait and for a problem, after which there is no answer. */
  async askAloud(notice, question, given) {
    if (!this.site.answers.addressOf(question, given)) notice.say("waiting", "One moment…");
    try {
      const answer = await this.ask(question, given);
      notice.clear();
      return answer;
    } catch (error) {
      notice.report(error);
    }
  }

  /** @param {() => Record<string, any>} [settings] for a form that is made without them */
  form(question, act, settings) {
    return new AskedForm(this, question, act, settings);
  }

  /** The graph alone, for while Python is on its way. @param {PlacedGraph} graph */
  picture(graph) {
    return this.fixed("editor/picture", graph);
  }

  drop(question) {
    this.asking.get(question)?.abort();
  }

  /** @param {EventTarget} target */
  on(target, type, listener) {
    target.addEventListener(type, listener, { signal: this.signal });
  }

  /**
   * The line at the top, with “Copy link”.
   * @param {() => [saved: any, lesson?: string]} linked the graph for the link, at that moment
   */
  heading(title, linked, ...after) {
    this.title = el("h1", {}, title);
    this.subtitle = el("span");
    this.controls = el("div", { class: "controls" });
    const link = this.component("shared/link");
    let latest;
    this.renewLink = async () => {
      const making = (latest = this.user.link(...linked()));
      const text = await making;
      if (making === latest)
        link.show({ link: text, limit: this.site.catalogue.link_limit, separator: "#" });
    };
    this.on(this.user, "change", this.renewLink);
    this.renewLink();
    const heading = el("div", { class: "heading" }, this.title, this.subtitle);
    return el("header", {}, heading, this.controls, link.element, after);
  }

  setSubtitle(text) {
    setText(this.subtitle, text);
  }

  /**
   * An editor of the user's graph of that name.
   * @param {{ key: string, value: () => number }} [bound] on the average degree
   */
  editor(name, example, bound) {
    const show = (tidied = null) => {
      const { limits } = this.site.catalogue;
      return editor.show({ name, example, limits, bound: bound?.value() ?? null, tidied });
    };
    const editor = this.component("editor/mount", async (what, value) => {
      if (what === "bound") return this.user.set({ [bound.key]: value });
      const graph = (this.user.graph(name) ?? example).saved;
      try {
        show(await this.ask("tidy", { graph, request: value }));
      } catch (error) {
        show({ request: value, places: [] });
        this.notice.report(error);
      }
    });
    show();
    return { element: editor.element, show };
  }

  /**
   * The live panel of the user's graph of that name.
   * @param {() => object} given what Python needs for the next move of “Make it worse”
   * @param {(choice: { start: string, view: string }) => void} [onchoice]
   */
  livePanel(name, given, onchoice) {
    let shown;
    const panel = this.component("editor/live-mount", async (what, value) => {
      if (what === "choice") return onchoice(value);
      const failed = ({ message }) => ({ request: value, say: message, ended: true });
      const move = await this.ask("worse", { ...given(), request: value }).catch(failed);
      panel.show({ ...shown, move });
    });
    const show = (live, stamp) => panel.show((shown = { live, stamp, name }));
    return { element: panel.element, show };
  }
}
