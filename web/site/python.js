// The page's side of the worker: one question at a time, with progress and a way to stop.

import { reloadIfRepublished } from "./republished.js";

/** @import { Runtime } from "../shared/messages.js" */

/**
 * @typedef {object} Wishes
 * @property {AbortSignal} [signal] the answer is no longer wanted; it then never comes
 * @property {(answer: any) => void} [preview] is given what there is so far
 */
/** @typedef {{ label: string, share?: number, stoppable?: boolean }} Activity */

const PATIENCE = 6000; // milliseconds for the worker to heed a stop, before it is ended
const SLOW = 1000; // an answer that takes longer shows as an activity, even without progress

/** Its message is fit to be shown. */
export class Problem extends Error {}

const newToken = () => URL.createObjectURL(new Blob(["go on"]));

export class Python {
  /** @type {Worker} */ worker = null;
  ready = false;
  waiting = [];
  current = null;

  /**
   * @param {Runtime} runtime
   * @param {string} top the site's address
   * @param {(activity: Activity | null) => void} report
   */
  constructor(runtime, top, report) {
    this.runtime = runtime;
    this.top = top;
    this.report = report;
  }

  start() {
    if (this.worker) return;
    this.report({ label: "Fetching Python", share: 0 });
    this.worker = new Worker(new URL(this.runtime.worker, this.top), { type: "module" });
    this.worker.onmessage = ({ data }) => this.receive(data);
    this.worker.onerror = ({ message }) =>
      this.receive({ failure: message || "It was not found." });
    this.worker.postMessage({ runtime: this.runtime, top: this.top, token: newToken() });
  }

  /**
   * @param {string} question
   * @param {object} given
   * @param {Wishes} wishes
   */
  ask(question, given, { signal, preview }) {
    return new Promise((resolve, reject) => {
      const job = { question, given: JSON.stringify(given), signal, preview, resolve, reject };
      signal?.addEventListener("abort", () => URL.revokeObjectURL(job.token));
      this.waiting.push(job);
      this.start();
      this.next();
    });
  }

  next() {
    if (!this.ready || this.current) return;
    this.waiting = this.waiting.filter(({ signal }) => !signal?.aborted);
    const job = (this.current = this.waiting.shift());
    this.report(null);
    if (!job) return;
    job.token = newToken();
    job.slow = setTimeout(() => this.report({ label: "Working", stoppable: true }), SLOW);
    this.worker.postMessage({ question: job.question, given: job.given, token: job.token });
  }

  /** A run ends at once, and keeps its layers. Other work cannot, so then the worker is ended. */
  stop() {
    const job = this.current;
    if (!job || job.stopped) return;
    job.stopped = true;
    URL.revokeObjectURL(job.token);
    clearTimeout(job.slow);
    this.report({ label: "Stopping" });
    job.deadline = setTimeout(() => this.end("It was stopped."), PATIENCE);
  }

  end(problem) {
    this.worker.terminate();
    this.worker = null;
    if (!this.ready) reloadIfRepublished();
    const failed = this.ready ? [] : this.waiting.splice(0);
    this.ready = false;
    this.report(null);
    for (const job of failed) if (!job.signal?.aborted) job.reject(new Problem(problem));
    if (!this.current) return;
    this.finish({ problem });
    this.start();
  }

  /** @param {{ answer?: any, problem?: string }} reply */
  finish({ answer, problem }) {
    const job = this.current;
    this.current = null;
    clearTimeout(job.slow);
    clearTimeout(job.deadline);
    URL.revokeObjectURL(job.token);
    if (job.signal?.aborted) return;
    if (problem) job.reject(new Problem(problem));
    else job.resolve(answer);
  }

  /** @param {Record<string, any>} message */
  receive({ loading, ready, progress, preview, stopping, reply, failure, outOfMemory }) {
    const job = this.current;
    if (loading) this.report(loading);
    if (ready) this.ready = true;
    if (progress && !job.stopped) {
      clearTimeout(job.slow);
      this.report({ ...progress, stoppable: true });
    }
    if (preview && !job.signal?.aborted) job.preview?.(JSON.parse(preview));
    if (stopping) clearTimeout(job.deadline);
    if (reply) this.finish(JSON.parse(reply));
    if (outOfMemory) this.end("This is too large for a browser. The installed app has more room.");
    else if (failure) {
      this.end(
        `Python ${this.ready ? "has failed" : "could not start"} in this browser. ${failure}`,
      );
    }
    this.next();
  }
}
