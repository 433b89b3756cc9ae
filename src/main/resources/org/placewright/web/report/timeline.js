// One lane for each body, over a stretch of the cycle that follows the playhead.

import { html } from "../common/dom.js";
import { clamp, ticks } from "../common/numbers.js";
import { freshContext, write } from "../view/pen.js";
import { firstEndingAfter } from "./cycle.js";

const LANE = 22;
const AXIS = 18;
const SHORTEST_WAIT = 1e-4;
const ACTIVITIES = {
  travel: "Moving",
  pick: "Pick",
  inspect: "Inspect",
  place: "Place",
  change: "Nozzle change",
  lift: "Lift off",
  discard: "Discard",
  wait: "Gantry waits",
};

export class Timeline {
  #canvas = html("canvas", { role: "img", "aria-label": "What each body does over time" });
  #playhead = html("div", { class: "playhead" });
  #cycle;
  #lanes;
  #width = 0;
  #from = 0;
  #span;
  #time = 0;

  /**
   * @param {import("./cycle.js").Cycle} cycle
   * @param {number} span the seconds shown at once
   * @param {(time: number) => void} seek
   */
  constructor(cycle, span, seek) {
    this.#cycle = cycle;
    this.#span = span;
    this.#lanes = lanesOf(cycle);
    const scrub = (event) => {
      if (event.buttons === 1) {
        plot.setPointerCapture(event.pointerId);
        const share = (event.clientX - plot.getBoundingClientRect().left) / this.#width;
        seek(this.#from + clamp(share, 0, 0.9999) * this.#span);
      }
    };
    const style = { height: `${this.#lanes.length * LANE + AXIS}px` };
    const plot = html("div", { class: "plot", style, onpointerdown: scrub, onpointermove: scrub });
    plot.append(this.#canvas, this.#playhead);
    const names = this.#lanes.map(({ name }) =>
      html("div", { style: { lineHeight: `${LANE}px` } }, name),
    );
    this.element = html("div", { class: "timeline" }, html("div", { class: "lanes" }, names), plot);
    this.legend = legendOf(this.#lanes);
    new ResizeObserver(([{ contentRect }]) => {
      this.setWidth(contentRect.width);
    }).observe(plot);
  }

  /** @param {number} [pixels] without it, the width that the timeline has on the screen */
  setWidth(pixels = this.#canvas.clientWidth) {
    this.#width = pixels;
    this.setSpan(this.#span);
  }

  setSpan(seconds) {
    this.#span = seconds;
    this.#from = Number.NaN;
    this.show(this.#time);
  }

  /** The lanes are drawn again only when the playhead leaves them. */
  show(time) {
    this.#time = time;
    if (!(time >= this.#from && time <= this.#from + this.#span)) {
      const page = Math.floor(time / this.#span) * this.#span;
      this.#from = Math.max(0, Math.min(page, this.#cycle.seconds - this.#span));
      this.#draw();
    }
    this.#playhead.style.left = `${(100 * (time - this.#from)) / this.#span}%`;
  }

  #draw() {
    const [from, to, width] = [this.#from, this.#from + this.#span, this.#width];
    const height = this.#lanes.length * LANE;
    const context = freshContext(this.#canvas, width, height + AXIS);
    const x = (time) => ((time - from) / this.#span) * width;
    const style = getComputedStyle(document.documentElement);
    const colours = new Map(
      Object.keys(ACTIVITIES).map((kind) => [kind, style.getPropertyValue(`--${kind}`)]),
    );
    for (const { value, text } of ticks(from, to, Math.max(2, width / 80))) {
      context.fillStyle = style.getPropertyValue("--rule");
      context.fillRect(x(value), 0, 1, height + 3);
      write(context, `${text} s`, clamp(x(value), 12, width - 18), height + 11, { size: 10 });
    }
    this.#lanes.forEach(({ spans }, lane) => {
      for (let i = firstEndingAfter(spans, from); spans[i]?.start < to; i++) {
        const { kind, start, end } = spans[i];
        context.fillStyle = colours.get(kind);
        context.fillRect(x(start), lane * LANE + 3, x(end) - x(start), LANE - 6);
      }
    });
  }
}

function lanesOf({ stops, tracks }) {
  const [gantry, ...others] = tracks.map(({ body, name, moves }) => ({
    name: body === "bank" ? `Bank ${name}` : name[0].toUpperCase() + name.slice(1),
    spans: moves.map(({ start, end }) => ({ kind: "travel", start, end })),
  }));
  const spans = [...gantry.spans, ...waits(stops, gantry.spans)].sort((a, b) => a.start - b.start);
  const head = { name: "Head", spans: stops.filter((stop) => stop.kind !== "park") };
  return [head, { ...gantry, spans }, ...others];
}

/** The times at which the gantry has arrived but its step cannot start. */
function waits(stops, moves) {
  return stops
    .map((stop, index) => {
      const arrival = moves[firstEndingAfter(moves, stop.start) - 1]?.end ?? 0;
      return {
        kind: "wait",
        start: Math.max(arrival, stops[index - 1]?.end ?? 0),
        end: stop.start,
      };
    })
    .filter(({ start, end }) => end - start > SHORTEST_WAIT);
}

function legendOf(lanes) {
  const used = new Set(lanes.flatMap(({ spans }) => spans.map((span) => span.kind)));
  const keys = Object.entries(ACTIVITIES)
    .filter(([kind]) => used.has(kind))
    .map(([kind, name]) =>
      html("span", {}, html("i", { style: { background: `var(--${kind})` } }), name),
    );
  return html("div", { class: "legend" }, keys);
}
