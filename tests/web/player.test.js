// The player's pure parts.

import assert from "node:assert/strict";
import { test } from "node:test";

import { axis } from "../../web/player/axis.js";
import { parseMarkup } from "../../web/player/markup.js";
import { readings } from "../../web/player/question.js";
import { fromQuery, positionOf, resolve, toQuery } from "../../web/shared/position.js";

const frames = (...layers) => layers.map((layer) => ({ layer }));
const SCENES = [
  { key: "new", frames: frames("") },
  { key: "held-karp", frames: frames("size 1", "added", "size 2", "size 2", "traceback") },
  { key: "thinning", frames: frames("", "") },
  { key: "result", frames: frames("") },
];
const opened = (query, scenes = SCENES) => resolve(scenes, fromQuery(query, "").position);

test("a numbered link skips the parts and frames that were added since its edition", () => {
  assert.deepEqual(opened("scene=0&step=1"), { scene: 1, step: 2 });
  assert.deepEqual(opened("step=2"), { scene: 1, step: 3 });
  assert.deepEqual(opened("scene=0&step=9999"), { scene: 1, step: 3 });
  assert.deepEqual(opened("scene=7&step=1"), { scene: 2, step: 1 });
  assert.deepEqual(opened("part=held-karp&step=3&edition=2"), { scene: 1, step: 4 });
});

test("a copied link opens where it was copied, though parts and frames were added", () => {
  const place = { position: positionOf(SCENES[1], 3), predict: true, table: true, dial: 2.05 };
  const query = toQuery(place);
  assert.deepEqual(fromQuery(query, ""), { ...place, position: query });
  const later = [{ key: "held-karp", frames: frames("a", "b", "size 2", "c", "size 2") }];
  assert.deepEqual(opened(query, later), { scene: 0, step: 4 });
});

test("with no position, the scene that asks for it opens", () => {
  const scenes = SCENES.map((scene) => ({ ...scene, opens: scene.key === "thinning" }));
  assert.deepEqual(opened("", scenes), { scene: 2, step: 0 });
  assert.deepEqual(opened("layer=x&offset=-1&part=moon"), { scene: 0, step: 0 });
});

test("markup nests, and leaves the braces of a set alone", () => {
  const lowered = { tag: "sub", children: ["d"] };
  assert.deepEqual(parseMarkup("2^{ε_{d}n} **{a}**"), [
    "2",
    { tag: "sup", children: ["ε", lowered, "n"] },
    " ",
    { tag: "b", children: ["{", "a", "}"] },
  ]);
});

test("an axis of whole numbers has no tick between them", () => {
  const labels = (...given) => axis(...given).ticks.map((tick) => tick.label);
  assert.deepEqual(labels([0, 3], 20), ["0", "1", "2", "3"]);
  assert.deepEqual(labels([0.5, 1], 5), ["0.5", "0.6", "0.7", "0.8", "0.9", "1"]);
  assert.deepEqual(labels([0, 1, 35], 10, true), ["1", "2", "5", "10", "20"]);
  assert.deepEqual(labels([1, 1e20], 2, true), ["1", "10¹⁰", "10²⁰"]);
});

test("a typed number keeps every digit", () => {
  assert.deepEqual(readings("191,898,783,962,510,625"), ["191898783962510625"]);
  assert.deepEqual(readings("1,500"), ["1500", "1.5"]);
  assert.deepEqual(readings("−0.50"), ["-0.5"]);
  assert.deepEqual(readings("six"), []);
});
