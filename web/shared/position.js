// Positions in the player, as links and lessons store them: a part, a layer and an offset in it.

import { isNumbered, numberedStep } from "./migration.js";

/** @import { Scene } from "./messages.js" */

/**
 * Where the user is in a player. It is changed as they move.
 * @typedef {object} Place
 * @property {string} position the query that names the step on show
 * @property {string} [wanted] the one that was asked for, whose step a run may be about to add
 * @property {string} [usual] the part to open if the position names none
 * @property {boolean} predict
 * @property {boolean} table
 * @property {number} dial with 0, the scene chooses
 */

const stepsByLayer = new WeakMap(); // by scene, since every step asks for its position

/** The steps of a scene that belong to a layer. @param {Scene} scene @returns {number[]} */
function stepsIn(scene, layer) {
  if (!stepsByLayer.has(scene)) {
    const steps = new Map();
    scene.frames.forEach(({ layer = "" }, step) => {
      if (!steps.has(layer)) steps.set(layer, []);
      steps.get(layer).push(step);
    });
    stepsByLayer.set(scene, steps);
  }
  return stepsByLayer.get(scene).get(layer) ?? [];
}

/** @param {Scene} scene */
export function positionOf(scene, step) {
  const layer = scene.frames[step].layer ?? "";
  const offset = String(stepsIn(scene, layer).indexOf(step));
  return String(new URLSearchParams({ part: scene.key ?? "", layer, offset }));
}

/**
 * The numbers of the scene and the step that a position stands for.
 * @param {Scene[]} scenes
 * @param {string} position
 * @param {string} [usual] the part to open if the position is empty
 */
export function resolve(scenes, position, usual) {
  const query = new URLSearchParams(position);
  const keyed = (key) => scenes.find((scene) => key && scene.key === key);
  const numbered = isNumbered(query) ? numberedStep(scenes, query) : undefined;
  const scene =
    numbered?.scene ??
    keyed(query.get("part")) ??
    scenes.find(({ opens }) => opens) ??
    keyed(position ? "" : usual) ??
    scenes[0];
  const steps = query.has("layer") ? stepsIn(scene, query.get("layer")) : [];
  const offset = Math.min(Math.max(parseInt(query.get("offset")) || 0, 0), steps.length - 1);
  return { scene: scenes.indexOf(scene), step: steps[offset] ?? numbered?.step ?? 0 };
}

/**
 * Where to begin: what the query of a link says, over the page's own start.
 * @returns {Place}
 */
export function fromQuery(link, start) {
  const [linked, own] = [new URLSearchParams(link), new URLSearchParams(start)];
  const isPlaced = linked.has("part") || linked.has("layer") || isNumbered(linked);
  const given = (name) => linked.get(name) ?? own.get(name);
  return {
    position: isPlaced ? link : start,
    predict: given("predict") === "1",
    table: given("table") === "1",
    dial: Number(given("dial")) || 0,
  };
}

/** The inverse of `fromQuery`. @param {Place} place */
export function toQuery({ position, predict, table, dial }) {
  const query = new URLSearchParams(position);
  for (const [name, value] of Object.entries({ predict, table, dial })) {
    if (value) query.set(name, String(Number(value)));
  }
  return String(query);
}
