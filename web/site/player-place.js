// The place for a player, on a topic's page and in a lesson, with a line on what became of its runs.

import { button, el } from "../shared/dom.js";
import { FormView } from "./form.js";
import { Notice } from "./page.js";

/** @import { Page } from "./page.js" */
/** @import { Played } from "../shared/messages.js" */

const AGAIN = "run again"; // as in course/presentation.py

export class PlayerPlace {
  notice = new Notice();
  body = el("div", { class: "stack body" });

  /**
   * @param {Page} page
   * @param {() => void} refresh asks for the scenes again
   */
  constructor(page, refresh) {
    this.page = page;
    this.refresh = refresh;
    this.status = new FormView((key, value) => (key === AGAIN ? refresh() : this.set(key, value)));
    this.status.element.className = "notice";
    this.elements = [this.notice.element, this.status.element, this.body];
  }

  set(key, value) {
    this.page.user.set({ [key]: value });
    this.refresh();
  }

  /** What is on show is of other settings, so it fades. */
  wait() {
    this.body.ariaBusy = "true";
  }

  /** Show something other than the player. */
  fill(...content) {
    this.player = undefined; // one that has left the page stops measuring it
    this.body.ariaBusy = "false";
    this.body.replaceChildren(...content);
    this.notice.clear();
    this.status.show({ kind: "form", layout: "stack" });
  }

  /** @param {Played} played */
  play({ player, status }) {
    const { site } = this.page;
    if (!this.player) {
      // Clicks that change a setting are offered only where Python can answer them.
      const tell = site.answers.python ? (_, [key, value]) => this.set(key, value) : undefined;
      const made = this.page.component("player/player", tell);
      this.fill(made.element);
      this.player = made;
    }
    this.body.ariaBusy = "false";
    this.notice.clear();
    this.status.show(status);
    this.player.show({ ...player, linked: site.position });
  }

  fail(error, ...actions) {
    this.fill();
    this.notice.report(error, button("Try again", this.refresh), ...actions);
  }
}
