// What a stage shows, in words, for a screen reader.

/** @import { Drawing, Scene } from "../shared/messages.js" */

import { plain } from "../shared/terms.js";

const LISTED = 200; // a longer list is cut short, since nobody could listen to it

// How shared/graph.css draws each role. Sentences refer to these looks, as in "the filled vertices".
const LOOKS = {
  set: "Filled in blue",
  now: "Yellow",
  done: "Green",
  special: "Purple",
  near: "With a dashed ring",
  bad: "Crossed out",
  faded: "Faded",
};

function listed(items) {
  const rest = items.length - LISTED;
  return items.slice(0, LISTED).join(", ") + (rest > 0 ? `, and ${rest} more` : "");
}

/** The names of a panel's vertices, edges and pairs, by their ids. @param {Drawing} panel */
function namesIn({ vertices = [], edges = [], pairs = [] }) {
  const names = new Map(vertices.map(({ id, label }) => [id, label]));
  const ends = ({ u, v }, word) => `${names.get(u)} ${word} ${names.get(v)}`;
  for (const pair of pairs) names.set(pair.id, `the pair of ${ends(pair, "and")}`);
  for (const edge of edges) {
    const kind = { red: "red edge", arc: "arc" }[edge.kind] ?? "edge";
    names.set(edge.id, `${kind} ${ends(edge, "to")}`);
  }
  return names;
}

function describeEdges(panel, names, step) {
  const edges = (panel.edges ?? [])
    .filter(({ optional, appears = 0 }) => !optional && appears <= step)
    .map(({ id, label }) => names.get(id) + (label ? ` (${plain(label)})` : ""));
  return `${panel.title || "The graph"} has ${edges.length ? `these edges: ${listed(edges)}` : "no edges"}.`;
}

function describeMarks(names, marks, legend) {
  const sentences = Object.entries(marks).flatMap(([role, ids]) => {
    const marked = ids.map((id) => names.get(id)).filter(Boolean);
    const meaning = legend[role] ? ` (${legend[role]})` : "";
    return marked.length ? `${LOOKS[role]}${meaning}: ${listed(marked)}.` : [];
  });
  return sentences.join(" ");
}

/**
 * A function that says what a step marks in the panel, and which edges the panel has by then.
 * @param {Drawing} panel
 * @param {Scene["legend"]} legend
 */
export function describer(panel, legend = {}) {
  let names; // made at the first step, and kept
  return ({ marks = {}, step = 0 }) => {
    names ??= namesIn(panel);
    return `${describeMarks(names, marks, legend)} ${describeEdges(panel, names, step)}`.trim();
  };
}
