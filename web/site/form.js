// Draws any form of topics/base/forms.py. A control stays the same element from one answer to the
// next, so that none is replaced under the pointer.

import { button, el, setText } from "../shared/dom.js";
import { prose } from "../shared/prose.js";

/** @import { Button, Checkbox, Checklist, Form, NumberInput, Select, Text } from "../shared/messages.js" */

export function labelled(label, ...input) {
  return el("label", { class: "field" }, el("span", {}, label), ...input);
}

/** Moves no child that is already in its place. */
function arrange(parent, children) {
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  children.forEach((child, i) => {
    if (parent.children[i] !== child) parent.insertBefore(child, parent.children[i] ?? null);
  });
}

/** A range with its value beside it. */
function slider(label, choose, describe) {
  const input = el("input", { type: "range", "aria-label": label });
  const output = el("output");
  const tell = () => setText(output, describe(input.valueAsNumber));
  Object.assign(input, { oninput: tell, onchange: () => choose(input.valueAsNumber) });
  const set = (min, max, value) => {
    Object.assign(input, { min, max, value });
    tell();
  };
  return { element: el("div", { class: "row" }, label, input, output), set };
}

// Each of these makes an element, and the function that brings it up to date with an item.

function textPart() {
  const element = el("p");
  /** @param {Text} item */
  const update = ({ text, tone, lead }) => {
    element.className = `text ${tone}`;
    element.replaceChildren(lead ? el("b", {}, lead) : "", tone === "html" ? prose(text) : text);
  };
  return { element, update };
}

/** @param {Select} first @param {FormView} view */
function selectPart({ label, key, style, options }, view) {
  const choose = (i) => view.act(key, options[i][0]);
  const chosen = ({ value }) => options.findIndex(([option]) => option === value);
  if (style === "slider") {
    const { element, set } = slider(label, choose, (i) => options[i][1]);
    return { element, update: (item) => set(0, options.length - 1, chosen(item)) };
  }
  if (style === "list") {
    const entries = options.map(([, name]) => el("option", {}, name));
    const list = el("select", { onchange: () => choose(list.selectedIndex) }, entries);
    return {
      element: labelled(label, list),
      update: (item) => (list.selectedIndex = chosen(item)),
    };
  }
  const radio = (_, i) => el("input", { type: "radio", name: key, onchange: () => choose(i) });
  const radios = options.map(radio);
  const element = el(
    "div",
    { class: style === "switch" ? "row" : "", role: "radiogroup", "aria-label": label },
    radios.map((input, i) => el("label", {}, input, options[i][1])),
  );
  return { element, update: (item) => (radios[chosen(item)].checked = true) };
}

/** @param {NumberInput} first @param {FormView} view */
function numberPart({ label, key, style }, view) {
  if (style === "slider") {
    const { element, set } = slider(label, (value) => view.act(key, value), String);
    return { element, update: ({ low, high, value }) => set(low, high, value) };
  }
  const input = el("input", { type: "number", step: style === "whole" ? 1 : "any", required: "" });
  input.onchange = () => input.reportValidity() && view.act(key, input.valueAsNumber);
  /** @param {NumberInput} item */
  const update = (item) => {
    Object.assign(input, { min: item.low, max: item.high });
    if (!input.matches(":focus")) input.value = String(numberIn(view.settings(), item));
  };
  return { element: labelled(label, input), update };
}

/** The setting that a field shows, or the field's own value if the setting makes no sense. */
export function numberIn(settings, { key, low, high, value, style }) {
  const set = settings[key];
  const isNumber = style === "decimal" ? Number.isFinite : Number.isInteger;
  return isNumber(set) && set >= low && set <= high ? set : value;
}

/** @param {Checkbox} first @param {FormView} view */
function checkboxPart({ label, key }, view) {
  const input = el("input", { type: "checkbox", onchange: () => view.act(key, input.checked) });
  const update = ({ value, disabled = false }) =>
    Object.assign(input, { checked: value || view.settings()[key] === true, disabled });
  return { element: el("label", {}, input, label), update };
}

/** @param {Button} first @param {FormView} view */
function buttonPart(first, view) {
  const element = button(first.label, () => view.press(nameOf(first)));
  const update = ({ primary, disabled = false }) =>
    Object.assign(element, { className: primary ? "primary" : "", disabled });
  return { element, update };
}

function drawingPart() {
  const element = el("img");
  const update = ({ svg, about }) =>
    Object.assign(element, { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: about });
  return { element, update };
}

function checklistPart() {
  const element = el("table", { class: "goals" });
  const row = ([ticked, cells]) => {
    const sign = el("td", { class: ticked ? "met" : "unmet" }, ticked ? "✓" : "✕");
    return el("tr", {}, sign, ...cells.map((text) => el("td", {}, text)));
  };
  /** @param {Checklist} item */
  const update = ({ headings, rows }) => {
    const head = el("tr", {}, el("td"), ...headings.map((text) => el("th", {}, text)));
    element.replaceChildren(el("thead", {}, head), el("tbody", {}, rows.map(row)));
  };
  return { element, update };
}

/** @param {Form} first @param {FormView} view */
function formPart({ layout, title }, view) {
  const folds = layout.endsWith("folded");
  const body = el("div", { class: folds ? "stack" : layout });
  const open = layout === "unfolded" ? "" : null;
  let parts = new Map();
  /** @param {Form} item */
  const update = ({ items = [] }) => {
    const before = parts;
    parts = new Map();
    for (const item of items) {
      let name = nameOf(item);
      while (parts.has(name)) name += "+";
      parts.set(name, before.get(name) ?? PARTS[item.kind](item, view));
      parts.get(name).update(item);
    }
    arrange(
      body,
      Array.from(parts.values(), (part) => part.element),
    );
  };
  return {
    element: folds ? el("details", { open }, el("summary", {}, title), body) : body,
    update,
  };
}

/** @type {Record<string, (first: any, view: FormView) => { element: any, update: Function }>} */
const PARTS = {
  text: textPart,
  select: selectPart,
  number: numberPart,
  checkbox: checkboxPart,
  button: buttonPart,
  drawing: drawingPart,
  checklist: checklistPart,
  form: formPart,
};

/** Items with the same name can share an element. */
function nameOf({ kind, key = "", label = "", layout = "", options = [] }) {
  return JSON.stringify([kind, key, label, layout, options]);
}

const itemsIn = (item) => (item.kind === "form" ? (item.items ?? []).flatMap(itemsIn) : [item]);

export class FormView {
  /** @type {string[]} */ presses = [];
  isOutdated = false;

  /**
   * @param {(key: string, value: any) => void} act is told what the user does
   * @param {() => Record<string, any>} settings for a form that was made without them
   */
  constructor(act, settings = () => ({})) {
    this.act = act;
    this.settings = settings;
    this.part = formPart({ kind: "form", layout: "stack" }, this);
    this.element = this.part.element;
    this.element.classList.add("form");
  }

  /** A new form is on its way. Any button may be enabled in it, and may have another value. */
  expect() {
    this.isOutdated = true;
    for (const each of this.element.querySelectorAll("button")) each.disabled = false;
  }

  /** @param {Form} [form] without one, the last is shown again */
  show(form = this.form) {
    this.form = form;
    this.isOutdated = false;
    if (form) this.part.update(form);
    this.actOnPresses();
  }

  /** A press waits for the form that is on its way, and then does what its button does there. */
  press(name) {
    const inputs = [...this.element.querySelectorAll("input")];
    if (inputs.every((input) => input.reportValidity())) this.presses.push(name);
    this.actOnPresses();
  }

  actOnPresses() {
    while (this.presses.length && !this.isOutdated) {
      const name = this.presses.shift();
      const pressed = itemsIn(this.form).find((item) => nameOf(item) === name);
      if (pressed && !pressed.disabled) this.act(pressed.key, pressed.value);
    }
  }
}
