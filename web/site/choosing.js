// The Graph page's ways to get a graph without drawing it, and to take one away.
// The forms and their keys are those of course/graph/choosing.py and importing.py.

import { button, el, lasting } from "../shared/dom.js";
import { base64 } from "./address.js";
import { FormView, labelled } from "./form.js";
import { Notice } from "./page.js";

/** @import { Page } from "./page.js" */
/** @import { GraphPage } from "../shared/messages.js" */

const MOST_BYTES = 6_000_000; // a little past the reader's limit, which then names itself

/**
 * @param {Page} page
 * @param {GraphPage} data
 */
export function galleryPanel(page, { example, thumbnails, families, gallery: otherwise }) {
  const { user, site, signal } = page;
  const notice = new Notice();
  const shownName = () => (user.graph() ?? example).saved.name;
  const use = (key) =>
    site.answers.example(key, { signal }).then(
      ({ graph }) => user.replace(graph),
      (error) => notice.report(error),
    );
  const gallery = page.component("editor/gallery", (_, key) => use(key));
  const about = new FormView((family, size) => use(`${family}-${size}`));
  const show = async () => {
    const name = shownName();
    const family = Object.hasOwn(families, name) ? families[name] : "";
    gallery.show({ thumbnails, chosen: family });
    page.drop("examples");
    const sizes = family && (await page.askAloud(notice, "examples", { family }));
    const shown = Object.values(sizes ?? {}).find(({ graph }) => graph.saved.name === name);
    about.show(shown?.form ?? otherwise);
  };
  return { content: [gallery.element, about.element, notice.element], show };
}

/** Its form is ready for every family, so that it need not wait for Python. @param {Page} page */
export function generatorPanel(page) {
  const { user } = page;
  const act = async (key, value) => {
    if (key !== "generate") return user.set({ [key]: value });
    const graph = await page.askAloud(panel.notice, "generate", { settings: user.settings });
    if (graph) user.replace(graph);
  };
  const panel = page.form("generator", act, () => user.settings);
  return { content: panel.element, show: () => panel.ask({ settings: user.among(["family"]) }) };
}

/**
 * @param {Page} page
 * @param {GraphPage} data
 */
export function importPanel(page, { boxes: [upload, paste, sample, readText] }) {
  const kept = lasting("import", { text: "", given: undefined }); // across visits to other pages
  const ask = (given) => panel.ask((kept.given = given));
  const panel = page.form("read", (key, value) => {
    if (key === "use") return panel.answer?.graph && page.user.replace(panel.answer.graph);
    ask({ ...panel.given, actions: [...panel.given.actions, [key, value]] });
  });
  /** A reading stands right under the input that it came from. */
  const read = async (blob, name, input) => {
    page.drop("read");
    kept.given = undefined;
    panel.view.show({ kind: "form", layout: "stack" });
    panel.notice.clear();
    input.after(panel.element);
    const content = base64(await blob.slice(0, MOST_BYTES).arrayBuffer());
    if (blob.size || name) ask({ name, content, actions: [] });
  };
  const file = el("input", { type: "file" });
  const text = el("textarea", { rows: 4, placeholder: sample }, kept.text);
  text.oninput = () => (kept.text = text.value);
  const fileBox = labelled(upload, file);
  file.onchange = () => file.files.length && read(file.files[0], file.files[0].name, fileBox);
  const readButton = button(readText, () => read(new Blob([text.value]), "", readButton));
  const note = "The file stays on your computer. The installed app also reads workbooks.";
  const caption = el("p", { class: "caption" }, note);
  return {
    content: [fileBox, labelled(paste, text), readButton, panel.element, caption],
    show: () => kept.given && !panel.given && ask(kept.given),
  };
}

/**
 * @param {Page} page
 * @param {GraphPage} data
 */
export function downloadPanel(page, { example }) {
  const { user } = page;
  const panel = page.form("formats", (key, value) => user.set({ [key]: value }));
  const show = () =>
    panel.ask({ graph: (user.graph() ?? example).saved, settings: user.among(["format"]) });
  return { content: panel.element, show };
}
