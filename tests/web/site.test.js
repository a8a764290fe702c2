import assert from "node:assert/strict";
import { test } from "node:test";
import { translated } from "../../web/shared/migration.js";
import { encodeLink, peekAtLink } from "../../web/site/address.js";
import { canonical } from "../../web/site/answers.js";
import { Python } from "../../web/site/python.js";

const HEADER = { format: "f", version: 1 };

test("a link gives back its graph and settings", async () => {
  const saved = { name: "東京", vertices: ["a", "b"], from: [0], to: [1], weights: ["1/3"] };
  const settings = { "graph.X": ["a"], seed: 3 };
  const link = await encodeLink({ ...HEADER, ...saved }, settings);
  assert.match(link, /^3\.[\w-]+$/);
  assert.deepEqual(await peekAtLink(link, HEADER), { saved, settings });
});

test("a link that is not plain is left to Python", async () => {
  const good = await encodeLink(null, {});
  const others = [
    good.slice(0, -6),
    `2${good.slice(1)}`,
    await encodeLink({ format: "f", version: 2 }, {}),
    await encodeLink(null, { nested: { a: 1 } }),
    await encodeLink(null, [1]),
  ];
  assert.deepEqual(await peekAtLink(good, HEADER), { saved: null, settings: {} });
  for (const link of others) assert.equal(await peekAtLink(link, HEADER), undefined);
});

test("an old link gets the defaults and the example of its time", () => {
  const data = {
    old_defaults: { x: 1 },
    first_examples: { a: "cube" },
    first_screens: { b: [] },
    old_examples: { a: "pairs" },
  };
  const today = (query) => translated("a", new URLSearchParams(query), {}, data, true);
  assert.deepEqual(today("step=3"), { settings: { x: 1 }, example: "cube" });
  assert.deepEqual(today("link=1.x&edition=2"), { settings: { x: 1 }, example: "pairs" });
  assert.deepEqual(today("link=3.x&part=p"), { settings: {}, example: undefined });
});

test("a question is written as hosts/site/build.py writes it", () => {
  const question = ["step", { settings: {}, lesson: "übung", screen: 0 }];
  assert.equal(canonical(question), '["step",{"lesson":"übung","screen":0,"settings":{}}]');
});

test("a worker that does not heed a stop is ended, and the next question gets a new one", async (t) => {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const workers = [];
  globalThis.Worker = class {
    told = [];
    constructor() {
      workers.push(this);
    }
    postMessage(message) {
      this.told.push(message.question);
    }
    terminate() {
      this.ended = true;
    }
  };
  const python = new Python({ worker: "worker.js" }, "http://127.0.0.1/", () => {});
  const unwanted = new AbortController();
  const stuck = python.ask("stuck", {}, {});
  python.ask("unwanted", {}, { signal: unwanted.signal });
  const next = python.ask("next", {}, {});
  workers[0].onmessage({ data: { ready: true } });
  unwanted.abort();
  python.stop();
  t.mock.timers.tick(60_000);
  await assert.rejects(stuck, /stopped/);
  assert.ok(workers[0].ended);
  workers[1].onmessage({ data: { ready: true } });
  workers[1].onmessage({ data: { reply: '{"answer": 5}' } });
  assert.equal(await next, 5);
  assert.deepEqual(workers[1].told.filter(Boolean), ["next"]);
});
