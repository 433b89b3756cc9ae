// Live figures, and recent parts per hour against the plan's rate.

import { figures, html, svg } from "../common/dom.js";
import { decimal, ticks } from "../common/numbers.js";
import { whenChanged } from "./updates.js";

const [WIDTH, HEIGHT] = [520, 170];
const [LEFT, RIGHT, TOP, BOTTOM] = [52, WIDTH - 8, 8, HEIGHT - 22];

export function throughput() {
  const [numbers, plot] = [html("div"), html("div")];
  const showNumbers = whenChanged(numbers, (all) => [figures(all)]);
  const showPlot = whenChanged(plot, ({ samples, planned }) => [
    samples.length > 1
      ? chart(samples, planned)
      : html("p", { class: "soft" }, "The chart starts after ten seconds of work."),
  ]);
  return {
    element: html("section", { class: "card stack" }, html("h2", {}, "Throughput"), numbers, plot),
    update({ state, job, throughput: history }) {
      showNumbers(liveFigures(state ?? {}));
      const planned = job?.cycleTime > 0 ? (3600 * job.placements) / job.cycleTime : 0;
      showPlot({ samples: history?.samples ?? [], planned });
    },
  };
}

function liveFigures({ partsPerHour, oee, discarded, skipped }) {
  const shown = (value) => (Number.isFinite(value) ? decimal(value) : "–");
  const percent = (share) => `${decimal(100 * share)}%`;
  const factors = ["availability", "performance", "quality"];
  return [
    { label: "Parts per hour", value: shown(partsPerHour), remark: "over the last minute" },
    {
      label: "OEE",
      value: oee ? percent(oee.overall) : "–",
      remark: oee ? factors.map((factor) => `${factor} ${percent(oee[factor])}`).join(", ") : "",
    },
    { label: "Discarded", value: shown(discarded), remark: `${shown(skipped)} skipped` },
  ];
}

function chart(samples, planned) {
  const times = samples.map((sample) => Date.parse(sample.time));
  const [first, last] = [times[0], times.at(-1)];
  const highest = 1.15 * Math.max(planned, 1, ...samples.map((sample) => sample.partsPerHour));
  const x = (time) => LEFT + ((time - first) / (last - first || 1)) * (RIGHT - LEFT);
  const y = (rate) => BOTTOM - (rate / highest) * (BOTTOM - TOP);
  const label = (text, at, down, anchor) =>
    svg("text", { x: at, y: down, "text-anchor": anchor }, text);
  const level = (rate, kind) =>
    svg("line", { class: kind, x1: LEFT, x2: RIGHT, y1: y(rate), y2: y(rate) });
  const points = samples.map((sample, i) => `${x(times[i])},${y(sample.partsPerHour)}`).join(" ");
  const clock = (time) => new Date(time).toLocaleTimeString();
  const name = "Parts per hour over time";
  return svg(
    "svg",
    { class: "chart", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": name },
    ticks(0, highest, 4, 1).flatMap(({ value, text }) => [
      level(value, "grid"),
      label(text, LEFT - 6, y(value) + 4, "end"),
    ]),
    svg("polygon", { class: "area", points: `${LEFT},${BOTTOM} ${points} ${RIGHT},${BOTTOM}` }),
    svg("polyline", { class: "trace", points }),
    planned > 0 && [
      level(planned, "mark"),
      label(`plan ${decimal(planned)}`, RIGHT, y(planned) - 5, "end"),
    ],
    label(clock(first), LEFT, HEIGHT - 5, "start"),
    label(clock(last), RIGHT, HEIGHT - 5, "end"),
  );
}
