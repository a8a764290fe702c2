// The lessons: the bar with a screen's words, and below it the picture or the challenge.

import { ofChallenge } from "../editor/tab.js";
import { leftAt } from "../lessons/progress.js";
import { button, el, setText } from "../shared/dom.js";
import { canonical } from "./answers.js";
import { PlayerPlace } from "./player-place.js";

/** @import { Page } from "./page.js" */
/** @import { Attempt, ChallengeData, LessonScreen, Place } from "../shared/messages.js" */

const [LESSON, SCREEN] = ["lesson", "lesson screen"]; // settings, as in course/lessons/progress.py

/**
 * The editor, and beside it a picture and the goals, which follow the student's drawing.
 * @param {Page} page
 * @param {string} lesson
 * @param {ChallengeData} data
 * @param {(attempt: Attempt) => void} onscore
 */
function challengeView(page, lesson, { graphs, settings }, onscore) {
  const { user } = page;
  const name = ofChallenge(lesson);
  const drawing = () => user.graph(name) ?? graphs.start;
  const panel = page.form("challenge", (key, offered) => {
    if (key === "share") user.replace(drawing());
    else user.replace(graphs[offered], name);
  });
  const picture = page.livePanel(name, () => ({ graph: drawing().saved, settings }));
  const check = async () => {
    const [{ saved }, own, { stamp }] = [drawing(), user.graph(name), user.tab];
    const isDrawn = (graph) => canonical(graph?.saved) === canonical(saved);
    const graph = Object.keys(graphs).find((key) => isDrawn(graphs[key])) ?? saved;
    const answer = await panel.ask({ lesson, graph, shared: isDrawn(user.graph()) });
    if (answer?.picture) picture.show(answer.picture, stamp);
    if (answer) onscore({ score: answer.score, drawing: own });
  };
  const editor = page.editor(name, graphs.start);
  const isPictured = Boolean(settings["live view"]);
  const element = el(
    "div",
    { class: `columns challenge ${isPictured ? "pictured" : ""}` },
    editor.element,
    isPictured && picture.element,
    panel.element,
  );
  user.tab.watch("edit", element, check);
  user.tab.watch("replacement", element, check);
  check();
  return element;
}

class LessonView {
  /** @type {LessonScreen} */ screen;

  /** @param {Page} page */
  constructor(page) {
    this.page = page;
    this.bar = page.component("lessons/bar", (_, { lesson, screen }) => {
      page.site.lessonChosen = true;
      this.open({ lesson, screen });
    });
    this.place = new PlayerPlace(page, () => this.play());
    const heading = page.heading("Lessons", () => this.linked());
    page.element.append(heading, page.notice.element, this.bar.element, ...this.place.elements);
  }

  /** @returns {[any, string?]} */
  linked() {
    const { challenge, bar } = this.screen ?? {};
    if (!challenge) return [this.page.user.graph()?.saved];
    return [this.page.user.graph(ofChallenge(bar.place.lesson))?.saved, bar.place.lesson];
  }

  /** @param {Place} place */
  async open(place) {
    const { page } = this;
    page.drop("step");
    page.drop("challenge");
    try {
      this.screen = await page.ask("screen", place);
    } catch (error) {
      return this.place.notice.report(
        error,
        button("Try again", () => this.open(place)),
      );
    }
    const { title, subtitle, challenge } = this.screen;
    page.user.set({ [LESSON]: place.lesson, [SCREEN]: place.screen });
    setText(page.title, title);
    page.setSubtitle(subtitle);
    this.showBar();
    if (!challenge) return this.play();
    this.place.fill(challengeView(page, place.lesson, challenge, (now) => this.showBar(now)));
  }

  /** @param {Attempt} [attempt] */
  showBar(attempt) {
    this.bar.show({ ...this.screen.bar, chosen: this.page.site.lessonChosen, attempt });
  }

  async play() {
    const { page, screen } = this;
    const { answers } = page.site;
    const { place, lessons } = screen.bar;
    const settings = answers.python ? page.user.among(screen.settings) : {};
    const preview = (played) => this.place.play(played);
    this.place.wait();
    try {
      this.place.play(await page.ask("step", { ...place, settings }, { preview }));
    } catch (error) {
      return this.place.fail(error);
    }
    await page.site.pictured;
    const { screens } = lessons.find(({ name }) => name === place.lesson);
    const next = { ...place, screen: screens[screens.indexOf(place.screen) + 1] };
    answers.expect("screen", next);
    answers.expect("step", { ...next, settings: {} });
  }
}

/** If the settings name no screen, the first of their lesson opens, or of the first lesson. */
export function lessonsPage(/** @type {Page} */ page) {
  const { lessons } = page.site.catalogue;
  const { [LESSON]: lesson, [SCREEN]: screen } = page.user.settings;
  const { name } = lessons.find((listed) => listed.name === lesson) ?? lessons[0];
  return new LessonView(page).open(leftAt({ screens: { [name]: screen } }, lessons, name));
}
