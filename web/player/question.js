// One question of predict mode: what is shown while it is open, and once it is answered.

/** @import { Question as Asked } from "../shared/messages.js" */

import { button, el } from "../shared/dom.js";
import { equated, withExact } from "../shared/terms.js";

/** A typed number in one spelling, digit for digit: counts can be too long for a float. */
function canonical(text) {
  const [, sign, whole, part = ""] = /^\+?(-?)(\d*)(?:\.(\d*))?$/.exec(text) ?? [];
  if (!whole && !part) return /^-?\d+\/\d+$/.test(text) ? text : undefined;
  const digits = `${BigInt(whole)}.${part}`.replace(/\.?0*$/, "");
  return digits === "0" ? digits : sign + digits;
}

/** What a typed number may mean: "1,500" has two readings. */
export function readings(typed) {
  const text = typed.replace(/\s/g, "").replace("−", "-");
  const thousands = /^-?\d{1,3}(,\d{3})+(\.\d*)?$/.test(text) ? text.replaceAll(",", "") : "";
  return [thousands, text.replace(",", ".")].map(canonical).filter(Boolean);
}

/** @param {(meanings: string[]) => void} onnumber */
export function numberForm(onnumber) {
  const input = el("input", {
    type: "text",
    "aria-label": "Your answer",
    autocomplete: "off",
    size: 7,
  });
  input.oninput = () => input.setCustomValidity("");
  const onsubmit = (event) => {
    event.preventDefault();
    const meanings = readings(input.value);
    if (meanings.length) return onnumber(meanings);
    input.setCustomValidity("Type a number.");
    input.reportValidity();
  };
  return el("form", { onsubmit }, input, el("button", { class: "primary" }, "Check"));
}

function overlaid(marks = {}, more = {}) {
  const roles = Object.keys({ ...marks, ...more });
  return Object.fromEntries(
    roles.map((role) => [role, [marks[role] ?? [], more[role] ?? []].flat()]),
  );
}

export class Question {
  /** @param {Asked} ask */
  constructor(ask, onanswer) {
    this.ask = ask;
    this.onanswer = onanswer;
  }

  answer(...meanings) {
    this.right = meanings.some((meaning) => this.ask.right.includes(meaning));
    this.reason = (!this.right && this.ask.wrong?.[meanings[0]]) || this.ask.reason;
    this.onanswer(this.right);
  }

  view() {
    const { marks, reads, cells, kind, right } = this.ask;
    const picking = kind === "vertex" && !this.reason;
    return {
      marks: overlaid(marks, this.reason?.marks),
      reads,
      cells,
      chosen: -1, // no cell of the map: the last step's would point at the wrong set
      onpick: picking ? (id) => this.answer(id) : undefined,
      pickIn: right[0][0], // an id starts with its panel's key
    };
  }

  sentence() {
    if (!this.reason) {
      const given = (this.ask.reads ?? []).map((row) => equated(row).join("")).join("; ");
      const lead = el("b", { class: "verdict" }, "Predict: ");
      return [
        lead,
        ...withExact(this.ask.prompt),
        el("span", { class: "given" }, withExact(given)),
      ];
    }
    const verdict = this.right ? "✓ Right. " : "✕ Not quite. ";
    return [
      el("b", { class: `verdict ${this.right ? "right" : "wrong"}` }, verdict),
      ...withExact(this.reason.say),
    ];
  }

  inputs(onward) {
    // The second half of a double click on an answer must not dismiss its reason.
    const proceed = ({ detail }) => detail > 1 || onward();
    if (this.reason) return [button("Continue", proceed, { class: "primary" })];
    const choices = (this.ask.choices ?? []).map((choice) =>
      button(choice, () => this.answer(choice)),
    );
    return [
      ...(this.ask.kind === "number"
        ? [numberForm((meanings) => this.answer(...meanings))]
        : choices),
      button("Skip", onward),
    ];
  }
}
