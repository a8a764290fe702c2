// The one player. It is given every frame once, and from then on needs no server.

/** @import { PlayerData, Scene } from "../shared/messages.js" */
/** @import { Place } from "../shared/position.js" */

import { Board } from "./board.js";
import { Chooser } from "./choice.js";
import { NO_PANELS } from "./cards.js";
import { Controls } from "./controls.js";
import { button, clamp, el, lasting, reveal, trackTop, unpack } from "../shared/dom.js";
import { isCompact, isFramed } from "../shared/compact.js";
import { withTerms } from "../shared/terms.js";
import { savePicture } from "./picture.js";
import { placeFor } from "./place.js";
import { positionOf, resolve } from "../shared/position.js";
import { Question } from "./question.js";

// Having chosen the scenes, these would keep the arrow keys for themselves.
const CHOOSERS = ".st-key-header input, [data-testid=stMain] [role=radio]:not(:focus-visible)";

const alike = (a, b) => Boolean(a && b) && JSON.stringify(a) === JSON.stringify(b);

class Player {
  /**
   * @param {Scene[]} scenes
   * @param {Place} place where to begin; it is kept up to date as the user moves
   * @param {PlayerData} data
   * @param {Chooser} [chooser] where a host can answer a changed setting
   */
  constructor(scenes, place, { question, idea, name }, chooser) {
    this.chooser = chooser;
    this.dials = new Map(); // the values that the user left them on, by name
    this.place = place;
    this.name = name;
    this.presenting = false;
    this.score = { right: 0, asked: 0 };
    this.controls = new Controls(this);
    this.sentence = el("p", { class: "sentence", "aria-live": "polite" });
    this.actions = el("div", { class: "actions", tabindex: -1 });
    this.note = el("p", { class: "note" });
    this.boardSlot = el("div", { class: "slot" });
    this.element = el(
      "section",
      {
        class: isCompact() ? "player compact" : "player",
        "aria-label": "Player",
        tabindex: -1,
        // After a click, Space should play rather than press the same button again.
        onclick: ({ detail }) =>
          detail && this.element.querySelector(":is(.buttons, .zoom) :focus") && this.focus(),
        onposition: ({ detail }) => {
          const { scene, step } = resolve(this.scenes, detail);
          this.turnTo(scene, step);
          this.focus();
        },
        onfullscreenchange: () => this.setPresenting(Boolean(document.fullscreenElement)),
      },
      question &&
        el("p", { class: "lead" }, el("b", {}, withTerms(question)), " ", withTerms(idea)),
      this.controls.top,
      this.note,
      this.boardSlot,
      el(
        "div",
        { class: "deck" },
        el("div", { class: "narration" }, this.sentence, this.controls.dial.element, this.actions),
        this.controls.transport,
      ),
    );
    this.load(scenes);
  }

  /** @param {Scene[]} scenes perhaps in place of earlier ones, which a run has added to */
  load(scenes) {
    const { question, timer } = this;
    const wanted = this.place.wanted ?? this.place.position;
    const { scene, step } = resolve(scenes, wanted, this.place.usual);
    const focused = this.element.querySelector(":focus");
    this.scenes = scenes;
    this.controls.list(scenes);
    if (step === this.step && alike(scenes[scene], this.scene)) {
      [this.index, scenes[scene]] = [scene, this.scene]; // the board stays, with all that is open
      this.controls.update();
    } else {
      this.open(scene, step);
      if (question && alike(question.ask, this.frames[this.step + 1]?.ask)) {
        this.question = question;
        this.showQuestion();
      } else if (timer && this.step < this.last) this.togglePlay();
    }
    this.place.wanted = wanted; // until the user moves
    if (focused && !this.element.matches(":focus-within")) {
      const part = this.board.stage.parts.get(focused.dataset.id)?.element;
      (part?.hasAttribute("tabindex") ? part : this.element).focus({ preventScroll: true });
    }
  }

  /** Which of the dial's values is set. */
  get notch() {
    const { values, first } = this.scene.dial;
    const away = values.map((value) => Math.abs(value - this.place.dial));
    return this.place.dial ? away.indexOf(Math.min(...away)) : first;
  }

  get frames() {
    const { dial, frames } = this.scene;
    return dial ? dial.steps[this.notch].map((number) => dial.frames[number]) : frames;
  }

  get last() {
    return this.frames.length - 1;
  }

  get predicting() {
    return this.place.predict;
  }

  focus() {
    this.element.focus({ preventScroll: true });
  }

  /** To another part, whose dial may be for another number. */
  turnTo(index, step) {
    if (this.scene.dial) this.dials.set(this.scene.dial.name, this.place.dial);
    this.place.dial = this.dials.get(this.scenes[index].dial?.name) ?? 0;
    this.open(index, step);
  }

  open(index, step) {
    this.index = index;
    this.scene = this.scenes[index];
    this.board = new Board(this.scene, (set) => this.inspect(set));
    this.boardSlot.replaceChildren(this.board.element);
    this.note.textContent = this.scene.note ?? "";
    this.seek(step);
  }

  seek(step) {
    this.pause();
    this.show(step);
  }

  show(step) {
    this.step = clamp(step, 0, this.last);
    Object.assign(this.place, { position: positionOf(this.scene, this.step), wanted: undefined });
    this.question = null;
    const frame = this.frames[this.step];
    const chooser = frame.choice && this.chooser;
    const view = { ...frame, ...chooser?.view(frame.choice), step: this.step };
    this.render(view, withTerms(frame.say), chooser?.actions(frame.choice));
  }

  render(view, sentence, actions = []) {
    const focused = this.element.matches(":focus-within");
    this.board.show(view, this.place.table);
    this.sentence.replaceChildren(...sentence);
    this.actions.replaceChildren(...actions);
    this.controls.update();
    const lost = !this.element.matches(":focus-within") || this.actions.matches(":focus:empty");
    if (focused && lost) this.focus();
  }

  /** One step on, unless predict mode has a question to ask first. */
  advance() {
    const ask = this.frames[this.step + 1]?.ask;
    if (!ask || !this.predicting || this.question) return this.show(this.step + 1);
    this.pause();
    this.question = new Question(ask, (right) => {
      this.score = { right: this.score.right + right, asked: this.score.asked + 1 };
      this.showQuestion();
    });
    this.showQuestion();
  }

  showQuestion() {
    const { question, step } = this;
    const [now, next] = this.frames.slice(step, step + 2);
    const { cards, cursor } = now;
    const { panels } = next.panels === NO_PANELS ? now : next; // a question needs its graph
    const view = { ...question.view(), step, cards, cursor, panels };
    this.render(
      view,
      question.sentence(),
      question.inputs(() => this.next()),
    );
    // Just before the vertices or the choices: a ring around one of those would look like a hint.
    const group = view.onpick ? this.board.stage.element : this.actions;
    (this.actions.querySelector("input, .primary") ?? group).focus({ preventScroll: true });
    reveal(this.element.querySelector(".pickable")?.closest("figure"));
  }

  next() {
    this.pause();
    if (this.step < this.last) this.advance();
    else if (this.scene !== this.scenes.at(-1)) this.turnTo(this.index + 1, 0);
    else this.seek(this.last);
  }

  previous() {
    if (this.question) this.seek(this.step);
    else if (!this.step && this.index) this.turnTo(this.index - 1, Infinity);
    else this.seek(this.step - 1);
  }

  /** To the nearest step that ends a layer, forwards (1) or backwards (−1). */
  layer(sign) {
    const { frames } = this;
    let step = this.step + sign;
    while (step > 0 && step < this.last && frames[step].layer === frames[step + 1].layer)
      step += sign;
    this.seek(step);
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = null;
    this.sentence.setAttribute("aria-live", "polite");
  }

  togglePlay() {
    if (this.timer) return this.seek(this.step);
    if (this.step === this.last) this.show(0);
    const tick = () => {
      const speed = Number(this.controls.speed.value);
      const steps = Math.ceil(speed / 25); // several to a paint at the highest speeds
      this.timer = setTimeout(tick, (1000 * steps) / speed);
      this.sentence.setAttribute("aria-live", speed > 1 ? "off" : "polite");
      for (let i = 0; i < steps && this.timer; i++) this.advance();
      if (this.step === this.last || !this.element.isConnected) this.seek(this.step);
    };
    tick();
  }

  turnDial(value) {
    this.place.dial = value;
    this.seek(this.step);
  }

  togglePredict() {
    this.place.predict = !this.predicting;
    this.seek(this.step);
    if (this.predicting && !this.controls.predict.hidden) {
      this.sentence.prepend(el("b", { class: "verdict" }, "Step on, and the player will ask. "));
    }
  }

  toggleTable() {
    this.place.table = !this.place.table;
    if (this.question) this.showQuestion();
    else this.show(this.step);
    if (this.place.table) reveal(this.board.table?.element);
  }

  togglePresent() {
    this.setPresenting(!this.presenting);
    // Where full screen is refused, the class alone fills the window.
    if (this.presenting) this.element.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  }

  setPresenting(presenting) {
    this.presenting = presenting;
    this.element.classList.toggle("presenting", presenting);
    this.controls.update();
    this.focus();
  }

  /** Look at the states reached so far, from one of this set, without leaving the step. */
  inspect(set) {
    this.seek(this.step);
    const states = this.board.map.states();
    const look = (i, label) => {
      const { set: chosen, step } = states[i];
      const frame = this.frames[step];
      const move = (name, by) =>
        button(name, () => look((i + by + states.length) % states.length, name));
      const actions = [
        move("Earlier", -1),
        move("Later", 1),
        button("Close", () => this.seek(this.step)),
      ];
      const lead = el(
        "b",
        { class: "verdict" },
        `State ${i + 1} of ${states.length}, from step ${step}: `,
      );
      this.render({ ...frame, step: this.step, chosen }, [lead, ...withTerms(frame.say)], actions);
      actions.find((action) => action.textContent === label).focus({ preventScroll: true });
    };
    const first = states.findIndex((state) => state.set === set);
    if (states.length) look(first < 0 ? states.length - 1 : first, "Later");
  }

  save(format) {
    const background = getComputedStyle(this.element).backgroundColor;
    const name = [this.name, this.scene.key, "step", String(this.step)].filter(Boolean).join("-");
    savePicture(this.board.stage.element, background, name, format);
  }
}

/**
 * A host that can make scenes passes `setTriggerValue`, and is called with "setting", [key, value].
 * @param {{ data: PlayerData, parentElement: any, setTriggerValue?: Function }} component
 */
export default function mountPlayer({ data, parentElement, setTriggerValue }) {
  const mounted = (parentElement.mounted ??= {});
  mounted.tell = setTriggerValue;
  const key = data.subject + (data.start ?? "");
  const version = key + data.id;
  if (mounted.version !== version) {
    mounted.version = version;
    unpack(data.scenes).then((scenes) => {
      if (mounted.version !== version) return;
      const place = mounted.key === key ? mounted.player.place : placeFor(key, data);
      Object.assign(lasting("playing", {}), { data, place }); // for save-run.js
      if (mounted.key === key) return mounted.player.load(scenes);
      mounted.key = key;
      mounted.player?.pause();
      mounted.player?.element.remove();
      const chooser = mounted.tell && new Chooser((...changed) => mounted.tell("setting", changed));
      mounted.player = new Player(scenes, place, data, chooser);
      parentElement.append(mounted.player.element);
      trackTop(mounted.player.element);
      if ((data.focus && !isFramed()) || document.activeElement?.matches(CHOOSERS))
        mounted.player.focus();
    });
  }
  mounted.onKey ??= (event) =>
    mounted.player?.element.isConnected && mounted.player.controls.onKey(event);
  document.addEventListener("keydown", mounted.onKey);
  return () => document.removeEventListener("keydown", mounted.onKey);
}
