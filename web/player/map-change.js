// What an edit did to a subset map: + on each set gained, × on each set lost, and in every column
// by how many. The signs tell the two apart without their colours.

import { svg } from "../shared/dom.js";

/** @import { SubsetMap } from "./subset-map.js" */

const SIGNED_SIDE = 7; // pixels; a smaller cell has no room for a sign inside

const signed = new Intl.NumberFormat("en-US", { signDisplay: "always", notation: "compact" });

const plus = (x, y, arm) => `M${x - arm} ${y}h${2 * arm}M${x} ${y - arm}v${2 * arm}`;
const cross = (x, y, arm) =>
  `M${x - arm} ${y - arm}L${x + arm} ${y + arm}M${x - arm} ${y + arm}L${x + arm} ${y - arm}`;

/** @param {SubsetMap} view once it has been measured */
export function drawChange(view) {
  const { gained, lost, by_column: byColumn } = view.map.change;
  const { side } = view.box;
  const roomy = side >= SIGNED_SIDE;
  const marked = (name, cells, sign) => {
    const signs = cells.map(([column, rank]) => {
      const [left, top] = view.corner(column, rank);
      const half = view.cellSide() / 2;
      return sign(left + half, top + half, roomy ? 0.55 * half : 2.5);
    });
    const shapes = cells.map(([column, rank]) => view.cell(column, rank));
    return svg(
      "g",
      { class: `${name} ${roomy ? "roomy" : ""}`, "data-cells": cells.length },
      svg("path", { class: "cells", d: shapes.join("") }),
      svg("path", { class: "signs", d: signs.join("") }),
    );
  };
  return [
    marked("gained", gained, plus),
    marked("lost", lost, cross),
    ...columnSums(view, byColumn),
  ];
}

/** Above each column's count, as many as have room; the greatest changes come first. */
function columnSums(view, byColumn) {
  const { pitch, em } = view.box;
  const changed = [...byColumn.keys()].filter((column) => byColumn[column]);
  const text = (column) => signed.format(byColumn[column]).replace("-", "−");
  const width = (column) => 0.42 * em * text(column).length;
  const apart = (a, b) => Math.abs(a - b) * pitch >= (width(a) + width(b)) / 2;
  const shown = [];
  for (const column of changed.sort((a, b) => Math.abs(byColumn[b]) - Math.abs(byColumn[a]))) {
    if (shown.every((other) => apart(column, other))) shown.push(column);
  }
  return shown.map((column) => {
    const kind = byColumn[column] > 0 ? "gained" : "lost";
    const [x, y] = [(column + 0.5) * pitch, view.topOf(column) - (view.hasCountRow ? 0 : 0.9 * em)];
    return svg("text", { class: `count ${kind}`, x, y }, text(column));
  });
}
