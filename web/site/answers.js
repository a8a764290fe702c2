// Questions to hosts/site/answers.py. Those that were answered beforehand need no Python.

import { Problem, Python } from "./python.js";
import { reloadIfRepublished } from "./republished.js";

/** @import { Activity, Wishes } from "./python.js" */
/** @import { Catalogue, Example, SavedGraph } from "../shared/messages.js" */

export const NO_PYTHON =
  "This copy of the site was made without Python, so it has only the lessons and the examples. " +
  "The installed app can run your own graphs and settings.";

export const NOT_FETCHED = "A part of the site could not be fetched. Check the connection.";

/** The same text for equal values, in whichever order their keys were written. */
export function canonical(value) {
  const sorted = (_, part) =>
    part?.constructor === Object
      ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
      : part;
  return JSON.stringify(value, sorted);
}

export class Answers {
  /** @type {Map<string, Promise<string>>} */ fetched = new Map();

  /**
   * @param {Catalogue} catalogue
   * @param {string} top the site's address
   * @param {(activity: Activity | null) => void} report
   */
  constructor({ answers, examples, runtime }, top, report) {
    this.ready = answers;
    this.top = top;
    this.python = runtime && new Python(runtime, top, report);
    this.keys = new Map(Object.entries(examples).map(([key, saved]) => [canonical(saved), key]));
  }

  /**
   * A graph as a question names it: by its key, if it is an example.
   * @param {SavedGraph} saved
   */
  named(saved) {
    return this.keys.get(canonical(saved)) ?? saved;
  }

  addressOf(question, given) {
    return this.ready[canonical([question, given])];
  }

  /** @param {Wishes & { besides?: object }} wishes only Python is told what is `besides` */
  async ask(question, given = {}, wishes = {}) {
    const address = this.addressOf(question, given);
    if (!address && !this.python) throw new Problem(NO_PYTHON);
    if (!address) return this.python.ask(question, { ...given, ...wishes.besides }, wishes);
    const text = await this.fetch(address);
    return wishes.signal?.aborted ? new Promise(() => {}) : JSON.parse(text);
  }

  /** @returns {Promise<Example | undefined>} the graph of the gallery that has this key */
  async example(key, wishes = {}) {
    const given = { family: key.toLowerCase().split("-")[0] };
    if (!this.addressOf("examples", given)) return undefined;
    return (await this.ask("examples", given, wishes))[key.toLowerCase()];
  }

  /** Have an answer at hand before it is asked for. */
  expect(question, given) {
    const address = this.addressOf(question, given);
    if (address) this.fetch(address).catch(() => {});
  }

  fetch(address) {
    if (!this.fetched.has(address)) {
      const text = fetch(new URL(address, this.top))
        .then((response) => (response.ok ? response.text() : Promise.reject()))
        .catch(() => {
          this.fetched.delete(address);
          reloadIfRepublished();
          throw new Problem(NOT_FETCHED);
        });
      this.fetched.set(address, text);
    }
    return this.fetched.get(address);
  }
}
