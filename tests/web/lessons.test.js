// What the browser remembers of the lessons, and the terms that it defines.

import assert from "node:assert/strict";
import { test } from "node:test";

import { takeHandIn, toHandIn } from "../../web/lessons/hand-in-file.js";
import { leftAt, noteVisit, parseProgress } from "../../web/lessons/progress.js";
import { findTerms } from "../../web/shared/terms.js";

const LESSONS = [
  { name: "one", title: "", digest: "", screens: ["0", "1", "2"] },
  { name: "two", title: "", digest: "", screens: ["0", "added", "1", "2", "3", "4"] },
];

test("a student returns to the screen that they left, if it still exists", () => {
  const progress = parseProgress('{"last": "two", "screens": {"one": 3, "two": 4, "gone": 1}}');
  assert.deepEqual(leftAt(progress, LESSONS), { lesson: "two", screen: "4" });
  assert.deepEqual(leftAt(progress, LESSONS, "one"), { lesson: "one", screen: "0" });
  assert.equal(leftAt(progress, LESSONS, "gone"), undefined);
});

test("damaged storage reads as no progress", () => {
  for (const text of [null, "", "7", "[", '{"screens": 1, "solved": "one"}']) {
    assert.deepEqual(parseProgress(text).solved, []);
    assert.equal(leftAt(parseProgress(text), LESSONS), undefined);
  }
});

test("each term is found where it first appears, and the text stays whole", () => {
  const text = "Sets and states: O*(2ⁿ) sets at average degree 3, H(1/α), a perfect matching.";
  const pieces = findTerms(text);
  assert.equal(pieces.map((piece) => piece.words ?? piece).join(""), text);
  assert.deepEqual(
    pieces.flatMap((piece) => piece.words ?? []),
    ["Sets", "states", "O*", "average degree", "H", "perfect matching"],
  );
  const none = "The paper sets the hubs aside; H is the rest, and has few subsets.";
  assert.deepEqual(findTerms(none), [none]);
});

/** @returns {import("../../web/shared/messages.js").PlacedGraph} */
const path = (...vertices) => ({
  saved: { name: "", vertices, from: [0], to: [1] },
  places: vertices.map((_, i) => [i, 0]),
});

test("a hand-in holds the last graph that met the goals, and restores it elsewhere", () => {
  const [progress, place] = [parseProgress(""), { lesson: "one", screen: "2" }];
  noteVisit(progress, place, { score: [2, 2], drawing: path("a", "b") });
  noteVisit(progress, place, { score: [1, 2], drawing: path("a", "b", "c") });
  progress.answers.one = { q: "5/2" };
  const restored = parseProgress("");
  assert.deepEqual(takeHandIn(restored, JSON.stringify(toHandIn(progress, LESSONS))), ["one"]);
  assert.deepEqual(restored.drawings.one.places, path("a", "b").places);
  assert.deepEqual([restored.solved, restored.answers.one], [["one"], { q: "5/2" }]);
});

test("a damaged hand-in changes nothing", () => {
  const progress = parseProgress("");
  noteVisit(progress, { lesson: "one", screen: "2" }, { score: [2, 2], drawing: path("a", "b") });
  const text = JSON.stringify(toHandIn(progress, LESSONS));
  for (const damaged of [text.slice(0, -9), text.replace('"to":[1]', '"to":[5]'), "{}", "null"]) {
    const other = parseProgress("");
    assert.throws(() => takeHandIn(other, damaged));
    assert.deepEqual(other, parseProgress(""));
  }
});
