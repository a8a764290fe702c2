// The “Hand in” button and its panel. Nothing in it talks to a server.

import { button, el, saveText, setText } from "../shared/dom.js";
import { takeHandIn, toHandIn } from "./hand-in-file.js";
import { loadProgress, updateProgress } from "./progress.js";

/** @import { Listed, Work } from "../shared/messages.js" */

const MOST_BYTES = 1_000_000; // as in course/lessons/hand_in.py

/** @param {Work} work */
function contents({ solved, graph, answers }) {
  const count = Object.keys(answers).length;
  let challenge = graph ? "an unfinished graph" : "no graph";
  if (solved)
    challenge = graph ? "a solved challenge" : "no graph (please draw your solution again)";
  return count ? `${challenge}, ${count} ${count === 1 ? "answer" : "answers"}` : challenge;
}

export class HandInPanel {
  /** @type {Listed[]} */ lessons = [];

  /** @param {(lessons: string[]) => void} onrestore */
  constructor(onrestore) {
    this.onrestore = onrestore;
    this.student = el("input", {
      required: "",
      pattern: ".*\\S.*",
      maxlength: 200,
      autocomplete: "name",
    });
    this.list = el("ul");
    this.message = el("p", { role: "status" });
    this.file = el("input", { type: "file", onchange: () => this.restore(this.file.files[0]) });
    const onsubmit = (event) => {
      event.preventDefault();
      this.save();
    };
    this.panel = el(
      "div",
      {
        popover: "auto",
        role: "dialog",
        "aria-label": "Hand in",
        onbeforetoggle: () => this.describe(),
        onkeydown: (event) => event.stopPropagation(), // or Streamlit takes r and c as shortcuts
      },
      el("p", {}, "One small file holds your name, your answers and your graphs:"),
      this.list,
      el(
        "form",
        { onsubmit },
        el("label", {}, "Your name", this.student),
        el("button", { class: "primary" }, "Save the file"),
      ),
      el("label", {}, "Or go on from a file that you saved earlier", this.file),
      this.message,
    );
    this.button = button("Hand in", null);
    this.button.popoverTargetElement = this.panel;
  }

  describe() {
    const { student, lessons } = toHandIn(loadProgress(), this.lessons);
    const begun = this.lessons.filter(({ name }) => Object.hasOwn(lessons, name));
    const item = ({ name, title }) =>
      el("li", {}, el("bdi", {}, title), `: ${contents(lessons[name])}`);
    this.list.replaceChildren(...begun.map(item));
    this.student.value ||= student;
    setText(this.message, "");
  }

  save() {
    const student = this.student.value.trim();
    updateProgress((progress) => (progress.student = student));
    const stem = student.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-").slice(0, 60);
    const text = JSON.stringify(toHandIn(loadProgress(), this.lessons));
    saveText(`hand-in-${stem}.json`, text, "application/json");
    setText(
      this.message,
      "Saved. Send that file to your lecturer in the way that your course uses.",
    );
  }

  /** @param {File} [file] */
  async restore(file) {
    if (!file) return;
    const text = file.size > MOST_BYTES ? "" : await file.text();
    this.file.value = "";
    let restored = [];
    try {
      updateProgress((progress) => (restored = takeHandIn(progress, text)));
    } catch (error) {
      const cause =
        error instanceof RangeError ? "is from a newer release" : "is not a whole hand-in";
      return setText(this.message, `That file ${cause}. Your progress is unchanged.`);
    }
    this.student.value = "";
    this.describe();
    setText(this.message, "Your progress is restored.");
    this.onrestore(restored);
  }
}
