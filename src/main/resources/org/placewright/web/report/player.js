// Plays a cycle in the machine view, with its controls and timeline.

import { button, html, segmented, setText } from "../common/dom.js";
import { clamp, decimal } from "../common/numbers.js";
import { MachineView } from "../view/machine-view.js";
import { Cycle } from "./cycle.js";
import { Timeline } from "./timeline.js";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 5, 10, 25, 100];
const PRINTED_TIMELINE_PIXELS = 630;
const VERBS = {
  pick: "Pick",
  inspect: "Inspect",
  place: "Place",
  change: "Change to nozzle",
  lift: "Lift off",
  discard: "Discard",
};

export class Player {
  #cycle;
  #view;
  #timeline;
  #time = 0;
  #speed = 1;
  #frame = 0;
  #play = button("Play", () => this.#setPlaying(!this.#frame), { class: "primary play" });
  #clock = html("span", { class: "clock" });
  #caption = html("p", { class: "caption" });
  #slider = html("input", {
    type: "range",
    step: "any",
    value: 0,
    "aria-label": "Time in the cycle",
    oninput: () => this.#seek(this.#slider.valueAsNumber),
  });

  constructor(playback) {
    const cycle = new Cycle(playback);
    const spans = spanChoices(cycle);
    this.#cycle = cycle;
    this.#view = new MachineView(cycle.scene);
    this.#timeline = new Timeline(cycle, spans[0][1], (time) => this.#seek(time));
    this.#slider.max = cycle.seconds;
    const spanChooser = segmented("Timeline", spans, (span) => this.#timeline.setSpan(span));
    this.element = html(
      "div",
      { class: "player" },
      html("div", { class: "row controls" }, this.#caption, this.#finder(), this.#view.chooser),
      this.#view.element,
      this.#transport(),
      this.#timeline.element,
      html("div", { class: "row spread" }, this.#timeline.legend, spans.length > 1 && spanChooser),
    );
    this.#seek(0);
    this.#printFinishedBoard();
  }

  #transport() {
    const speeds = SPEEDS.map((speed) =>
      html("option", { value: speed, selected: speed === 1 }, `${speed}×`),
    );
    const onchange = (event) => {
      this.#speed = Number(event.target.value);
    };
    return html(
      "div",
      { class: "row controls transport" },
      this.#play,
      button("‹", () => this.#step(-1), { "aria-label": "Previous step", title: "Previous step" }),
      button("›", () => this.#step(1), { "aria-label": "Next step", title: "Next step" }),
      html("select", { "aria-label": "Speed", onchange }, speeds),
      this.#slider,
      this.#clock,
    );
  }

  #finder() {
    const oninput = ({ target }) => {
      const wanted = target.value.trim().toLowerCase();
      const stop = this.#cycle.stops.findLast(
        ({ kind, refs }) => ["place", "lift"].includes(kind) && refs[0].toLowerCase() === wanted,
      );
      target.setAttribute("aria-invalid", String(!stop && wanted !== ""));
      if (stop) {
        this.#showStop(stop);
      }
    };
    const label = "Find a reference";
    return html("input", { type: "search", placeholder: label, "aria-label": label, oninput });
  }

  /** Paper cannot play, so it shows every part placed, and the start of the timeline. */
  #printFinishedBoard() {
    window.addEventListener("beforeprint", () => {
      this.#setPlaying(false);
      this.#view.show(this.#cycle.poseAt(this.#cycle.seconds));
      this.#timeline.show(0);
      this.#timeline.setWidth(PRINTED_TIMELINE_PIXELS);
    });
    window.addEventListener("afterprint", () => {
      this.#timeline.setWidth();
      this.#seek(this.#time);
    });
  }

  #step(direction) {
    const { stops } = this.#cycle;
    const index = this.#cycle.indexAt(this.#time);
    const onTheWay = direction > 0 && this.#time < stops[index].start;
    this.#showStop(stops[clamp(onTheWay ? index : index + direction, 0, stops.length - 1)]);
  }

  #showStop({ start, end }) {
    this.#setPlaying(false);
    this.#seek((start + end) / 2);
  }

  #setPlaying(playing) {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    setText(this.#play, playing ? "Pause" : "Play");
    if (playing) {
      this.#seek(this.#time < this.#cycle.seconds ? this.#time : 0);
      this.#nextFrame(performance.now());
    }
  }

  #nextFrame(before) {
    this.#frame = requestAnimationFrame((now) => {
      this.#seek(this.#time + (Math.max(0, now - before) / 1000) * this.#speed);
      if (this.#time < this.#cycle.seconds) {
        this.#nextFrame(now);
      } else {
        this.#setPlaying(false);
      }
    });
  }

  #seek(wanted) {
    const cycle = this.#cycle;
    const time = clamp(wanted, 0, cycle.seconds);
    this.#time = time;
    this.#slider.value = time;
    this.#view.show(cycle.poseAt(time));
    this.#timeline.show(time);
    setText(this.#clock, `${decimal(time, 2)} / ${decimal(cycle.seconds, 2)} s`);
    setText(this.#caption, caption(cycle, cycle.stops[cycle.indexAt(time)]));
  }
}

/** How much of the cycle the timeline can show at once; the first is about 100 steps. */
function spanChoices({ seconds, stops }) {
  const whole = ["Whole cycle", Math.max(seconds, 1e-3)];
  const perStep = seconds / stops.length;
  const closer = [
    ["Detail", 100 * perStep],
    ["Close-up", 25 * perStep],
  ].filter(([, span]) => span < seconds);
  return closer.length === 2 ? [...closer, whole] : [whole, ...closer];
}

function caption(cycle, { kind, trip, refs, spindles, detail }) {
  if (kind === "park") {
    return "Park at home";
  }
  const what = kind === "change" ? (detail ?? "none") : refs.join(", ");
  const from = kind === "pick" ? ` from ${detail}` : "";
  return `Trip ${trip} of ${cycle.trips} · ${VERBS[kind]} ${what}${from} · spindle ${spindles.join(", ")}`;
}
