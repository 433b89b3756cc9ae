// A histogram with labelled marks, as Java's report.Histogram describes it.

import { svg } from "../common/dom.js";
import { decimal, ticks } from "../common/numbers.js";

const [WIDTH, HEIGHT] = [520, 250];
const [LEFT, RIGHT, TOP, BOTTOM] = [34, WIDTH - 14, 46, HEIGHT - 40];

export function histogram({ title, axis, from, binWidth, counts, marks }) {
  // A bin of room on either side keeps a lone bar from filling the chart.
  const [least, most] = [from - binWidth, from + (counts.length + 1) * binWidth];
  const highest = Math.max(...counts);
  const x = (value) => LEFT + ((value - least) / (most - least)) * (RIGHT - LEFT);
  const y = (count) => BOTTOM - (count / highest) * (BOTTOM - TOP);
  const label = (text, at, down, anchor = "middle") =>
    svg("text", { x: at, y: down, "text-anchor": anchor }, text);

  const grid = ticks(0, highest, 4, 1).flatMap(({ value, text }) => [
    svg("line", { class: "grid", x1: LEFT, x2: RIGHT, y1: y(value), y2: y(value) }),
    label(text, LEFT - 6, y(value) + 4, "end"),
  ]);
  const bars = counts.map((count, bin) => {
    const [left, right] = [x(from + bin * binWidth), x(from + (bin + 1) * binWidth)];
    const box = { x: left + 0.5, y: y(count), width: right - left - 1, height: BOTTOM - y(count) };
    return svg("rect", { class: "bin", ...box }, svg("title", {}, `${decimal(count)} runs`));
  });
  // Labels take turns on three levels, because marks may lie close together.
  const lines = marks.flatMap((mark, index) => {
    const [at, level] = [x(mark.value), 11 + 13 * (index % 3)];
    const flipped = at > WIDTH * 0.7;
    return [
      svg("line", { class: "mark", x1: at, x2: at, y1: level - 9, y2: BOTTOM }),
      label(mark.label, at + (flipped ? -4 : 4), level, flipped ? "end" : "start"),
    ];
  });
  return svg(
    "svg",
    { class: "chart", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": title },
    grid,
    bars,
    lines,
    ticks(least, most, 7).map(({ value, text }) => label(text, x(value), BOTTOM + 16)),
    label(axis, (LEFT + RIGHT) / 2, HEIGHT - 5),
  );
}
