// A line chart as SVG. Pointing at it shows the exact values.

/** @import { Chart, Plotted } from "../shared/messages.js" */

import { el, emOf, setText, svg } from "../shared/dom.js";
import { textWidth } from "../shared/geometry.js";
import { axis } from "./axis.js";

const MARKERS = {
  circle: "M-1 0a1 1 0 0 0 2 0a1 1 0 0 0-2 0",
  square: "M-.9-.9h1.8v1.8h-1.8z",
  diamond: "M0-1.3L1.3 0L0 1.3L-1.3 0z",
  star: "M0-1.5L.4-.5L1.4-.5L.6.2L.9 1.2L0 .6L-.9 1.2L-.6.2L-1.4-.5L-.4-.5z",
  x: "M-1-1.3L0-.3L1-1.3L1.3-1L.3 0L1.3 1L1 1.3L0 .3L-1 1.3L-1.3 1L-.3 0L-1.3-1z",
};
const MARKED_POINTS = 70; // with more, markers would hide the line

/** @param {Plotted["look"]} look */
function drawSeries([colour, dash, marker, width, opacity], points, em) {
  const size = dash ? 0.22 * em : 0.42 * em;
  const mark = ([x, y]) =>
    svg("path", { d: MARKERS[marker], transform: `translate(${x} ${y}) scale(${size})` });
  return svg(
    "g",
    { class: `series ${colour}`, opacity },
    dash && svg("polyline", { class: dash, points: points.join(" "), "stroke-width": width }),
    marker && points.length <= MARKED_POINTS && points.map(mark),
  );
}

/** A line's name follows its end, and a single point's hangs below it. */
function drawName({ name, look: [colour, dash] }, [x, y], em) {
  const spot = dash ? { x: x + 0.5 * em, y } : { x, y: y + 2.2 * em };
  return svg("text", { class: `series name ${colour} ${dash && "start"}`, ...spot }, name);
}

/** The height of a line at `at`, between its points; undefined beyond its ends. */
export function heightAt({ x, y }, at) {
  const i = x.findIndex((value) => value >= at);
  if (i <= 0) return x[0] === at ? y[0] : undefined;
  return y[i - 1] + ((y[i] - y[i - 1]) * (at - x[i - 1])) / (x[i] - x[i - 1]);
}

/** Fills `root`. Returns what turns a value along x into a place, and what draws a cursor. */
function plot(root, { series, log = false, direct = false, rules = [], x_title, y_title }) {
  const { width, height } = root.getBoundingClientRect();
  const em = emOf(root);
  const lines = series.filter(({ look: [, dash] }) => dash);
  const names = direct ? lines.map(({ name = "" }) => textWidth(name, 0.85 * em)) : [];
  const [top, bottom] = [rules.length || direct ? 1.2 * em : 0.3 * em, height - 2.2 * em];
  const right = width - 4 - Math.max(0, ...names);
  const ys = axis(
    series.flatMap(({ y }) => y),
    (bottom - top) / (1.7 * em),
    log,
  );
  const left = 1.8 * em + Math.max(...ys.ticks.map(({ label }) => textWidth(label, 0.8 * em)));
  const xs = axis(
    series.flatMap(({ x }) => x),
    (right - left) / (2.2 * em),
  );
  const across = (share) => left + share * (right - left);
  const up = (share) => bottom - share * (bottom - top);
  const place = (x) => across(xs.share(x));
  const middle = (top + bottom) / 2;
  /** @type {(x: number, y: number) => [number, number]} */
  const point = (x, y) => [place(x), up(ys.share(y))];
  const drawRule = ([x, label]) => [
    svg("path", { class: "rule", d: `M${place(x)} ${top}V${bottom}` }),
    svg("text", { class: "ruled", x: place(x), y: top - 0.55 * em }, label),
  ];
  const cursor = svg("g", { class: "cursor" });
  root.replaceChildren(
    ...ys.ticks.flatMap(({ share, label }) => [
      svg("path", { class: "grid", d: `M${left} ${up(share)}H${right}` }),
      svg("text", { class: "end", x: left - 4, y: up(share) }, label),
    ]),
    ...xs.ticks.map(({ share, label }) =>
      svg("text", { x: across(share), y: bottom + 0.6 * em }, label),
    ),
    svg("text", { x: (left + right) / 2, y: height - 0.5 * em }, x_title),
    svg("text", { transform: `translate(${0.5 * em} ${middle}) rotate(-90)` }, y_title),
    ...rules.flatMap(drawRule),
    ...series.map(({ x, y, look }) => {
      const points = x.flatMap((at, i) => (log && y[i] <= 0 ? [] : [point(at, y[i])]));
      return drawSeries(look, points, em);
    }),
    cursor,
    ...series
      .filter(({ name }) => direct && name)
      .map((named) => drawName(named, point(named.x.at(-1), named.y.at(-1)), em)),
  );
  const dot = (line, at) => {
    const y = heightAt(line, at);
    if (!line.name || y === undefined) return [];
    return drawSeries([line.look[0], "", "circle", 0, 1], [point(at, y)], em);
  };
  const drawCursor = (rule) =>
    cursor.replaceChildren(
      ...(rule ? [...drawRule(rule), ...lines.flatMap((line) => dot(line, rule[0]))] : []),
    );
  return { place, drawCursor };
}

/** @param {Plotted} series */
function chartKey({ name, look }) {
  const [colour, dash, marker, width, opacity] = look;
  const line = drawSeries([colour, dash, "", Math.min(width, 6), opacity], ["-14,0", "14,0"], 16);
  const point = drawSeries([colour, dash, marker, 0, opacity], [[0, 0]], dash ? 16 : 11);
  const swatch = svg("svg", { viewBox: "-14 -7 28 14", "aria-hidden": true }, line, point);
  return el("li", {}, swatch, name);
}

/** @param {Chart} chart */
export function drawChart(chart) {
  const { series, title, x_title } = chart;
  const root = svg("svg", { role: "img", "aria-label": title });
  const reading = el("p", { class: "reading" });
  let plotted, cursor;
  const setCursor = (rule) => {
    cursor = rule;
    plotted?.drawCursor(rule);
  };
  new ResizeObserver(() => {
    if (root.clientHeight) plotted = plot(root, chart);
    setCursor(cursor);
  }).observe(root);
  root.onpointerleave = () => setText(reading, "");
  root.onpointermove = ({ clientX }) => {
    const away = (x) => Math.abs(plotted.place(x) - clientX + root.getBoundingClientRect().left);
    const at = series.flatMap(({ x }) => x).reduce((a, b) => (away(b) < away(a) ? b : a));
    const values = series.flatMap(({ name, x, text }) =>
      name && x.includes(at) ? `${name}: ${text[x.indexOf(at)]}` : [],
    );
    setText(reading, [`${x_title}: ${at}`, ...values].join("\n"));
  };
  const keys = series.filter(({ name, x }) => name && x.length).map(chartKey);
  const element = el(
    "div",
    { class: "card chart" },
    el("h3", {}, title),
    root,
    !chart.direct && el("ul", { class: "legend" }, keys),
    reading,
  );
  return { element, setCursor };
}
