// What this browser remembers of the lessons: the last one, a screen for each, and those solved.

/** @import { Listed, Place } from "../shared/messages.js" */

const PROGRESS = "below2n.lessons";

/** @typedef {{ last?: string, screens: Record<string, string>, solved: string[] }} Progress */

/** Whatever is in storage, made safe to use. @returns {Progress} */
export function parseProgress(text) {
  try {
    const { last, screens, solved } = JSON.parse(text);
    return { last, screens: { ...screens }, solved: Array.isArray(solved) ? solved : [] };
  } catch {
    return { screens: {}, solved: [] };
  }
}

/**
 * Where the student left a lesson; by default the last one. Nothing, if it is no longer offered.
 * @param {Progress} progress
 * @param {Listed[]} lessons
 * @returns {Place | undefined}
 */
export function leftAt(progress, lessons, lesson = progress.last) {
  const listed = lessons.find(({ name }) => name === lesson);
  const screen = String(progress.screens[lesson]); // it was once stored as a number
  return listed && { lesson, screen: listed.screens.includes(screen) ? screen : listed.screens[0] };
}

export function loadProgress() {
  try {
    return parseProgress(localStorage.getItem(PROGRESS));
  } catch {
    return parseProgress(""); // storage is off: the lessons work on without a memory
  }
}

/** @param {Place} place */
export function saveProgress({ lesson, screen }, solved) {
  const progress = loadProgress(); // read anew, since another tab may have added to it
  progress.last = lesson;
  progress.screens = { ...progress.screens, [lesson]: screen };
  if (solved && !progress.solved.includes(lesson)) progress.solved.push(lesson);
  try {
    localStorage.setItem(PROGRESS, JSON.stringify(progress));
  } catch {
    // As above.
  }
}
