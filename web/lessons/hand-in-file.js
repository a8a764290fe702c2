// The hand-in file, made from the progress and read back into it. docs/lessons.md has the format.

/** @import { HandIn, Listed, PlacedGraph, SavedGraph } from "../shared/messages.js" */
/** @import { Progress } from "./progress.js" */

const [HAND_IN, HAND_IN_VERSION] = ["below2n-hand-in", 1]; // as in course/lessons/hand_in.py

/** @param {PlacedGraph} graph @returns {SavedGraph} */
const withPlaces = ({ saved, places }) => ({
  ...saved,
  x: places.map(([x]) => x),
  y: places.map(([, y]) => y),
});

/**
 * @param {Progress} progress
 * @param {Listed[]} lessons
 * @returns {HandIn}
 */
export function toHandIn({ student = "", screens, solved, answers, solutions, drawings }, lessons) {
  const work = ({ name, digest }) => {
    const graph = solutions[name] ?? drawings[name];
    const done = { solved: solved.includes(name), answers: answers[name] ?? {} };
    return [
      name,
      { digest, screen: String(screens[name]), ...done, graph: graph && withPlaces(graph) },
    ];
  };
  const begun = lessons.filter(({ name }) => name in screens);
  return {
    format: HAND_IN,
    version: HAND_IN_VERSION,
    student,
    lessons: Object.fromEntries(begun.map(work)),
  };
}

/** Throws unless the editor can draw it. @param {SavedGraph} saved @returns {PlacedGraph} */
function drawable(saved) {
  const { vertices, from, to, weights = [], x, y } = saved;
  const places = vertices.map((_, i) => /** @type {[number, number]} */ ([x[i], y[i]]));
  const isSound =
    [saved.name, ...vertices, ...weights].every((text) => typeof text === "string") &&
    places.flat().every(Number.isFinite) &&
    from.length === to.length &&
    [...from, ...to].every((end) => Number.isInteger(end) && end in vertices);
  if (!isSound) throw new TypeError("not a graph");
  return { saved, places };
}

/**
 * Put a file's work in place of the progress in its lessons. If it throws, nothing has changed.
 * @param {Progress} progress
 * @param {string} text
 * @returns {string[]} those lessons
 */
export function takeHandIn(progress, text) {
  /** @type {HandIn} */
  const { format, version, student, lessons } = JSON.parse(text);
  if (format !== HAND_IN) throw new TypeError("not a hand-in");
  if (version !== HAND_IN_VERSION) throw new RangeError("another version");
  const read = Object.entries(lessons).map(([name, work]) => {
    return { ...work, name, drawing: work.graph && drawable(work.graph) };
  });
  for (const { name, screen, solved, answers, drawing } of read) {
    progress.screens[name] = String(screen);
    progress.answers[name] = { ...progress.answers[name], ...answers };
    if (drawing) progress.drawings[name] = drawing;
    if (drawing && solved) progress.solutions[name] = drawing;
    if (solved) progress.solved = [...new Set([...progress.solved, name])];
  }
  progress.student = String(student);
  return read.map(({ name }) => name);
}
