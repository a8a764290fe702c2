// The player's buttons and keys. They only call the player's methods.

import { button, el, letterOf, setText, svg } from "../shared/dom.js";
import { Dial } from "./dial.js";
import { NO_PANELS } from "./cards.js";

const ICONS = {
  start: "M3 3h2v10H3zM13 3v10L6 8z",
  layer: "M8 3v10L2 8zM14 3v10L8 8z",
  step: "M11 3v10L4 8z",
};
const SPEEDS = [0.5, 1, 2, 5, 20, 100]; // steps a second

// For each key: notches inwards, and steps to the right and down.
const NUDGES = {
  "+": [1, 0, 0],
  "=": [1, 0, 0],
  "-": [-1, 0, 0],
  w: [0, 0, -1],
  a: [0, -1, 0],
  s: [0, 0, 1],
  d: [0, 1, 0],
};
const nudge = (player, key) => player.board.stage.nudge(...NUDGES[key]);

/** @type {[keys: string[], shown: string, help: string, action: Function][]} */
const KEYS = [
  [["ArrowRight", "PageDown"], "→ or PageDown", "Next step", (player) => player.next()],
  [["ArrowLeft", "PageUp"], "← or PageUp", "Previous step", (player) => player.previous()],
  [["Shift+ArrowRight"], "Shift + →", "Next layer", (player) => player.layer(1)],
  [["Shift+ArrowLeft"], "Shift + ←", "Previous layer", (player) => player.layer(-1)],
  [["Home"], "Home", "First step", (player) => player.seek(0)],
  [["End"], "End", "Last step", (player) => player.seek(Infinity)],
  [[" "], "Space", "Play or pause", (player) => player.togglePlay()],
  [["t", "T"], "T", "Show or hide the table", (player) => player.toggleTable()],
  [["p", "P"], "P", "Predict mode", (player) => player.togglePredict()],
  [["f", "F"], "F", "Present in full screen", (player) => player.togglePresent()],
  [["+", "=", "-"], "+ or −", "Zoom a large drawing", nudge],
  [["w", "a", "s", "d"], "W, A, S, D", "Pan a zoomed drawing", nudge],
  [["?"], "?", "These keys", (player) => player.controls.help.togglePopover()],
];
const SCROLL_KEYS = ["PageDown", "PageUp", "Home", "End"];

function iconButton(label, icon, flipped, onclick) {
  const shape = svg("path", {
    d: ICONS[icon],
    transform: flipped ? "matrix(-1 0 0 1 16 0)" : null,
  });
  const picture = svg("svg", { viewBox: "0 0 16 16", "aria-hidden": true }, shape);
  return button(picture, onclick, { "aria-label": label, title: label, class: "icon" });
}

function popup(label, opener, ...content) {
  const box = el(
    "div",
    { popover: "auto", role: "dialog", "aria-label": label },
    el("h2", {}, label),
    content,
  );
  opener.popoverTargetElement = box;
  return box;
}

export class Controls {
  constructor(player) {
    this.player = player;
    this.play = button("Play", () => player.togglePlay(), { class: "primary play" });
    this.range = el("input", {
      type: "range",
      "aria-label": "Step",
      min: 0,
      oninput: () => player.seek(this.range.valueAsNumber),
    });
    this.position = el("span", { class: "position" });
    this.speed = el(
      "select",
      {
        "aria-label": "Speed",
        // Chosen with the mouse, it should not keep the arrow keys.
        onpointerdown: () => (this.speed.onchange = () => player.focus()),
        onkeydown: () => (this.speed.onchange = null),
      },
      SPEEDS.map((value) => el("option", { value }, `${value}×`)),
    );
    this.speed.value = 1;
    this.transport = el(
      "div",
      { class: "transport" },
      el(
        "div",
        { class: "buttons" },
        iconButton("First step", "start", false, () => player.seek(0)),
        iconButton("Previous layer", "layer", false, () => player.layer(-1)),
        iconButton("Previous step", "step", false, () => player.previous()),
        this.play,
        iconButton("Next step", "step", true, () => player.next()),
        iconButton("Next layer", "layer", true, () => player.layer(1)),
        iconButton("Last step", "start", true, () => player.seek(Infinity)),
      ),
      this.range,
      this.position,
      this.speed,
    );
    this.dial = new Dial((value) => player.turnDial(value));
    this.tabs = el("div", { class: "tabs", role: "group", "aria-label": "Parts" });
    this.top = el("div", { class: "top" }, this.tabs, this.tools());
  }

  list(scenes) {
    const tab = (scene, i) => button(scene.title, () => this.player.turnTo(i, 0));
    this.tabs.replaceChildren(...scenes.map(tab));
  }

  tools() {
    const { player } = this;
    this.table = button("Table", () => player.toggleTable());
    this.predict = button("Predict", () => player.togglePredict());
    this.present = button("Present", () => player.togglePresent());
    const [save, keys] = [button("Save picture"), button("?", null, { "aria-label": "Keys" })];
    this.save = save;
    const formats = ["svg", "png"].map((format) =>
      button(format.toUpperCase(), () => player.save(format)),
    );
    const rows = KEYS.flatMap(([, key, action]) => [el("dt", {}, key), el("dd", {}, action)]);
    this.help = popup("Keys", keys, el("dl", {}, rows));
    const saving = popup("Save this step's picture", save, ...formats);
    return el(
      "div",
      { class: "tools" },
      this.table,
      this.predict,
      this.present,
      save,
      saving,
      keys,
      this.help,
    );
  }

  update() {
    const { scene, index, frames, step, last, timer, predicting, score, presenting } = this.player;
    const { layer } = frames[step];
    setText(this.play, timer ? "Pause" : "Play");
    this.transport.hidden = last === 0;
    Object.assign(this.range, { max: last, value: step });
    this.position.replaceChildren(`step ${step} of ${last}`, el("small", {}, layer));
    [...this.tabs.children].forEach((tab, i) => tab.setAttribute("aria-pressed", i === index));
    this.dial.show(scene.dial, scene.dial && this.player.notch);
    this.save.hidden = !scene.panels.length || frames[step].panels === NO_PANELS;
    this.table.hidden = !scene.table;
    this.table.setAttribute("aria-pressed", Boolean(this.player.place.table));
    this.predict.hidden = !frames.some((frame) => frame.ask);
    setText(this.predict, score.asked ? `Predict ${score.right}/${score.asked}` : "Predict");
    this.predict.setAttribute("aria-pressed", predicting);
    this.present.setAttribute("aria-pressed", presenting);
  }

  /** Keys work without a click on the player first, but never take a key that is another's. */
  onKey(event) {
    const { element, presenting } = this.player;
    const [target] = event.composedPath();
    const inside = event.composedPath().includes(element);
    const box = element.getBoundingClientRect();
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
    const clicker = inside && event.key.startsWith("Page");
    if (!clicker && target.closest?.("input:not([type=range]), textarea, select")) return;
    if (!clicker && target === this.dial.input) return;
    if (event.key === " " && target.closest?.("button, a, summary")) return;
    if (!inside && !presenting) {
      const widget = target.closest?.(
        "input, [role=slider], [role=radio], [role=tab], [role=dialog]",
      );
      if (widget || box.bottom < innerHeight / 2 || SCROLL_KEYS.includes(event.key)) return;
    }
    if (event.key === "Escape" && presenting && !document.fullscreenElement) {
      return this.player.togglePresent();
    }
    const key = letterOf(event);
    const shifted = event.shiftKey && key.startsWith("Arrow");
    const binding = KEYS.find(([keys]) => keys.includes(shifted ? `Shift+${key}` : key));
    if (!binding) return;
    event.preventDefault();
    binding[3](this.player, key);
  }
}
