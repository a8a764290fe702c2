// The bar above a lesson's picture: its words, and the ways to another screen.

/** @import { LessonBarData, Place } from "../shared/messages.js" */

import { fromPlaced } from "../editor/graph.js";
import { ofChallenge, thisTab } from "../editor/tab.js";
import { button, el, setText } from "../shared/dom.js";
import { prose } from "../shared/prose.js";
import { withTerms } from "../shared/terms.js";
import { HandInPanel } from "./hand-in.js";
import { questionParts } from "./own-question.js";
import { leftAt, loadProgress, noteVisit, updateProgress } from "./progress.js";

const ASK_AGAIN = 1500; // milliseconds

const samePlace = (a, b) => a?.lesson === b?.lesson && a?.screen === b?.screen;

/** With its terms underlined, except in links, code and formulas. */
function lessonText(html) {
  const text = prose(html);
  for (const element of [text, ...text.querySelectorAll(":not(a, a *, code, math, math *)")]) {
    for (const node of [...element.childNodes]) {
      if (node instanceof Text) node.replaceWith(...withTerms(node.data));
    }
  }
  return text;
}

class LessonBar {
  constructor() {
    /** @type {(place: Place) => void} asks the host for another screen */
    this.request = () => {};
    // The second half of a double click must not skip a screen.
    const move = (by) => (event) => event.detail > 1 || this.go(this.neighbour(by));
    this.text = el("div", { class: "text", "aria-live": "polite" });
    this.question = el("div", { class: "question", "aria-live": "polite", tabindex: -1 });
    this.score = el("p", { class: "score", role: "status" });
    this.handIn = new HandInPanel((lessons) => {
      lessons.forEach((lesson) => this.restoreDrawing(lesson));
      this.draw();
    });
    this.back = button("Back", move(-1));
    this.onward = button("Go on", move(1));
    this.chooser = el("select", {
      "aria-label": "Lesson",
      onchange: () => this.go(leftAt(loadProgress(), this.data.lessons, this.chooser.value)),
    });
    const ways = [this.chooser, this.back, this.onward, this.handIn.button];
    this.element = el(
      "div",
      { class: "lesson-bar" },
      el("div", { class: "said" }, this.text, this.question, this.score),
      el("nav", { "aria-label": "Lessons" }, ways),
      this.handIn.panel,
    );
    window.addEventListener("popstate", ({ state }) => {
      if (state?.place && this.element.isConnected) this.travel(state.place);
    });
  }

  /** At Back and Forward, Streamlit starts a run of its own, which may swallow this request. */
  travel(place) {
    const arrived = () => samePlace(this.data.place, place) || !this.element.isConnected;
    clearTimeout(this.retry);
    this.retry = setTimeout(() => arrived() || this.request(place), ASK_AGAIN);
    this.request(place);
  }

  /** The screen before or after this one. After a lesson's last comes the next lesson. */
  neighbour(by) {
    const { lessons, place } = this.data;
    const number = lessons.findIndex(({ name }) => name === place.lesson);
    const { screens } = lessons[number];
    const screen = screens[screens.indexOf(place.screen) + by];
    if (screen) return { lesson: place.lesson, screen };
    const next = by > 0 ? lessons[number + 1] : undefined;
    return next && { lesson: next.name, screen: next.screens[0] };
  }

  /** Each screen has an entry in the browser's history, so that Back goes back by one. */
  go(place) {
    clearTimeout(this.retry);
    if (!samePlace(history.state?.place, place)) history.pushState({ place }, "");
    this.request(place);
  }

  /** @param {LessonBarData} data */
  show(data) {
    const arriving = !this.data;
    this.data = data;
    const { lessons, place, chosen } = data;
    const remembered = history.state?.place ?? (!chosen && leftAt(loadProgress(), lessons));
    const offered = lessons.some(
      ({ name, screens }) => name === remembered?.lesson && screens.includes(remembered.screen),
    );
    if (arriving && offered && !samePlace(remembered, place)) return this.request(remembered);
    history.replaceState({ ...history.state, place }, "");
    updateProgress((progress) => noteVisit(progress, place, data.attempt));
    const isUntouched = !thisTab().names.includes(ofChallenge(place.lesson));
    if (data.attempt && !data.attempt.drawing && isUntouched) this.restoreDrawing(place.lesson);
    this.draw();
  }

  /** Put the graph that the browser remembers into the challenge's editor. */
  restoreDrawing(lesson) {
    const drawing = loadProgress().drawings[lesson];
    if (drawing) thisTab().redraw(ofChallenge(lesson), fromPlaced(drawing));
  }

  drawQuestion() {
    const { question, place } = this.data;
    const given = loadProgress().answers[place.lesson]?.[question?.id];
    const state = JSON.stringify([question, given]);
    if (state === this.asked) return; // or a half-typed answer would be lost
    this.asked = state;
    const onanswer = (answer) => {
      updateProgress(({ answers }) => {
        answers[place.lesson] = { [question.id]: answer, ...answers[place.lesson] };
      });
      this.question.focus({ preventScroll: true });
      this.drawQuestion();
    };
    this.question.replaceChildren(...(question ? questionParts(question, given, onanswer) : []));
  }

  draw() {
    const { lessons, place, html, attempt } = this.data;
    const { solved } = loadProgress();
    if (this.said !== html) this.text.replaceChildren(lessonText(html));
    this.said = html;
    this.drawQuestion();
    this.handIn.lessons = lessons;
    const [met, goals] = attempt?.score ?? [];
    const score =
      met === goals ? "✓ Solved." : `Goals met: ${met} of ${goals}. They are listed below.`;
    setText(this.score, attempt ? score : "");
    const option = ({ name, title }, i) =>
      el("option", { value: name }, `${solved.includes(name) ? "✓ " : ""}${i + 1}. ${title}`);
    this.chooser.replaceChildren(...lessons.map(option));
    this.chooser.value = place.lesson;
    const next = this.neighbour(1);
    this.back.disabled = !this.neighbour(-1);
    this.onward.disabled = !next;
    this.onward.className = attempt && !solved.includes(place.lesson) ? "" : "primary";
    setText(this.onward, next?.lesson === place.lesson ? "Go on" : "Next lesson");
  }
}

/** @param {{ data: LessonBarData, parentElement: any, setTriggerValue: Function }} component */
export default function mountLessonBar({ data, parentElement, setTriggerValue }) {
  const bar = (parentElement.mounted ??= new LessonBar());
  // Without the stamp, a request that is made again would count as unchanged.
  bar.request = (place) => setTriggerValue("place", { ...place, stamp: Date.now() });
  if (!bar.element.isConnected) parentElement.append(bar.element);
  bar.show(data);
}
