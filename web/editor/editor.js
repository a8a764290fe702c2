// The graph editor: a toolbar, a line of help or the selection's field, the drawing, the counts.

import { button, el, isComposing, letterOf } from "../shared/dom.js";
import { Canvas } from "./canvas.js";
import { Draft } from "./draft.js";
import { degrees, deleteEdge, deleteVertex, renameVertex, setWeight } from "./graph.js";
import { Tables, field, fill } from "./table.js";

/** @import { Tab } from "./tab.js" */
/** @import { EditorData } from "../shared/messages.js" */

/**
 * @typedef {object} EditorHost What the editor needs from the page that it is on.
 * @property {(request: number) => void} askForLayout answered by `open`, with `tidied`
 * @property {(d: number) => void} setBound
 */

const CLICK = matchMedia("(pointer: coarse)").matches ? "Tap" : "Click";

const counted = (m, noun) => `${m.toLocaleString("en-US")} ${noun}${m === 1 ? "" : "s"}`;

function hint({ graph, vertex, edge, tidying }) {
  if (tidying) return "Tidying…";
  if (vertex) return `${CLICK} another vertex to join the two, or empty space to let go.`;
  if (edge) return "Type a weight and press Enter.";
  if (graph.vertices.length < 2) return `${CLICK} empty space to add a vertex.`;
  if (!graph.edges.length) return `${CLICK} one vertex and then another to join them.`;
  return `${CLICK} empty space to add a vertex, two vertices to join them, anything to edit or delete it. Drag to move.`;
}

/** Short enough to share a line with the counts: a second line would move the drawing. */
function verdict(n, m, d) {
  const spare = Math.floor((n * d) / 2 + 1e-9) - m;
  if (spare < 0) return { over: true, text: `✕ Over the bound by ${counted(-spare, "edge")}` };
  const margin = spare ? ` by ${counted(spare, "edge")}` : "";
  return { over: false, text: `✓ Within the bound${margin}` };
}

export class Editor {
  tableIsOpen = false;

  /** @param {Tab} tab */
  constructor(tab) {
    const draft = (this.draft = new Draft(tab, () => this.show()));
    this.canvas = new Canvas(draft);
    this.tables = new Tables(draft, this.canvas);
    this.hint = el("p", { class: "hint", role: "status" });
    this.element = el(
      "div",
      { class: "editor", onkeydown: (event) => this.key(event) },
      this.toolbar(),
      this.hint,
      el("div", { class: "work" }, this.canvas.element, this.tables.element),
      this.footer(),
    );
    const showAfresh = (name) => {
      if (name !== draft.name) return;
      draft.reset();
      this.show();
    };
    tab.watch("replacement", this.element, showAfresh);
    tab.watch("redrawing", this.element, showAfresh);
  }

  /**
   * Call it once the element is on the page, and again whenever the data change.
   * @param {EditorData} data
   * @param {EditorHost} host
   */
  open({ name, example, limits, bound, tidied }, host) {
    const { draft } = this;
    this.host = host;
    if (name !== draft.name) draft.reset();
    draft.name = name;
    draft.limits = limits;
    draft.tab.suggest(name, example);
    this.boundLabel.hidden = this.verdict.hidden = bound === null;
    this.bound.max = String(limits.bound);
    if (!this.bound.matches(":focus")) this.bound.value = String(bound);
    draft.takeLayout(tidied);
    this.show();
  }

  tidy() {
    if (!this.draft.graph.vertices.length) return;
    this.draft.tidying = Date.now();
    this.host.askForLayout(this.draft.tidying);
    this.show();
  }

  toolbar() {
    const { draft } = this;
    this.tools = {
      clear: button("Clear", () => draft.clear(), { title: "Start from nothing" }),
      undo: button("Undo", () => draft.undo(), { title: "Ctrl+Z" }),
      redo: button("Redo", () => draft.redo(), { title: "Ctrl+Shift+Z" }),
      tidy: button("Tidy", () => this.tidy(), { title: "Lay the graph out afresh" }),
      table: button("Table", () => this.toggleTable(), { title: "Edit by keyboard" }),
    };
    this.label = el("span");
    this.field = field({ onchange: () => this.applyField() });
    this.selection = el(
      "div",
      { class: "selection" },
      el("label", {}, this.label, this.field),
      button("Delete", () => this.deleteChosen()),
    );
    return el("div", { class: "toolbar" }, Object.values(this.tools), this.selection);
  }

  footer() {
    this.counts = el("p", { class: "counts" });
    this.verdict = el("p", { class: "verdict", role: "status" });
    const oninput = () => {
      if (this.bound.validity.valid) this.host.setBound(this.bound.valueAsNumber);
      this.showVerdict();
    };
    this.bound = field({ type: "number", min: 0, step: "any", required: "", oninput });
    this.boundLabel = el("label", {}, "Bound d", this.bound);
    return el("div", { class: "footer" }, this.counts, this.boundLabel, this.verdict);
  }

  toggleTable() {
    this.tableIsOpen = !this.tableIsOpen;
    this.show();
  }

  applyField() {
    const { draft } = this;
    const { vertex, edge } = draft;
    const text = this.field.value.trim();
    if (edge) draft.change((graph) => setWeight(graph, edge, text));
    else if (vertex) {
      draft.change((graph) => {
        const renamed = renameVertex(graph, vertex.name, text, draft.limits);
        draft.chosen = [text];
        return renamed;
      });
    }
  }

  deleteChosen() {
    const { vertex, edge } = this.draft;
    this.canvas.element.focus({ preventScroll: true });
    this.draft.chosen = [];
    if (vertex) this.draft.change((graph) => deleteVertex(graph, vertex.name));
    else if (edge) this.draft.change((graph) => deleteEdge(graph, edge));
  }

  key(event) {
    event.stopPropagation(); // or Streamlit takes r and c as its own shortcuts
    if (isComposing(event)) return;
    const { target } = event;
    const key = letterOf(event);
    const command = event.ctrlKey || event.metaKey;
    const typing = target.matches("input") && target.value !== target.defaultValue;
    if (command && /^[zy]$/i.test(key) && !typing) {
      event.preventDefault();
      if (event.shiftKey || /y/i.test(key)) this.draft.redo();
      else this.draft.undo();
    } else if (target === this.field) this.keyInField(key);
    else if (target === this.canvas.element && !command) this.keyOnCanvas(event);
  }

  /** Enter applies the text, by leaving the field; Escape drops it. */
  keyInField(key) {
    if (key === "Escape") this.field.value = this.field.defaultValue;
    else if (key !== "Enter") return;
    this.canvas.element.focus({ preventScroll: true });
    if (key === "Enter" && this.draft.problem) this.field.select();
    else this.draft.choose();
  }

  keyOnCanvas({ key }) {
    if (this.selection.hidden) return;
    if (key === "Escape") this.draft.choose();
    else if (key === "Delete" || key === "Backspace") this.deleteChosen();
    else if (key === "Enter" || key.length === 1) {
      this.field.focus({ preventScroll: true });
      this.field.select(); // so a typed character starts the new text
    }
  }

  show() {
    const { draft, tools } = this;
    const { graph, vertex, edge } = draft;
    // Not `disabled`, which would drop the keyboard's focus on the last undo.
    tools.undo.ariaDisabled = String(!draft.versions.past.length);
    tools.redo.ariaDisabled = String(!draft.versions.future.length);
    tools.clear.ariaDisabled = tools.tidy.ariaDisabled = String(!graph.vertices.length);
    tools.table.ariaPressed = String(this.tableIsOpen);
    this.tables.element.hidden = !this.tableIsOpen;
    this.selection.hidden = !vertex && !edge;
    this.label.textContent = edge ? "Weight" : "Name";
    fill(this.field, edge?.weight ?? vertex?.name ?? "", edge ? "Edge weight" : "Vertex name");
    this.hint.textContent = draft.problem || hint(draft);
    this.hint.classList.toggle("problem", Boolean(draft.problem));
    const degree = degrees(graph);
    this.tables.show(degree);
    this.showCounts(graph.vertices.length, graph.edges.length, Math.max(0, ...degree.values()));
    this.showVerdict();
    this.canvas.draw();
  }

  showCounts(n, m, most) {
    const counts = { n, m, "average degree": n ? (2 * m) / n : 0, "maximum degree": most };
    const number = (value) => value.toLocaleString("en-US", { maximumFractionDigits: 2 });
    const count = ([name, value]) => el("span", {}, `${name} `, el("b", {}, number(value)));
    this.counts.replaceChildren(...Object.entries(counts).map(count));
  }

  showVerdict() {
    const { vertices, edges } = this.draft.graph;
    const { over, text } = this.bound.validity.valid
      ? verdict(vertices.length, edges.length, this.bound.valueAsNumber)
      : { over: true, text: `d must be from 0 to ${this.bound.max}` };
    this.verdict.textContent = text;
    this.verdict.classList.toggle("over", over);
  }
}
