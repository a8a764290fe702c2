// Words that explain themselves on a click: the app's terms, each defined once, and rounded numbers.

import { el } from "./dom.js";

export const TERMS = [
  {
    name: "Average degree d",
    pattern: /\baverage degree\b/i,
    meaning:
      "A vertex's degree is its number of edges. With n vertices and m edges, the average is 2m/n. It can be small although a few vertices, the hubs, have a large degree.",
  },
  {
    name: "Perfect matching",
    pattern: /\bperfect matchings?\b/i,
    meaning: "A set of edges that touches every vertex exactly once, and so pairs them all up.",
  },
  {
    name: "Sets",
    pattern: /\bsets\b(?! (?:the|aside)\b)/i,
    meaning:
      "An algorithm here keeps a table with a row for each set X of vertices (or of pairs). A set is reached if its row gets an entry. It is the number of sets that is compared with 2ⁿ.",
  },
  {
    name: "States",
    pattern: /\bstates\b/i,
    meaning:
      "The entries that a table really stores, such as t[X][v]. One set can have several states, but only polynomially many.",
  },
  {
    name: "deg2sets",
    pattern: /\bdeg2sets\b/,
    meaning:
      "deg2sets(G, s, t) holds the sets X for which some edges meet each vertex of X twice, s and t at most once, and no other vertex. The inner vertices of every path from s to t form such a set.",
  },
  {
    name: "N[v]",
    pattern: /\bN\[(?:[^[\]]*\])?/,
    meaning: "The closed neighbourhood of the vertex v: v itself together with its neighbours.",
  },
  {
    name: "G′",
    pattern: /\bG′/,
    meaning:
      "The paper gives this name to two different graphs. For inclusion–exclusion (§5.1), it is G with a red edge in each pair. For cycle covers (§5.2), it is G with each pair merged into one vertex.",
  },
  {
    name: "Label",
    pattern: /\blabels?\b/i,
    meaning:
      "A mark on an edge that records where it came from. In §5.1, an arc's label names the pair whose red edge it uses. In §5.2, an edge's label names its two ends in G, and two labels clash if they share one.",
  },
  {
    name: "Cycle cover",
    pattern: /\bcycle covers?\b/i,
    meaning:
      "A set of edges that gives every vertex degree 2, and so forms disjoint cycles through all the vertices. A loop is a cycle, and so are two parallel edges.",
  },
  {
    name: "O*",
    pattern: /\bO\*/,
    meaning:
      "Like O, but it also hides factors that are polynomial in the size of the input: n² · 2ⁿ is O*(2ⁿ).",
  },
  {
    name: "Entropy H",
    pattern: /\bH(?=\((?:p|1\/|0\.))|\bentropy\b/,
    meaning:
      "H(p) = −p log₂ p − (1 − p) log₂(1 − p), which is 0 at p = 0 and 1 at p = ½. Of k things, a share p can be chosen in at most 2 to the power H(p)·k ways. (In section 3, H alone names a graph.)",
  },
];

/** The text in pieces: strings, and `{ words, term }` where a term first appears. */
export function findTerms(text) {
  const found = TERMS.map((term) => ({ term, match: term.pattern.exec(text) }))
    .filter(({ match }) => match)
    .sort((a, b) => a.match.index - b.match.index);
  const pieces = [];
  let done = 0;
  for (const { term, match } of found) {
    if (match.index < done) continue; // it lies inside another
    pieces.push(text.slice(done, match.index), { words: match[0], term });
    done = match.index + match[0].length;
  }
  return [...pieces, text.slice(done)].filter(Boolean);
}

function define(word, { name, meaning }) {
  const box = el("div", { popover: "auto", role: "status" }, el("b", {}, `${name}. `), meaning);
  box.ontoggle = ({ newState }) => newState === "closed" && box.remove();
  word.getRootNode().append(box);
  box.showPopover();
}

function termElement({ words, term }) {
  const word = el("abbr", { class: "term", title: term.meaning, tabindex: 0 }, words);
  word.onclick = () => define(word, term);
  word.onkeydown = ({ key }) => key === "Enter" && define(word, term);
  return word;
}

// A rounded number with its exact value, as `annotated` in topics/scene/text.py writes it.
const ROUNDED = /\ufff9([^\ufffa]*)\ufffa([^\ufffb]*)\ufffb/g;

/** The text with its numbers as they are shown. */
export const plain = (text = "") => text.replace(ROUNDED, "$1");

/** The text with its numbers in full. */
export const exact = (text = "") => text.replace(/≈(?=\ufff9)/g, "").replace(ROUNDED, "$2");

/** The text as nodes, with its rounded numbers underlined. */
export function withExact(text = "") {
  const pieces = text.split(ROUNDED); // words, a rounded number, its exact value, words, and so on
  return pieces.flatMap((words, i) => {
    if (i % 3 === 0) return words || [];
    if (i % 3 === 2) return [];
    return termElement({ words, term: { name: "Exact value", meaning: pieces[i + 1] } });
  });
}

/** The text as nodes, with its terms and rounded numbers underlined. */
export function withTerms(text = "") {
  return findTerms(text).flatMap((piece) => (piece.term ? termElement(piece) : withExact(piece)));
}

/** As `equation` in topics/scene/costs.py, in pieces: ["c", " ≈ ", "7.1"]. */
export function equated([name, value]) {
  return value.startsWith("≈") ? [name, " ≈ ", value.slice(1)] : [name, " = ", value];
}
