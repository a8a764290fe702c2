// A graph as the editor draws it, with nothing to click. It needs no Python.

/** @import { PlacedGraph } from "../shared/messages.js" */

import { el } from "../shared/dom.js";
import { fromPlaced } from "./graph.js";
import { Sheet } from "./sheet.js";

/** @param {{ data: PlacedGraph, parentElement: any }} component */
export default function mountPicture({ data, parentElement }) {
  const [sheet, graph] = [new Sheet(), fromPlaced(data)];
  const label = `A graph with ${graph.vertices.length} vertices and ${graph.edges.length} edges`;
  const element = el("div", { class: "picture", role: "img", "aria-label": label }, sheet.element);
  parentElement.append(element);
  new ResizeObserver(() => sheet.draw(graph, { chosen: [], pointed: [] })).observe(element);
}
