// The lessons: the bar with a screen's words, and below it the picture or the challenge.

import { button, el, setText } from "../shared/dom.js";
import { ChallengeView } from "./challenge.js";
import { Notice } from "./page.js";

/** @import { Page } from "./page.js" */
/** @import { LessonScreen, Place, Played } from "../shared/messages.js" */

// Settings, as in course/lessons/progress.py.
const [LESSON, SCREEN, OLD_SCREEN] = ["lesson", "lesson screen", "lesson step"];

/** @param {Place} place */
const asSettings = ({ lesson, screen }) => ({ [LESSON]: lesson, [SCREEN]: screen });

class LessonView {
  /** @type {LessonScreen} */ screen;

  /** @param {Page} page */
  constructor(page) {
    this.page = page;
    this.bar = page.component("lessons/bar", (_, place) => {
      page.site.lessonChosen = true;
      this.open(asSettings(place));
    });
    this.player = page.player(() => this.play());
    this.runs = new Notice();
    this.body = el("div", { class: "body" });
    const heading = page.heading("Lessons", () => this.linked());
    page.element.append(
      heading,
      page.notice.element,
      this.bar.element,
      this.runs.element,
      this.body,
    );
  }

  /** @returns {[any, string?]} */
  linked() {
    const { challenge, bar } = this.screen ?? {};
    if (!challenge) return [this.page.user.graph()?.saved];
    return [this.page.user.graph(challenge.graph_name)?.saved, bar.place.lesson];
  }

  /** Every screen is ready. So what is not names none, and stands for its lesson, or the first. */
  readyScreen(wanted) {
    const { answers, catalogue } = this.page.site;
    const isReady = (settings) => answers.addressOf("screen", { settings });
    const lesson = [wanted[LESSON], catalogue.first_lesson].find(
      (name) => name != null && isReady({ [LESSON]: name }),
    );
    const screens = [SCREEN, OLD_SCREEN].filter((key) => key in wanted);
    const named = screens.map((key) => ({ [LESSON]: lesson, [key]: wanted[key] }));
    return named.find(isReady) ?? { [LESSON]: lesson };
  }

  async open(wanted) {
    const { page } = this;
    page.drop("step");
    page.drop("score");
    const settings = this.readyScreen(wanted);
    try {
      this.screen = await page.ask("screen", { settings });
    } catch (error) {
      return this.runs.report(
        error,
        button("Try again", () => this.open(wanted)),
      );
    }
    const { title, subtitle, bar, challenge } = this.screen;
    page.user.forget((key) => key === OLD_SCREEN);
    page.user.set(asSettings(bar.place));
    setText(page.title, title);
    page.setSubtitle(subtitle);
    this.runs.clear();
    this.showBar(false);
    if (!challenge) return this.play();
    const view = new ChallengeView(page, bar.place.lesson, challenge, (met) => this.showBar(met));
    this.body.ariaBusy = "false";
    this.body.replaceChildren(view.element);
    this.player = page.player(() => this.play()); // one that has left the page stops measuring it
    view.check();
  }

  showBar(solved) {
    this.bar.show({ ...this.screen.bar, chosen: this.page.site.lessonChosen, solved });
  }

  async play() {
    const { page, screen, body } = this;
    const { answers } = page.site;
    const { place } = screen.bar;
    const given = { ...place, settings: answers.python ? page.user.among(screen.settings) : {} };
    /** @param {Played} played */
    const show = (played) => {
      body.ariaBusy = "false";
      this.runs.tellOf(played, () => this.play());
      if (!this.player.element.isConnected) body.replaceChildren(this.player.element);
      this.player.show({ ...played.player, start: screen.start, linked: location.search });
    };
    body.ariaBusy = "true";
    try {
      show(await page.ask("step", given, { preview: show }));
    } catch (error) {
      return this.runs.report(
        error,
        button("Try again", () => this.play()),
      );
    }
    await page.site.pictured;
    const next = { ...place, screen: place.screen + 1 };
    answers.expect("screen", { settings: asSettings(next) });
    answers.expect("step", { ...next, settings: {} });
  }
}

/** @param {Page} page */
export function lessonsPage(page) {
  return new LessonView(page).open(page.user.among([LESSON, SCREEN, OLD_SCREEN]));
}
