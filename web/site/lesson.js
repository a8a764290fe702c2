// The lessons: the bar with a screen's words, and below it the picture or the challenge.

import { leftAt } from "../lessons/progress.js";
import { button, el, setText } from "../shared/dom.js";
import { canonical } from "./answers.js";
import { PlayerPlace } from "./player-place.js";

/** @import { Page } from "./page.js" */
/** @import { ChallengeData, LessonScreen, Place } from "../shared/messages.js" */

const [LESSON, SCREEN] = ["lesson", "lesson screen"]; // settings, as in course/lessons/progress.py

/**
 * The editor, and beside it the goals, which are checked as the student draws.
 * @param {Page} page
 * @param {string} lesson
 * @param {ChallengeData} data
 * @param {(solved: boolean) => void} onscore
 */
function challengeView(page, lesson, { graph_name: name, graphs }, onscore) {
  const { user } = page;
  const drawing = () => user.graph(name) ?? graphs.start;
  const panel = page.form("challenge", (key, offered) => {
    if (key === "share") user.replace(drawing());
    else user.replace(graphs[offered], name);
  });
  const check = async () => {
    const { saved } = drawing();
    const isDrawn = (graph) => canonical(graph?.saved) === canonical(saved);
    const graph = Object.keys(graphs).find((key) => isDrawn(graphs[key])) ?? saved;
    const answer = await panel.ask({ lesson, graph, shared: isDrawn(user.graph()) });
    if (answer) onscore(answer.solved);
  };
  const editor = page.editor(name, graphs.start);
  const element = el("div", { class: "columns challenge" }, editor.element, panel.element);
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
    return [this.page.user.graph(challenge.graph_name)?.saved, bar.place.lesson];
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
    this.showBar(false);
    if (!challenge) return this.play();
    this.place.fill(challengeView(page, place.lesson, challenge, (met) => this.showBar(met)));
  }

  showBar(solved) {
    this.bar.show({ ...this.screen.bar, chosen: this.page.site.lessonChosen, solved });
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
  return new LessonView(page).open(
    leftAt({ screens: { [name]: screen }, solved: [] }, lessons, name),
  );
}
