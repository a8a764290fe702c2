// What this browser remembers of the lessons: places, answers, and the graphs for the challenges.

/** @import { Attempt, Listed, Place, PlacedGraph } from "../shared/messages.js" */

const PROGRESS = "below2n.lessons";

/**
 * Each record is by lesson.
 * @typedef {object} Progress
 * @property {string} [last] the lesson that was open
 * @property {string} [student] the name that was typed for a hand-in
 * @property {Record<string, string>} screens
 * @property {string[]} solved
 * @property {Record<string, Record<string, string>>} answers the first to each question, by its id
 * @property {Record<string, PlacedGraph>} drawings the latest
 * @property {Record<string, PlacedGraph>} solutions the latest that met every goal
 */

/** Whatever is in storage, made safe to use. @returns {Progress} */
export function parseProgress(text) {
  let stored;
  try {
    stored = { ...JSON.parse(text) };
  } catch {
    stored = {};
  }
  const record = (name) => Object.assign(Object.create(null), stored[name]);
  return {
    last: stored.last,
    student: stored.student,
    screens: record("screens"),
    solved: Array.isArray(stored.solved) ? stored.solved : [],
    answers: record("answers"),
    drawings: record("drawings"),
    solutions: record("solutions"),
  };
}

/**
 * Where the student left a lesson; by default the last one. Nothing, if it is no longer offered.
 * @param {Pick<Progress, "last" | "screens">} progress
 * @param {Listed[]} lessons
 * @returns {Place | undefined}
 */
export function leftAt(progress, lessons, lesson = progress.last) {
  const listed = lessons.find(({ name }) => name === lesson);
  const screen = String(progress.screens[lesson]); // earlier releases stored a number
  return listed && { lesson, screen: listed.screens.includes(screen) ? screen : listed.screens[0] };
}

let unsaved = ""; // where storage is off or full, the progress lasts until a reload

export function loadProgress() {
  try {
    return parseProgress(unsaved || localStorage.getItem(PROGRESS));
  } catch {
    return parseProgress(unsaved);
  }
}

/** @param {(progress: Progress) => void} change */
export function updateProgress(change) {
  const progress = loadProgress(); // read anew, since another tab may have added to it
  change(progress);
  unsaved = JSON.stringify(progress);
  try {
    localStorage.setItem(PROGRESS, unsaved);
    unsaved = "";
  } catch {
    // It stays unsaved.
  }
}

/**
 * @param {Progress} progress
 * @param {Place} place
 * @param {Attempt} [attempt]
 */
export function noteVisit(progress, { lesson, screen }, attempt) {
  progress.last = lesson;
  progress.screens[lesson] = screen;
  if (!attempt?.drawing) return;
  const [met, goals] = attempt.score;
  progress.drawings[lesson] = attempt.drawing;
  if (met < goals) return;
  progress.solutions[lesson] = attempt.drawing;
  progress.solved = [...new Set([...progress.solved, lesson])];
}
