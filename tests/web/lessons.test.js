// What the browser remembers of the lessons, and the terms that it defines.

import assert from "node:assert/strict";
import { test } from "node:test";

import { leftAt, parseProgress } from "../../web/lessons/progress.js";
import { findTerms } from "../../web/shared/terms.js";

const LESSONS = [
  { name: "one", title: "", screens: ["0", "1", "2"] },
  { name: "two", title: "", screens: ["0", "added", "1", "2", "3", "4"] },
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
