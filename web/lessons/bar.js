// The bar above a lesson's picture: its words, and the ways to another screen.

/** @import { LessonBarData, Place } from "../shared/messages.js" */

import { button, el, setText } from "../shared/dom.js";
import { withTerms } from "../shared/terms.js";
import { leftAt, loadProgress, saveProgress } from "./progress.js";

const ASK_AGAIN = 1500; // milliseconds

const samePlace = (a, b) => a?.lesson === b?.lesson && a?.screen === b?.screen;

/** Text is shown as typed, except that **this** is bold. */
function lessonText(text) {
  const parts = text.split("**");
  return parts.flatMap((part, i) => (i % 2 ? el("b", {}, withTerms(part)) : withTerms(part)));
}

class LessonBar {
  constructor() {
    /** @type {(place: Place) => void} asks the host for another screen */
    this.request = () => {};
    // The second half of a double click must not skip a screen.
    const move = (by) => (event) => event.detail > 1 || this.go(this.neighbour(by));
    this.text = el("p", { class: "text", "aria-live": "polite" });
    this.back = button("Back", move(-1));
    this.onward = button("Go on", move(1));
    this.chooser = el("select", {
      "aria-label": "Lesson",
      onchange: () => this.go(leftAt(loadProgress(), this.data.lessons, this.chooser.value)),
    });
    const ways = el("nav", { "aria-label": "Lessons" }, this.chooser, this.back, this.onward);
    this.element = el("div", { class: "lesson-bar" }, this.text, ways);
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

  /** The screen before or after this one. After a challenge comes the next lesson. */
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
    saveProgress(place, data.solved);
    this.draw(loadProgress().solved);
  }

  draw(solved) {
    const { lessons, place, text } = this.data;
    if (this.said !== text) this.text.replaceChildren(...lessonText(text));
    this.said = text;
    const option = ({ name, title }, i) =>
      el("option", { value: name }, `${solved.includes(name) ? "✓ " : ""}${i + 1}. ${title}`);
    this.chooser.replaceChildren(...lessons.map(option));
    this.chooser.value = place.lesson;
    const next = this.neighbour(1);
    const atChallenge = next?.lesson !== place.lesson;
    this.back.disabled = !this.neighbour(-1);
    this.onward.disabled = !next;
    this.onward.className = atChallenge && !solved.includes(place.lesson) ? "" : "primary";
    setText(this.onward, atChallenge ? "Next lesson" : "Go on");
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
